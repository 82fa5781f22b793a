format: 1
guide: DTC guide 11.04

functions:
  - name: POR5
    direction: input
    title: Money market balance confirmations
    about: >-
      A paying agent confirms what it owes on money market instruments for one day, for one aggregate or for all.
      Days are confirmed oldest first. The `mmiBalances` collection shows which balances are confirmed.
    mdhName: POR1

layouts:
  - name: confirmation
    about: One confirmation
    length: 73
    header: true
    recordType: PORCNF
    fields:
      - at: 27
        length: 8
        name: reportDate
        type: date
        format: ccyymmdd
        about: The day that the balance is for
        edits: { required: BABA9ABD, nonZero: BABA9ABD, numeric: BABA9AAF, date: BABA9AAJ, notFuture: BABA9ABL }
      - at: 35
        length: 8
        name: payingAgent
        type: digits
        about: The participant whose balance it is
        edits: { required: CAAK9ABD, nonZero: CAAK9ABD, numeric: CAAK9AAF }
      - at: 43
        length: 8
        name: confirmationDate
        type: date
        format: ccyymmdd
        about: The day on which the agent agreed the balance
        edits: { required: BABB9ABD, nonZero: BABB9ABD, numeric: BABB9AAF, date: BABB9AAJ, notFuture: BABB9ABL }
      - { at: 51, length: 20, name: confirmedBy, type: text, about: Who agreed it, edits: { required: HAAJ9ABD } }
      - at: 71
        length: 3
        name: aggregate
        type: text
        about: A group of instrument types, such as ME or MU, or ALL for every group
        edits: { required: HAAK9ABD }

errors:
  - { code: BABA9AAF, text: The report date is not numeric, fix: Write it as CCYYMMDD in columns 27-34 }
  - { code: BABA9AAJ, text: The report date is not on the calendar, fix: Check the month and day of CCYYMMDD }
  - code: BABA9ABB
    name: balanceUnknown
    field: reportDate
    text: The agent has no balance for this report date and aggregate
    fix: Give a date and an aggregate for which DTC reported a balance
  - { code: BABA9ABD, text: The report date is blank or zero, fix: Put the balance's date in columns 27-34 }
  - { code: BABA9ABL, text: The report date is in the future, fix: Give today or an earlier day }
  - code: BABARAAA
    name: confirmedBeforeReport
    text: The report date is later than the confirmation date
    fix: Give a confirmation date on or after the report date
  - code: BABARAAB
    name: earlierUnconfirmed
    field: reportDate
    text: The agent has not yet confirmed a balance of an earlier day
    fix: Confirm the earlier day first, which may be done higher up in the same file
  - { code: BABB9AAF, text: The confirmation date is not numeric, fix: Write it as CCYYMMDD in columns 43-50 }
  - { code: BABB9AAJ, text: The confirmation date is not on the calendar, fix: Check the month and day of CCYYMMDD }
  - { code: BABB9ABD, text: The confirmation date is blank or zero, fix: Put the date in columns 43-50 }
  - { code: BABB9ABL, text: The confirmation date is in the future, fix: Give today or an earlier day }
  - code: CAAK9AAA
    name: agentInvalid
    field: payingAgent
    text: The participant is no paying agent, or is not one that the signon acts for
    fix: Give the paying agent's own number, and send under a signon that acts for it
  - { code: CAAK9AAF, text: The paying agent is not numeric, fix: Give 8 digits with leading zeros }
  - code: CAAK9AAT
    name: agentUnknown
    field: payingAgent
    text: No participant has the paying agent's number
    fix: Correct the number in columns 35-42
  - { code: CAAK9ABD, text: The paying agent is blank or zero, fix: Put its number in columns 35-42 }
  - { code: HAAJ9ABD, text: The name of who confirmed is blank, fix: Put a name in columns 51-70 }
  - code: HAAK9AAA
    name: aggregateInvalid
    field: aggregate
    text: No aggregate has this name
    fix: Give ME, MU, ALL or another aggregate of the scenario, left-aligned and in capitals
  - { code: HAAK9ABD, text: The aggregate is blank, fix: Put its name or ALL in columns 71-73 }

fidelity:
  - The window opens at midnight. The guide gives only the cutoff, 15:00.
  - The aggregates are ME, MU and any that a row of `mmiBalances` has.
  - ALL confirms each of the agent's balances of the report date, and gets BABA9ABB if there is none.
  - BABARAAB is raised by an earlier unconfirmed balance of the same aggregate or, for ALL, of any aggregate.
  - Confirming a balance again is accepted and changes nothing.
  - A participant that is no paying agent, or that the signon does not act for, is CAAK9AAA.
  - A date or a paying agent of all zeros counts as missing.
  - The trailer's and the CCFSUM's quantity and dollar totals are zero.
