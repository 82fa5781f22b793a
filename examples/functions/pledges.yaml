# A made-up input function.
format: 1
functions:
  - name: PLG5
    direction: input
    title: Pledges
    mdhName: PLG1
    window: { opens: "08:00", closes: "17:00" }
    totals: { quantity: shares }
layouts:
  - name: pledge
    length: 45
    header: true
    recordType: PLEDGE
    fields:
      - { at: 27, length: 9, name: cusip, type: cusip, edits: { checkDigit: GAAA9AA1 } }
      - { at: 36, length: 9, name: shares, type: number, edits: { numeric: DABB9AAF, nonZero: DABB9AAH } }
      - { at: 45, length: 1, name: purpose, type: text, codes: { L: Loan, M: Margin }, edits: { oneOf: EZZZ9AAE } }
errors:
  - { code: GAAA9AA1, text: The CUSIP or its check digit is wrong, fix: Correct columns 27-35 }
  - { code: DABB9AAF, text: The shares are not numeric }
  - { code: DABB9AAH, text: No shares are pledged }
  - { code: EZZZ9AAE, text: The purpose is neither L nor M }
