format: 1
guide: DTC guide 5.10

functions:
  - name: APIBAL
    direction: output
    title: Closing balances
    about: >-
      What a participant held at the close of the last business day, for each security and account.
    audience: participant
    envelopes: [ndm, ftp, ccf, none]
    insteadOfLines: fixed
    addedLater: true
    window: { cut: "19:30", opens: tomorrow 01:00, closes: replaced }

layouts:
  - name: balance
    about: One security in one account
    length: 120
    fields:
      - { at: 1, length: 9, name: cusip, type: cusip, about: The security that is held }
      - at: 10
        length: 1
        name: accountType
        type: binary
        fill: high-values
        about: High-values if only expandedAccountType can name the account
        codes: { "10": Free, "14": Pledged, "18": Investment, "40": Withdrawal by transfer }
      - { at: 11, length: 8, name: recordKey, type: text, fill: low-values, about: "Low-values, unless the kind of account has a key of its own" }
      - at: 11
        length: 8
        name: pledgeKey
        type: group
        redefines: recordKey
        when: { expandedAccountType: "014" }
        about: The key of a pledged account
        fields:
          - { at: 11, length: 2, name: pledgee, type: packed, about: Who holds the pledge }
          - { at: 13, length: 2, type: filler, fill: low-values }
          - { at: 15, length: 4, name: loanDate, type: date, format: yymmdd, packed: true, about: The day of the loan }
      - at: 11
        length: 8
        name: serialKey
        type: group
        redefines: recordKey
        when: { expandedAccountType: ["018", "022"] }
        about: The key of an investment or a segregated account
        fields:
          - { at: 11, length: 4, name: serialNumber, type: packed, about: The account's serial number }
          - { at: 15, length: 4, type: filler, fill: low-values }
      - at: 11
        length: 8
        name: calledKey
        type: group
        redefines: recordKey
        when: { expandedAccountType: ["026", "028"] }
        about: The key of a called account
        fields:
          - { at: 11, length: 2, name: calledPledgee, type: packed, about: Always zero }
          - { at: 13, length: 2, type: filler, fill: low-values }
          - { at: 15, length: 4, name: calledLoanDate, type: packed, about: Always zero }
      - at: 11
        length: 8
        name: reorganizationKey
        type: group
        redefines: recordKey
        when: { expandedAccountType: RRG }
        about: The key of a reorganization account
        fields:
          - { at: 11, length: 1, name: subAccount, type: text, about: The sub-account's letter }
          - { at: 12, length: 3, name: activity, type: text, about: The kind of reorganization }
          - { at: 15, length: 2, name: sequence, type: text, about: Tells reorganizations of one kind apart }
          - { at: 17, length: 2, type: filler, fill: low-values }
      - { at: 19, length: 4, name: pledgeeBank, type: digits, about: Zeros unless the account is pledged }
      - { at: 23, length: 3, type: filler, fill: zeros }
      - { at: 26, length: 4, name: tradeDate, type: date, format: yymmdd, packed: true, about: Only for an investment account }
      - { at: 30, length: 3, name: participant, type: packed, about: Whose balance it is }
      - at: 33
        length: 3
        name: expandedAccountType
        type: text
        about: The kind of account
        codes:
          "010": Free
          "014": Pledged
          "018": Investment
          "022": Segregated
          "026": "Called, without interest"
          "028": "Called, with interest"
          "040": Withdrawal by transfer
          "RRG": Reorganization
          "IPO": Tracked after an IPO
      - at: 36
        length: 1
        name: issueType
        type: text
        about: The kind of security
        codes: { "1": Stock, "5": Bond, "7": Municipal bond }
      - at: 37
        length: 3
        name: subIssueType
        type: text
        default: "000"
        about: "The kind of security, in more detail"
        codes:
          "000": None
          "030": Limited partnership
          "040": CMO in units (amortizes)
          "041": Asset-backed security in units (amortizes)
          "042": Other amortizing issue in units
          "110": American depositary receipt
          "120": Money market preferred stock
          "320": Municipal variable-rate demand obligation
          "330": Municipal commercial paper
          "340": Callable zero-coupon bearer bond
          "502": Bankers' acceptance
          "504": Institutional certificate of deposit
          "505": Money market instrument with certificates
          "506": Periodic payer with certificates
          "510": Commercial paper that pays interest at maturity
          "520": Commercial paper at a discount
          "525": Corporate commercial paper
          "526": Corporate variable-rate demand obligation
          "530": Medium-term note of the older kind
          "531": Deposit note (amortizes)
          "532": Medium-term bank note (amortizes)
          "533": Medium-term note (amortizes)
          "540": CMO (amortizes)
          "541": Asset-backed security (amortizes)
          "542": Other amortizing issue
          "550": Short-term bank note
          "551": Zero-coupon issue counted in initial principal (amortizes)
          "560": Discount note
          "790": Unit trust
      - at: 40
        length: 1
        name: settlementType
        type: text
        default: "1"
        about: How it settles
        codes: { "1": Same-day funds }
      - { at: 41, length: 6, name: lastActivityDate, type: date, format: yymmdd, about: When the participant's position in the security last moved }
      - { at: 47, length: 13, name: quantity, type: signed, about: "The closing balance, in whole units" }
      - at: 60
        length: 1
        name: fractional
        type: text
        about: Whether the CUSIP stands for fractions
        codes: { "F": Fractional, "": Whole }
      - { at: 61, length: 14, name: factor, type: number, decimals: 12, fill: blanks, about: "For an amortizing issue, the share that is outstanding, or zero if unknown" }
      - { at: 75, length: 9, name: interestRate, type: number, decimals: 6, about: "The yearly rate, in percent" }
      - { at: 84, length: 8, name: maturityDate, type: date, format: ccyymmdd, about: When the security matures }
      - { at: 92, length: 8, name: expandedParticipant, type: digits, about: The participant's number in eight digits }
      - { at: 100, length: 6, name: expandedLoanDate, type: date, format: yymmdd, fill: blanks, about: Only for a pledged account }
      - { at: 106, length: 8, name: expandedSerialNumber, type: text, fill: low-values, about: Only for an investment or a segregated account }
      - { at: 114, length: 6, name: expandedTradeDate, type: date, format: yymmdd, fill: blanks, about: Only for an investment account }
      - { at: 120, length: 1, type: filler }

fidelity:
  - >-
    The guide says only that the file is there from about 01:00. We cut it at 19:30 with DTFMTE, open it at 01:00 on the
    next calendar day, and keep it until the next one replaces it.
  - The guide does not give the sign of its packed fields. We write C, and read C, D and F.
  - >-
    Packed and binary bytes can look like line ends, so a signon whose profile says lf or crlf gets fixed framing. The
    guide has no cf2 envelope, so a profile of cf2 gets ndm.
  - There is a row, in account 010, for each position that is not zero.
