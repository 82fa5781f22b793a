format: 1
guide: DTC guide 2.06

functions:
  - name: ICMFLD
    direction: output
    title: ICM field codes
    about: Every field code that the host can put in an error area, those of your own functions too.
    layouts: [field]
    audience: all
  - name: ICMERR
    direction: output
    title: ICM error codes
    about: Every error code that the host can put in an error area, those of your own functions too.
    layouts: [error]
    audience: all

layouts:
  - name: field
    about: One field code
    length: 104
    header: true
    fields:
      - { at: 27, length: 4, name: fieldCode, type: text, about: "The first half of an error, such as GAAA" }
      - { at: 31, length: 74, name: description, type: text, about: The field that it stands for }

  - name: error
    about: One error code
    length: 128
    header: true
    fields:
      - { at: 27, length: 4, name: errorCode, type: text, about: "The second half of an error, such as 9AAF" }
      - { at: 31, length: 74, name: description, type: text, about: What is wrong with the field }
      - { at: 105, length: 12, name: shortDescription, type: text, about: The same in brief }
      - { at: 117, length: 10, name: activeDate, type: date, format: ccyy-mm-dd, about: The day the code came into use }
      - { at: 127, length: 2, type: filler }

fieldCodes:
  AAAB: Record type in the header
  AAAH: Primary participant of the transaction
  AAAI: Test or production flag in the header
  AAAJ: Record suffix in the header
  AAAK: Version in the header
  AAAV: The transmission
  AZZZ: The record as a whole
  BAAH: As-of date of an inquiry
  BAAZ: Date a draft was drawn
  BABA: Report date
  BABB: Date a balance was confirmed
  BABL: Protect date
  BABR: Submission period of an offer
  BABV: Date a draft was accepted
  BABW: Maturity date of a draft
  BABX: Shipment date
  BABY: Sight date
  BABZ: Date of a warehouse receipt
  CAAK: Paying agent number
  CAAX: Participant number
  CAAY: Addressee or participant ID
  CABR: Protect ID
  CABU: Co-depository
  CAGW: Draft component number
  DABB: Transaction quantity
  DABK: Conditional quantity
  DABL: Bid price
  DAGC: Face value of a draft
  DAGD: Tenor in days
  DAGE: Value of a commodity in dollars
  DAGF: Value of a commodity in percent
  EAA7: Function type
  EAA9: Acknowledgment flag
  EAAE: A field of a tender that its guide does not name
  EAB1: Answer to condition 1
  EAB2: Answer to condition 2
  EAB3: Answer to condition 3
  EAB4: Answer to condition 4
  EAB5: Answer to condition 5
  EAB6: Answer to condition 6
  EAE7: Odd-lot flag
  EAF5: Odd-lot terms of an offer
  EAG0: Commodity description flag
  EAG3: Action on a draft
  GAAA: CUSIP number
  GABG: Number of the letter of credit's bank
  GABN: Transaction type
  GABZ: Sequence number of an offer
  GACA: Activity code of an offer
  GACD: Key of an offer or instruction
  GACQ: Rights position
  GADB: Draft type
  GADC: Place of origin
  GADE: Place of destination
  GADF: Place of storage
  HAAE: Drawer's name
  HAAF: Name of the letter of credit's bank
  HAAJ: Name of the paying agent's manager
  HAAK: MMI aggregate name
  HAEB: Bank on which a draft is drawn
  HAEC: Tenor in words
  HAED: Commodity name
  ZZZZ: A program inside DTC

