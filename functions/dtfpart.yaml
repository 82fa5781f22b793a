format: 1
guide: DTC guide 5.11

functions:
  - name: DTFPDQ
    direction: output
    title: "Participant activity, night cycle"
    about: The transactions that updated a participant's accounts since the last DTFMTE.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "02:00", closes: "16:00" }
  - name: DTFMTM
    direction: output
    title: "Participant activity, first of the day"
    about: The transactions that updated a participant's accounts since DTFPDQ.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "10:30", closes: tomorrow 06:15 }
  - name: DTFMTH
    direction: output
    title: "Participant activity, second of the day"
    about: The transactions that updated a participant's accounts since DTFMTM.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "12:05", closes: tomorrow 08:05 }
  - name: DTFMTI
    direction: output
    title: "Participant activity, third of the day"
    about: The transactions that updated a participant's accounts since DTFMTH.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "13:30", closes: tomorrow 09:30 }
  - name: DTFMTD
    direction: output
    title: "Participant activity, fourth of the day"
    about: The transactions that updated a participant's accounts since DTFMTI.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "14:30", closes: tomorrow 10:30 }
  - name: DTFMTA
    direction: output
    title: "Participant activity, fifth of the day"
    about: The transactions that updated a participant's accounts since DTFMTD.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "16:15", closes: tomorrow 12:00 }
  - name: DTFMTE
    direction: output
    title: "Participant activity, end of day"
    about: The transactions that updated a participant's accounts since DTFMTA, and those that were dropped.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { opens: "19:30", closes: tomorrow 15:30 }

