# A made-up output file.
format: 1
functions:
  - name: FEEDUE
    direction: output
    title: Custody fees due
    audience: participant
    window: { opens: "07:00", closes: "next 06:00" }
    rows:
      - { for: 2001, cusip: 99000A109, fee: "12.50" }
      - { for: 2003, cusip: 99000D103, fee: "-3.75" }
layouts:
  - name: fee
    length: 44
    header: true
    fields:
      - { at: 27, length: 9, name: cusip, type: cusip }
      - { at: 36, length: 9, name: fee, type: signed, decimals: 2, about: Negative for a rebate }