errorCodes:
  "9999": { text: A program at DTC failed; call DTC, short: SYSTEM ERROR }
  9AA1: { text: The check digit is wrong, short: CHECK DIGIT }
  9AA5: { text: Blank where a value is needed, short: BLANK }
  9AAA: { text: Not a valid value, short: INVALID }
  9AAE: { text: The contents are not allowed or do not agree with other data, short: INVALID DATA }
  9AAF: { text: Not numeric, short: NOT NUMERIC }
  9AAH: { text: Must not be zero, short: IS ZERO }
  9AAI: { text: Not in the form of a date, short: DATE FORMAT }
  9AAJ: { text: Not a real date, short: INVALID DATE }
  9AAL: { text: Received after the cutoff, short: PAST CUTOFF }
  9AAM: { text: Not available at present, short: UNAVAILABLE }
  9AAN: { text: Not eligible for this function, short: NOT ELIGIBLE }
  9AAO: { text: Not in the list of valid codes, short: INVALID CODE }
  9AAT: { text: No such participant, short: UNKNOWN PART }
  9AAX: { text: The account is chilled or cannot deliver the quantity, short: NO DELIVERY }
  9ABA: { text: Too late for the settlement date, short: TOO LATE }
  9ABB: { text: Not on file, short: NOT FOUND }
  9ABD: { text: Missing, short: MISSING }
  9ABE: { text: A value is required, short: REQUIRED }
  9ABK: { text: The VOI is not on file, short: NO SUCH VOI }
  9ABL: { text: Later than today, short: FUTURE DATE }
  9ABM: { text: The protect is not on file, short: NO PROTECT }
  9ABT: { text: Must be blank, short: NOT BLANK }
  9AC2: { text: A conditional quantity of zero is not allowed, short: COND IS ZERO }
  9ACA: { text: The participant's position is too small, short: SHORT POSN }
  9ACG: { text: Must be zero, short: NOT ZERO }
  9ACJ: { text: Does not apply to this instruction, short: NOT APPLIC }
  9ACK: { text: The participant is locked, short: PART LOCKED }
  9ACL: { text: More than the protect has left to cover, short: OVER PROTECT }
  9ACN: { text: The security is chilled, short: CHILLED }
  9ACP: { text: The rights or co-depository position is too small, short: LOW POSITION }
  9ACT: { text: Differs from the instruction that the record names, short: MISMATCH }
  9ADA: { text: The offer needs a conditional quantity above zero, short: COND NEEDED }
  9ADB: { text: The conditional quantity is missing, short: COND MISSING }
  9ADC: { text: Must be V or P, short: NOT V OR P }
  9ADD: { text: The odd-lot flag must be Y or N, short: BAD ODD LOT }
  9ADN: { text: The contra CUSIP is not valid or not eligible, short: BAD CONTRA }
  9ADO: { text: The target CUSIP is not valid, short: BAD TARGET }
  9ADP: { text: The withdrawal is larger than the original instruction, short: WD OVER ORIG }
  9ADQ: { text: The quantity to withdraw is not numeric, short: WD NOT NUM }
  9ADR: { text: The quantity to withdraw is zero, short: WD IS ZERO }
  9ADS: { text: The withdrawal is larger than what remains, short: WD OVER REST }
  9ADT: { text: A conditional tender can only be withdrawn whole, short: FULL WD ONLY }
  9ADU: { text: Below the security's minimum denomination, short: UNDER MIN }
  9ADV: { text: Not a multiple of the security's increment, short: NOT MULTIPLE }
  9AEB: { text: The bid is below the offer's range, short: BID TOO LOW }
  9AEC: { text: The last day for submission is over, short: OFFER ENDED }
  9AED: { text: The bid is above the offer's range, short: BID TOO HIGH }
  9AEE: { text: The offer takes only a condition on the whole quantity, short: FULL COND }
  9AEF: { text: The conditional quantity is above the quantity tendered, short: COND OVER }
  9AEG: { text: The offer is archived or does not allow this, short: NOT OFFERED }
  9AEI: { text: Must be earlier than today, short: IS TODAY }
  9AEO: { text: No rights ratio is on file, short: NO RATIO }
  9AEP: { text: The rights CUSIP is not valid, short: BAD RIGHTS }
  9AER: { text: The offer is not handled through ATOP, short: NOT ATOP }
  9AEU: { text: The offer allows no withdrawals, short: NO WITHDRAWL }
  9AEX: { text: The first day for submission has not come, short: NOT STARTED }
  9AEY: { text: The offer has no start or end date, short: NO DATES }
  9AEZ: { text: The protect date on file should be zero, short: DATE ON FILE }
  9AFB: { text: The protect period has not begun, short: PROT EARLY }
  9AFC: { text: The protect period is over, short: PROT LATE }
  9AFD: { text: DTC's own protect period is over, short: PROT DTC END }
  9AFF: { text: The conditional quantity must not be above the transaction's, short: COND TOO BIG }
  9AFG: { text: The bid is above 9999.99999, short: BID OVERFLOW }
  9AFJ: { text: The check of the rights position failed, short: RIGHTS CHECK }
  9ZZZ: { text: Another record of the same transaction is in error, short: OTHER RECORD }
  IABP: { text: Must be N, short: MUST BE N }
  IABQ: { text: Must be Y or N, short: NOT Y OR N }
  IABZ: { text: A database at DTC is busy; send the record again later, short: DB BUSY }
  IACA: { text: A database at DTC failed; call DTC, short: DB FAILURE }
  IAEO: { text: Must be Y, short: MUST BE Y }
  RAAA: { text: The report date is later than the confirmation date, short: DATE ORDER }
  RAAB: { text: An earlier day has not been confirmed yet, short: UNCONFIRMED }

fidelity:
  - The files hold the codes that this host can return, in code order, and not all of DTC's. The three-digit codes of CF2ERR are not ICM codes, and are in neither.
  - All descriptions are in our words, so match on the codes. Every code's active date is 1999-01-04, which stands in for dates that we do not know.
  - The addressee is blank, since the files are the same for everyone.
  - A function file of your own can describe codes under `fieldCodes` and `errorCodes`. A new field code with no description takes that of the field whose edit raises it, and a new error code the text of its first error. Texts are cut to their fields, with a question mark for each character that is not printable ASCII.