layouts:
  - name: activity
    about: One transaction in one account
    length: 837
    fields:
      - at: 1
        length: 1
        name: file
        type: text
        about: Which of the files the record is in
        codes:
          "A": DTFPDQ
          "C": DTFMTM
          "H": DTFMTH
          "I": DTFMTI
          "G": DTFMTD
          "D": DTFMTA
          "F": DTFMTE
          "K": All seven together
      - at: 2
        length: 1
        name: origin
        type: text
        about: How the transaction reached DTC
        codes:
          "0": Batch
          "1": API tape
          "2": CF2
          "3": PTS
          "4": ID
          "5": Automatic withdrawal by transfer
          "6": STS
          "7": Depository interface
          "8": CF2
          "9": MDH
          "A": Reserved
          "B": Reserved
          "C": RDP
          "D": Settlement
          "E": Issuance of commercial paper
          "F": Turnaround of commercial paper
          "G": RAD
      - at: 3
        length: 1
        name: status
        type: text
        about: What became of it
        codes:
          "M": Made
          "E": Failed an edit
          "D": Dropped
          "P": Pending
          "R": Rejected on a condition
          "C": Cancelled
          "U": Not approved
          "T": Dropped in staging
          "W": Dropped by the optimizer
      - { at: 4, length: 2, name: version, type: text, default: "02", about: The layout's version }
      - { at: 6, length: 4, name: originatingSource, type: text, about: The system that entered it }
      - { at: 10, length: 12, name: ipoCustomerAccount, type: text, about: "In an IPO, the customer's account" }
      - at: 22
        length: 1
        name: settlementCode
        type: text
        default: S
        about: How it settles
        codes: { "S": Same-day funds }
      - { at: 23, length: 4, name: participant, type: digits, about: Whose account it updated }
      - { at: 27, length: 3, type: filler }
      - { at: 30, length: 9, name: cusip, type: cusip, about: The security that moved }
      - { at: 39, length: 4, name: serialNumber, type: packed, about: The account's serial number }
      - { at: 43, length: 2, type: filler }
      - at: 45
        length: 1
        name: cnsSubAccount
        type: text
        about: The sub-account in Continuous Net Settlement
        codes:
          "": Outside CNS
          "A": Trading
          "C": Stock loan
          "E": Fully paid
          "G": Reorganization
          "H": Reorganization
          "R": Long positions
      - at: 46
        length: 3
        name: reasonCode
        type: text
        about: "Why a delivery was made, for types 026, 027 and 047 to 049. These are the commonest of about 230"
        codes:
          "000": Other
          "010": Stock loan
          "020": Return of a stock loan
          "030": Against payment
          "040": Account transfer
          "050": New issue
          "080": Free movement
          "091": Correction by DTC
      - { at: 49, length: 4, name: loanDate, type: date, format: yymmdd, packed: true, about: The day of a pledge's loan }
      - at: 53
        length: 2
        name: accountType
        type: packed
        fill: high-values
        about: High-values if only expandedAccountType can name the account
        codes:
          "10": Free
          "14": Pledged
          "18": Investment
          "22": Segregated
          "26": "Called, without interest"
          "28": "Called, with interest"
          "40": Withdrawal by transfer
      - at: 55
        length: 1
        name: action
        type: packed
        about: What it did to the balance
        codes: { "0": None, "1": Add, "2": Subtract }
      - at: 56
        length: 2
        name: transactionType
        type: packed
        fill: high-values
        about: High-values if only expandedTransactionType can name the type
        codes:
          "7": Swing between participants
          "8": Swing between CUSIPs
          "17": Pledge to DTC
          "18": Syndicate delivery
          "20": Certificate on demand
          "26": Deliver order
          "27": Receive balance order
          "30": Deposit
          "31": Stock split
          "32": Stock dividend
          "33": Reorganization deposit
          "34": Investment ID
          "41": Multicurrency segregation
          "44": Reversal of an investment
          "51": Pledge
          "56": Release of a pledge
          "80": Withdrawal by transfer
          "81": Withdrawal by transfer
          "82": Withdrawal by transfer
          "93": Spin-off
          "95": Distribution in a reorganization
          "97": Redemption in a reorganization
          "110": Call lottery
          "120": Call lottery
      - at: 58
        length: 1
        name: municipalComparison
        type: text
        about: Whether it is a municipal comparison trade
        codes: { "M": It is, "": It is not }
      - { at: 59, length: 4, name: contraParticipant, type: digits, fill: blanks, about: The other side of a deliver order }
      - at: 63
        length: 3
        name: subIssueType
        type: text
        default: "000"
        about: The kind of security
        codes:
          "000": None
          "120": Money market preferred stock
          "220": Municipal variable-rate demand obligation
          "330": Municipal commercial paper
          "502": Bankers' acceptance
          "504": Institutional certificate of deposit
          "510": Commercial paper that pays interest at maturity
          "520": Commercial paper at a discount
          "525": Corporate commercial paper
          "526": Corporate variable-rate demand obligation
          "530": Medium-term note of the older kind
          "531": Deposit note (amortizes)
          "532": Medium-term bank note (amortizes)
          "540": CMO (amortizes)
          "541": Asset-backed security (amortizes)
          "550": Short-term bank note
          "560": Discount note
      - { at: 66, length: 3, type: filler }
      - { at: 69, length: 4, name: tradeDate, type: date, format: mmddyy, packed: true, about: Zeros if there is none }
      - { at: 73, length: 6, type: filler }
      - { at: 79, length: 2, name: cents, type: packed, about: The cents of a valued transaction }
      - { at: 81, length: 6, name: dollars, type: packed, about: The whole dollars of a valued transaction }
      - at: 87
        length: 1
        name: journalCode
        type: packed
        about: Whether it corrects an earlier entry
        codes: { "0": Original, "1": Adjustment }
      - { at: 88, length: 7, type: filler }
      - { at: 95, length: 4, name: swingParticipant, type: digits, fill: blanks, about: The other participant of type 007 }
      - { at: 99, length: 2, type: filler }
      - { at: 101, length: 12, name: idAgentAccount, type: text, about: The ID agent's account }
      - { at: 113, length: 17, name: delivererAccount, type: text, about: The deliverer's account }
      - { at: 130, length: 17, name: receiverAccount, type: text, about: The receiver's account }
      - { at: 147, length: 17, name: subordinateBankAccount, type: text, about: The subordinate bank's account }
      - { at: 164, length: 6, name: settlementDate, type: date, format: mmddyy, fill: blanks, about: The day on which it settles }
      - { at: 170, length: 6, name: idControlNumber, type: packed, about: Zero outside the ID system }
      - { at: 176, length: 9, name: contraCusip, type: cusip, about: "For type 008, the security that was swung from" }
      - at: 185
        length: 1
        name: fractional
        type: text
        about: Whether the CUSIP stands for fractions
        codes: { "F": Fractional, "": Whole }
      - { at: 186, length: 6, name: asOfDate, type: date, format: mmddyy, fill: blanks, about: The day as of which it counts }
      - { at: 192, length: 5, name: atpRecordAddress, type: packed, about: Where DTC's transaction processor keeps it }
      - { at: 197, length: 1, type: filler }
      - at: 198
        length: 1
        name: pendingAccount
        type: text
        about: Whether it updated the pending account
        codes: { "Y": It did, "": It did not }
      - at: 199
        length: 1
        name: dueBill
        type: text
        about: Whether a deliver order carries a due bill
        codes: { "Y": It does, "N": It does not, "": Not a deliver order }
      - { at: 200, length: 1, type: filler }
      - { at: 201, length: 210, name: remarks, type: text, about: "Free text. A withdrawal by transfer starts with the broker's reference, and has 022 at 267 if it was dropped for want of position" }
      - { at: 411, length: 6, name: thirdParty, type: text, about: A third party to the delivery }
      - at: 417
        length: 3
        name: expandedTransactionType
        type: text
        about: The kind of transaction
        codes:
          "007": Swing between participants
          "008": Swing between CUSIPs
          "017": Pledge to DTC
          "020": Certificate on demand
          "021": Direct withdrawal
          "022": Exit
          "025": CNS stock borrow
          "026": Deliver order
          "027": Receive balance order
          "028": Maturity presentment
          "030": Deposit
          "031": Stock split
          "032": Stock dividend
          "033": Reorganization deposit
          "034": Investment ID
          "035": Segregation of a deposit
          "036": Segregation
          "037": Direct deposit
          "038": Issuance of commercial paper
          "039": IPO deposit
          "040": Multicurrency segregation
          "041": Multicurrency segregation
          "044": Reversal of an investment
          "045": Release from segregation
          "046": IPO release
          "047": IPO delivery
          "048": IPO delivery
          "049": IPO delivery
          "050": IPO pledge
          "051": Pledge
          "052": IPO pledge
          "054": Valued pledge
          "055": Valued release
          "056": Release of a pledge
          "059": Release of matured commercial paper
          "080": Withdrawal by transfer
          "081": Withdrawal by transfer
          "082": Withdrawal by transfer
          "089": Rush transfer
          "093": Spin-off
          "095": Distribution in a reorganization
          "097": Redemption in a reorganization
          "110": Call lottery
          "120": Call lottery
          "122": Withdrawal of a money market instrument
          "126": Currency in a reorganization
          "220": Redemption
          "226": Reversal of currency in a reorganization
          "231": Exit of a reorganization deposit
          "240": Conversion
          "900": Cancelled multicurrency pend
      - at: 420
        length: 3
        name: expandedAccountType
        type: text
        about: The kinds of account that accountType cannot name
        codes: { "MS": Matured, "RRG": Reorganization, "IPO": Tracked after an IPO }
      - { at: 423, length: 20, name: mmiDescriptor, type: text, about: Describes a money market instrument }
      - { at: 443, length: 14, name: cmoTradeFactor, type: number, decimals: 12, fill: blanks, about: Only for a CMO's deliver order }
      - { at: 457, length: 13, name: quantity, type: signed, about: How many units moved }
      - { at: 470, length: 8, name: ipoAgentBank, type: text, about: "In an IPO, the agent bank" }
      - { at: 478, length: 8, name: pledgeeBank, type: text, about: Who holds the pledge }
      - { at: 486, length: 12, name: ipoBrokerAccount, type: text, about: "In an IPO, the broker's account" }
      - { at: 498, length: 12, name: ipoCorrespondentAccount, type: text, about: "In an IPO, the correspondent's account" }
      - { at: 510, length: 9, name: reserved, type: packed, about: "Unused, and zero" }
      - { at: 519, length: 8, name: atpOriginalReference, type: number, about: The record address of the transaction that this one follows from }
      - { at: 527, length: 7, name: unpackedSerialNumber, type: number, about: serialNumber in digits }
      - { at: 534, length: 8, name: unpackedLoanDate, type: date, format: yyyymmdd, about: loanDate in digits }
      - at: 542
        length: 2
        name: unpackedAccountType
        type: digits
        fill: high-values
        about: accountType in digits
        codes:
          "10": Free
          "14": Pledged
          "18": Investment
          "22": Segregated
          "26": "Called, without interest"
          "28": "Called, with interest"
          "40": Withdrawal by transfer
      - at: 544
        length: 1
        name: unpackedAction
        type: digits
        about: action as a digit
        codes: { "0": None, "1": Add, "2": Subtract }
      - at: 545
        length: 3
        name: unpackedTransactionType
        type: digits
        fill: high-values
        about: transactionType in digits
        codes:
          "007": Swing between participants
          "008": Swing between CUSIPs
          "017": Pledge to DTC
          "018": Syndicate delivery
          "020": Certificate on demand
          "026": Deliver order
          "027": Receive balance order
          "030": Deposit
          "031": Stock split
          "032": Stock dividend
          "033": Reorganization deposit
          "034": Investment ID
          "041": Multicurrency segregation
          "044": Reversal of an investment
          "051": Pledge
          "056": Release of a pledge
          "080": Withdrawal by transfer
          "081": Withdrawal by transfer
          "082": Withdrawal by transfer
          "093": Spin-off
          "095": Distribution in a reorganization
          "097": Redemption in a reorganization
          "110": Call lottery
          "120": Call lottery
      - { at: 548, length: 8, name: unpackedTradeDate, type: date, format: mmddyyyy, about: tradeDate in digits }
      - { at: 556, length: 2, name: unpackedCents, type: number, about: cents in digits }
      - { at: 558, length: 10, name: unpackedDollars, type: number, about: dollars in digits }
      - at: 568
        length: 1
        name: unpackedJournalCode
        type: digits
        about: journalCode as a digit
        codes: { "0": Original, "1": Adjustment }
      - { at: 569, length: 10, name: unpackedIdControlNumber, type: digits, about: "idControlNumber in digits, after a zero" }
      - { at: 579, length: 8, name: unpackedAtpRecordAddress, type: number, about: atpRecordAddress in digits }
      - { at: 587, length: 3, name: batchVariable, type: text, about: The part of the batch's number that varies }
      - { at: 590, length: 3, name: batchConstant, type: text, about: The part of the batch's number that is fixed }
      - { at: 593, length: 8, name: transferAgent, type: text, about: Only for types 021 and 037 }
      - at: 601
        length: 1
        name: fospEligible
        type: text
        about: Whether the security is eligible for FOSP
        codes: { "0": It is not, "1": It is, "": Unknown }
      - { at: 602, length: 9, name: abaNumber, type: digits, about: "The bank's routing number, when one side is the Fed's account 6072" }
      - { at: 611, length: 20, name: fedSubAccount, type: text, about: The sub-account at the Fed }
      - { at: 631, length: 40, name: fedDelivererText, type: text, about: The deliverer's text for the Fed }
      - { at: 671, length: 40, name: fedReceiverText, type: text, about: The receiver's text for the Fed }
      - { at: 711, length: 3, type: filler }
      - { at: 714, length: 2, name: occClearingGroup, type: text, about: The clearing group at the Options Clearing Corporation (OCC) }
      - { at: 716, length: 5, name: occMember, type: digits, about: The OCC member's number }
      - at: 721
        length: 2
        name: occAccountType
        type: text
        about: The kind of OCC account
        codes: { "C": Customer, "F": Firm, "M": Market maker, "Z": Clearing fund }
      - { at: 723, length: 15, name: occAccount, type: text, about: The account at OCC }
      - at: 738
        length: 2
        name: occCollateralType
        type: text
        about: The kind of collateral
        codes:
          "GE": Agency debt
          "GS": Government security
          "MM": Money market fund
          "SD": Specific deposit
          "VS": Valued security
      - { at: 740, length: 6, name: occOptionSymbol, type: text, about: The option's symbol }
      - { at: 746, length: 4, name: occExpiryYear, type: number, about: The year in which the option expires }
      - { at: 750, length: 2, name: occExpiryMonth, type: number, about: Its month }
      - { at: 752, length: 2, name: occExpiryDay, type: number, about: Its day }
      - at: 754
        length: 1
        name: occOptionType
        type: text
        about: The kind of option
        codes: { "C": Call, "P": Put }
      - { at: 755, length: 6, name: occStrikeWhole, type: number, about: The strike price before the point }
      - { at: 761, length: 6, name: occStrikeDecimals, type: digits, about: The strike price after the point }
      - { at: 767, length: 20, name: occCrossReference, type: text, about: The member's own reference }
      - { at: 787, length: 20, name: occCustomerAccount, type: text, about: The customer's account }
      - at: 807
        length: 1
        name: occSymbolFormat
        type: text
        about: Which form the symbol has
        codes: { "O": Old, "N": New }
      - { at: 808, length: 16, name: imsTransactionId, type: text, about: "Unique to a transaction that was made, and otherwise blank" }
      - { at: 824, length: 14, type: filler }

fidelity:
  - The guide does not give the sign of its packed fields. We write C, and read C, D and F.
  - >-
    Packed and binary bytes can look like line ends, so a signon whose profile says lf or crlf gets fixed framing. The
    guide has no cf2 envelope, so a profile of cf2 gets ndm.
  - The guide prints the types under 100 at position 545 with two digits. We write three, with a leading zero.
  - Where the guide says that a file closes on the next day, we take that to be the next calendar day.
  - Each file holds the postings since the cut before it. Dropped steps are in DTFMTE alone, with status D.
  - A tender, its withdrawal and its return are each two records of type 026 against participant 4444. An offer's payment is 097 out of the contra CUSIP, and 095 for a security that is paid.
  - A write to `positions` is type 026 with reason 091 and journal code 1. A rejected deposit's reversal has journal code 1 too.
  - Money of more than ten digits is spread over several records.
