format: 1
guide: DTC guide 11.9

functions:
  - name: MMU5
    direction: input
    title: Bankers' acceptance updates
    about: >-
      An issuing agent adds, modifies and deletes the drafts behind a bankers' acceptance. A transaction is a header,
      its drafts, each followed by its commodity records, and a trailer. It is applied to the `acceptances` collection
      whole or not at all, and one that fails also leaves a message for MDLS.
    mdhName: MMU1
    recordsPerBlock: 4
    layouts: [header, draft, commodities, trailer]

layouts:
  - name: header
    about: Opens a transaction
    length: 895
    header: true
    recordType: MMIBAU
    when: { segment: HDR }
    fields:
      - { at: 27, length: 3, name: segment, type: text, about: Names the layout }
      - at: 30
        length: 12
        name: cusip
        type: cusip
        fill: zeros
        about: The acceptance
        edits: { required: GAAA9ABB, checkDigit: GAAA9ABB }
      - { at: 42, length: 10, name: signon, type: text, about: The sender's signon, edits: { required: AZZZ9AAE } }
      - at: 52
        length: 1
        name: transactionType
        type: text
        about: What the transaction does
        default: "3"
        codes: { "3": Draft update }
        edits: { oneOf: AZZZ9AAE }
      - { at: 53, length: 3, name: draftCount, type: number, about: Number of draft records in the transaction }
      - { at: 56, length: 840, type: filler }

  - name: draft
    about: One draft to add, modify or delete
    length: 895
    header: true
    recordType: MMIBAU
    when: { product: Q, segment: D }
    fields:
      - { at: 27, length: 1, name: product, type: text, about: Stands for bankers' acceptances }
      - { at: 28, length: 1, name: segment, type: text, about: Names the layout }
      - { at: 29, length: 12, name: cusip, type: cusip, fill: zeros, about: The acceptance }
      - at: 41
        length: 3
        name: draftNumber
        type: number
        about: Tells the acceptance's drafts apart
        edits: { numeric: CAGW9AAF, nonZero: CAGW9AAH }
      - { at: 44, length: 13, name: faceValue, type: number, decimals: 2, about: Dollars, edits: { numeric: DAGC9AAF } }
      - at: 57
        length: 8
        name: drawnDate
        type: date
        format: ccyymmdd
        about: On or before the acceptance's settlement date
        edits: { date: BAAZ9AAJ, nonZero: BAAZ9AAJ }
      - at: 65
        length: 8
        name: acceptedDate
        type: date
        format: ccyymmdd
        about: On or before the date drawn
        edits: { date: BABV9AAJ, nonZero: BABV9AAJ }
      - at: 73
        length: 8
        name: maturityDate
        type: date
        format: ccyymmdd
        about: After the date drawn
        edits: { date: BABW9AAJ, nonZero: BABW9AAJ }
      - { at: 81, length: 15, name: acceptanceNumber, type: text, about: "The issuing agent's own, optional" }
      - { at: 96, length: 18, name: serialNumber, type: text, about: "The issuing agent's own, optional" }
      - { at: 114, length: 30, name: drawer, type: text, about: Who drew the draft, edits: { required: HAAE9AA5 } }
      - { at: 144, length: 30, name: drawerCity, type: text, about: Optional }
      - { at: 174, length: 56, name: drawnOn, type: text, about: The bank drawn on, edits: { required: HAEB9AA5 } }
      - at: 230
        length: 8
        name: shipmentDate
        type: date
        format: ccyymmdd
        about: When the goods were shipped, or zeros
        edits: { date: BABX9AAJ }
      - at: 238
        length: 8
        name: sightDate
        type: date
        format: ccyymmdd
        about: When the draft was sighted, or zeros
        edits: { date: BABY9AAJ, notFuture: BABY9AAE }
      - at: 246
        length: 3
        name: tenorDays
        type: number
        about: Calendar days from the tenor's start to maturity, or zero
        edits: { numeric: DAGD9AAF }
      - at: 249
        length: 14
        name: tenorText
        type: text
        about: "The tenor's start: SIGHT, SHIPMENT, DRAFT DRAWN, DRAFT ACCEPTED or a date as CCYYMMDD; or blank"
      - at: 263
        length: 8
        name: warehouseDate
        type: date
        format: ccyymmdd
        about: When the warehouse received the goods, or zeros
        edits: { date: BABZ9AAJ }
      - { at: 271, length: 35, name: creditBank, type: text, about: "The bank of the letter of credit, if any" }
      - { at: 306, length: 15, name: creditNumber, type: text, about: "That bank's number, if any" }
      - { at: 321, length: 80, name: comments, type: text, about: Optional }
      - at: 401
        length: 1
        name: draftType
        type: text
        about: What the draft finances, which settles the dates and places that it needs
        codes:
          "1": Export or import, between two countries or a US state and a country
          "2": US domestic shipment, between US states
          "3": US storage, in a US state
          "4": Dollar exchange, with origin and destination both or neither
          "5": Foreign storage, in a country
          "6": Foreign domestic shipment, inside one country
          "7": Finance or working capital, with origin and destination both or neither
        edits: { oneOf: GADB9AAE }
      - at: 402
        length: 1
        name: commodityIndicator
        type: text
        about: Where the commodities are described
        codes: { "1": Nowhere, "2": In commodity records, "3": At the issuing agent }
        edits: { oneOf: EAG09AAE }
      - at: 403
        length: 3
        name: commodityCount
        type: number
        about: Number of commodities behind the draft
        edits: { numeric: AZZZ9AAE }
      - at: 406
        length: 1
        name: action
        type: text
        about: What to do with the draft
        codes: { A: Add, D: Delete, M: Modify }
        edits: { oneOf: EAG39AAE }
      - { at: 407, length: 489, type: filler }

  - name: commodities
    about: Up to 14 commodities of the draft before it
    length: 895
    header: true
    recordType: MMIBAU
    when: { product: Q, segment: C }
    fields:
      - { at: 27, length: 1, name: product, type: text, about: Stands for bankers' acceptances }
      - { at: 28, length: 1, name: segment, type: text, about: Names the layout }
      - { at: 29, length: 12, name: cusip, type: cusip, fill: zeros, about: The acceptance }
      - at: 41
        length: 3
        name: draftNumber
        type: number
        about: The draft that they are behind
        edits: { numeric: CAGW9AAF, nonZero: CAGW9AAH }
      - at: 44
        length: 60
        name: commodities
        type: group
        occurs: 14
        about: The first blank one ends the list
        fields:
          - { at: 44, length: 30, name: name, type: text, about: The goods, edits: { required: HAED9AA5 } }
          - at: 74
            length: 13
            name: value
            type: number
            decimals: 2
            about: Their value in dollars, or zero
            edits: { numeric: DAGE9AAF }
          - at: 87
            length: 7
            name: percentage
            type: number
            decimals: 3
            about: Their share of the draft's goods, or zero
            edits: { numeric: DAGF9AAF }
          - { at: 94, length: 3, name: origin, type: text, about: "US state, ISO country or blank" }
          - { at: 97, length: 3, name: destination, type: text, about: "US state, ISO country or blank" }
          - { at: 100, length: 3, name: storage, type: text, about: "US state, ISO country or blank" }
          - at: 103
            length: 1
            name: action
            type: text
            about: Blank in an unused commodity
            codes: { U: Update }
            edits: { oneOf: EAG39AAE }
      - { at: 884, length: 12, type: filler }

  - name: trailer
    about: Closes a transaction
    length: 895
    header: true
    recordType: MMIBAU
    when: { segment: EOT }
    fields:
      - { at: 27, length: 3, name: segment, type: text, about: Names the layout }
      - { at: 30, length: 12, name: cusip, type: cusip, fill: zeros, about: The acceptance }
      - { at: 42, length: 10, name: signon, type: text, about: The sender's signon, edits: { required: AZZZ9AAE } }
      - { at: 52, length: 844, type: filler }

  # Section 5.4.ii counts from the start of the 08 block, so its positions are 74 higher.
  - name: errorMessage
    about: What MDLS delivers for a transaction that failed
    length: 670
    fields:
      - { at: 1, length: 3, type: filler }
      - { at: 4, length: 10, name: signon, type: text, about: The signon that sent the transaction }
      - { at: 14, length: 12, name: cusip, type: cusip, fill: zeros, about: The acceptance }
      - { at: 26, length: 1, name: recordType, type: text, default: I, about: Always I }
      - { at: 27, length: 4, type: filler }
      - at: 31
        length: 8
        name: errors
        type: group
        occurs: 80
        about: In the order of the records; unused ones are blank
        fields:
          - { at: 31, length: 4, name: fieldCode, type: text, about: The field in error }
          - { at: 35, length: 4, name: errorCode, type: text, about: What is wrong with it }

errors:
  - code: AAAV9AAE
    name: nothingAltered
    text: The transaction would change nothing in the acceptance
    fix: Send a transaction only when a draft is added, changed or deleted
  - { code: BAAZ9AAJ, text: The date drawn is not a real date, fix: Write it as CCYYMMDD in columns 57-64 }
  - code: BAAZ9ABA
    name: drawnAfterSettlement
    field: drawnDate
    text: The draft was drawn after the acceptance settled
    fix: Give a date drawn on or before the settlement date
  - code: BABV9AAE
    name: acceptedAfterDrawn
    text: The date accepted is later than the date drawn
    fix: Give a date accepted on or before the date drawn
  - { code: BABV9AAJ, text: The date accepted is not a real date, fix: Write it as CCYYMMDD in columns 65-72 }
  - code: BABW9AAE
    name: maturityTooEarly
    text: The draft does not mature after the day it was drawn
    fix: Give a maturity at least one day after the date drawn
  - { code: BABW9AAJ, text: The maturity date is not a real date, fix: Write it as CCYYMMDD in columns 73-80 }
  - code: BABX9AAE
    name: shipmentOrSightMissing
    text: A draft of type 1, 2, 6 or 7 has neither a shipment date nor a sight date
    fix: Give one of the two
  - code: BABX9AAJ
    text: The shipment date is not a real date
    fix: Write it as CCYYMMDD in columns 230-237, or zeros if there is none
  - { code: BABY9AAE, text: The sight date is in the future, fix: Give today or an earlier day }
  - code: BABY9AAJ
    text: The sight date is not a real date
    fix: Write it as CCYYMMDD in columns 238-245, or zeros if there is none
  - code: BABZ9AAE
    name: warehouseDateMissing
    text: A draft of type 3 or 5 has no warehouse receipt date
    fix: Put the date in columns 263-270
  - code: BABZ9AAJ
    text: The warehouse receipt date is not a real date
    fix: Write it as CCYYMMDD in columns 263-270, or zeros if there is none
  - code: CAGW9AAE
    name: draftNumberUnsuitable
    field: draftNumber
    text: The draft to add is already there, or the draft to modify or delete is not
    fix: Use A with a new number, and M or D with one that the acceptance has
  - { code: CAGW9AAF, text: The draft number is not numeric, fix: Put three digits in columns 41-43 }
  - { code: CAGW9AAH, text: The draft number is zero, fix: Number the drafts from 001 }
  - code: DAGC9AAE
    name: draftsBelowFaceValue
    field: faceValue
    text: The acceptance's drafts would add up to less than its face value
    fix: Add drafts or raise their face values in the same transaction
  - code: DAGC9AAF
    text: The draft's face value is not numeric
    fix: Put 13 digits in columns 44-56, the last two for cents
  - code: DAGD9AAF
    text: The tenor days are not numeric
    fix: Put three digits in columns 246-248, or zeros if there is no tenor
  - code: DAGD9AAH
    name: tenorDaysMissing
    text: There is a tenor text, and the tenor days are zero
    fix: Give the days, or blank the text
  - code: DAGE9AAE
    name: valuationUnsuitable
    field: faceValue
    text: The draft's commodities are not all valued in one way, or their dollar values fall short of its face value
    fix: Value all in dollars that cover the draft, or all in percent, or none
  - code: DAGE9AAF
    text: A commodity's dollar value is not numeric
    fix: Give 13 digits, the last two for cents, or zeros
  - code: DAGF9AAE
    name: percentagesOutOfRange
    text: The percentages of the draft's commodities add up to less than 98 or more than 102
    fix: Correct the percentages, which have three implied decimals
  - code: DAGF9AAF
    text: A commodity's percentage is not numeric
    fix: Give 7 digits, the last three for decimals, or zeros
  - code: EAG09AAE
    name: indicatorUnsuitable
    field: commodityIndicator
    text: The commodity indicator is not 1, 2 or 3, or does not suit the draft that is modified
    fix: Put 1, 2 or 3 in column 402. To change commodities that are included, delete the draft and add it again
  - code: EAG39AAE
    text: The action is not A, D or M for a draft, or not U for a commodity
    fix: Correct column 406 of the draft, or the commodity's last column
  - code: GAAA9AAE
    name: tooManyComponents
    field: cusip
    text: The transaction or the acceptance has more than 401 drafts and commodities together
    fix: Send fewer, or delete some
  - code: GABG9AA5
    name: creditNumberMissing
    text: The letter of credit has a bank and no number
    fix: Give both or neither
  - { code: GADB9AAE, text: The draft type is not 1 to 7, fix: Correct column 401 }
  - code: GADC9AA5
    name: originMissing
    text: The commodity's origin is blank, and its draft needs one
    fix: Give the state or country that the draft's type calls for
  - code: GADC9AAE
    name: originUnsuitable
    text: The commodity's origin does not suit the draft's type
    fix: Give a US state, a country or blanks, as the draft's type calls for
  - code: GADC9AAO
    name: originNoCountry
    text: The commodity's origin is no ISO country code
    fix: Give an ISO 3166 code of two or three capitals, left-aligned
  - code: GADE9AA5
    name: destinationMissing
    text: The commodity's destination is blank, and its draft needs one
    fix: Give the state or country that the draft's type calls for
  - code: GADE9AAE
    name: destinationUnsuitable
    text: The commodity's destination does not suit the draft's type
    fix: Give a US state, a country or blanks, as the draft's type calls for
  - code: GADE9AAO
    name: destinationNoCountry
    text: The commodity's destination is no ISO country code
    fix: Give an ISO 3166 code of two or three capitals, left-aligned
  - code: GADF9AA5
    name: storageMissing
    text: The commodity's place of storage is blank, and its draft needs one
    fix: Give the state or country that the draft's type calls for
  - code: GADF9AAE
    name: storageUnsuitable
    text: The commodity's place of storage does not suit the draft's type
    fix: Give a US state, a country or blanks, as the draft's type calls for
  - code: GADF9AAO
    name: storageNoCountry
    text: The commodity's place of storage is no ISO country code
    fix: Give an ISO 3166 code of two or three capitals, left-aligned
  - { code: HAAE9AA5, text: The drawer is blank, fix: Put the drawer's name in columns 114-143 }
  - code: HAAF9AA5
    name: creditBankMissing
    text: The letter of credit has a number and no bank
    fix: Give both or neither
  - { code: HAEB9AA5, text: The bank that the draft is drawn on is blank, fix: Put its name in columns 174-229 }
  - code: HAEC9AA5
    name: tenorTextMissing
    text: There are tenor days, and the tenor text is blank
    fix: Give the text, or zero the days
  - code: HAEC9AAE
    name: tenorInvalid
    text: The tenor is not understood, or does not end on the maturity date
    fix: Give SIGHT, SHIPMENT, DRAFT DRAWN, DRAFT ACCEPTED or CCYYMMDD, and the calendar days from that date to maturity
  - { code: HAED9AA5, text: A commodity has no name, fix: "Name it, or clear all its fields if it is unused" }
  - code: ZZZZ9999
    text: A program at DTC failed
    fix: Call DTC before sending again
    faultOnly: A failure inside DTC

fidelity:
  - "Misprints: we read the draft's acceptance number from position 81 and its drawer's city from 144; the fillers of HDR and EOT end at 895; the error message's record type is the letter I."
  - Section 4.1 lets a draft be drawn on the settlement date and forbids it to mature on the day it was drawn. Appendix A words both the other way, and section 4.1 is followed.
  - When an MMU5 transaction fails, its sound records come back too, marked AZZZ9ZZZ, as DTC's TradeSuite guide describes. They do not count among the rejects in a row that lead to CCFSUM code E.
  - A failed transaction, one flagged T too, queues one MDLS message for the signon that sent it. It holds the signon's 8-character ID and the first 80 errors. A reply with code E queues none.
  - A broken sequence is AZZZ9AAE. It is on each record that has no HDR before it, on the last record of a transaction that has no EOT, on the EOT if the draft count is wrong, on a record with another CUSIP, addressee or test flag than its HDR, and on a commodity record that does not follow its draft.
  - AZZZ9AAE also answers what the guide requires but has no error for, namely a blank signon, a transaction type other than 3, a count that is not numeric, a wrong commodity count, and a record of none of the four layouts. A commodity's action other than U is EAG39AAE.
  - A CUSIP that is malformed, that no acceptance has, or whose issuing agent is not the addressee, is GAAA9ABB on the HDR. The check of a discount issuer's CUSIP against its maturity is not made.
  - The signon in an HDR or EOT is not held against the sender's. If the two records disagree, the journal has a warning.
  - A transaction that reaches 2,000 records is closed as failed. One with a record of an unknown type gets only the edits of single fields.
  - The limit of 401 holds for the drafts and commodities that a transaction sends, and for those that the acceptance would have after it. GAAA9AAE and AAAV9AAE are on the HDR, DAGC9AAE is on the last draft, and a wrong sum of valuations is on the draft's last commodity.
  - Drafts are applied in order, so one transaction can delete a draft and add it again. A delete's fields are edited as an add's are, except against the settlement date.
  - A modify replaces all the draft's fields. Commodity records replace its list. Without them the list is kept and must suit the new face value and type, and the commodity count is the list's length or zero.
  - The conditions of EAG09AAE are applied as printed, so a draft with indicator 2 keeps that indicator and its commodities until it is deleted. An added draft whose indicator and commodities disagree is accepted, with a warning in the journal.
  - A commodity is blank if it has no name, no place, and only zeros or blanks for its valuations. The first of a record is always edited. A number or a date that does not apply must be zeros, not blanks.
  - A state is the two-letter postal code of a US state, the District of Columbia or an inhabited territory. Countries take their ISO 3166 codes of two or three letters, so FR and FRA are one country. CA could be California or Canada, and a record with such a code passes if either reading lets it.
  - Where a country is allowed, a code that is neither state nor country is 9AAO. An origin and a destination that are each valid and do not go together are GADE9AAE.
  - A tenor is counted in calendar days, and one that starts from a date that the draft does not have is HAEC9AAE.
  - The trailer's and the CCFSUM's quantity and dollar totals are zero.
