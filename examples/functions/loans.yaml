# A made-up input function that consults the host's state.
format: 1
functions:
  - name: LON5
    direction: input
    title: Stock loans
    mdhName: LON1
    window: { opens: "08:00", closes: "15:00" }
    cutoffError: AZZZ9LAT
layouts:
  - name: loan
    length: 44
    header: true
    recordType: STLOAN
    fields:
      - { at: 27, length: 9, name: cusip, type: cusip, edits: { known: { in: securities, error: GAAA9UNK } } }
      - { at: 36, length: 1, name: kind, type: text, codes: { L: Lend, R: Recall from every borrower } }
      - at: 37
        length: 8
        name: borrower
        type: digits
        edits: { known: { in: participants, error: CAAB9UNK } }
        editsWhen: { kind: L }
errors:
  - { code: GAAA9UNK, text: No security has this CUSIP }
  - { code: CAAB9UNK, text: The borrower is not a participant }
  - { code: AZZZ9LAT, text: Loans are closed for the day }
