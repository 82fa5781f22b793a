# A made-up output file that follows the host's state.
format: 1
functions:
  - name: HOLDNG
    direction: output
    title: Holdings at the close
    audience: participant
    window: { opens: "17:00", closes: "next 16:00" }
    mailbox: true
    from: { collection: positions, for: participant, fields: { cusip: cusip, shares: quantity } }
layouts:
  - name: holding
    length: 48
    header: true
    fields:
      - { at: 27, length: 9, name: cusip, type: cusip }
      - { at: 36, length: 13, name: shares, type: number }
