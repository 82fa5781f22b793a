format: 1
guide: DTC guide 7.6

functions:
  - name: STDEPI
    direction: output
    title: Status of deposits
    about: >-
      Where each of a participant's open deposits stands, with the messages about it.
    audience: participant

layouts:
  - name: deposit
    about: One open deposit
    length: 388
    header: true
    fields:
      - { at: 27, length: 12, name: cusip, type: cusip, country: US, fill: zeros, about: The security that was deposited }
      - { at: 39, length: 20, name: description, type: text, about: The security's description }
      - { at: 59, length: 6, name: depositDate, type: date, format: yymmdd, about: The day of the deposit }
      - { at: 65, length: 11, name: quantity, type: number, about: Shares or bonds deposited }
      - { at: 76, length: 13, name: value, type: number, decimals: 2, about: "What the deposit is worth, in dollars" }
      - at: 89
        length: 1
        name: depositType
        type: text
        about: The kind of deposit
        codes: { L: Legal, R: Regular }
      - at: 90
        length: 3
        name: status
        type: text
        about: Where the deposit stands
        codes: { STP: Stopped, PDR: Reject pending, "I/T": In transfer, AGD: Aging }
      - { at: 93, length: 6, name: statusDate, type: date, format: yymmdd, about: The day on which it got this status }
      - at: 99
        length: 6
        name: fast
        type: text
        about: Whether the security is in the FAST program
        codes: { FAST: In FAST, "N/FAST": Not in FAST }
      - { at: 105, length: 20, name: message, type: text, about: More about the status }
      - { at: 125, length: 6, name: messageDate, type: date, format: yymmdd, about: The day of the message }
      - { at: 131, length: 225, name: agingMessage, type: text, about: "What research has found, with status AGD only" }
      - { at: 356, length: 6, name: agingMessageDate, type: date, format: yymmdd, about: The day of the aging message }
      - { at: 362, length: 5, name: fractionalQuantity, type: number, decimals: 5, about: The part of a share beyond the quantity }
      - { at: 367, length: 22, type: filler }

fidelity:
  - The guide gives no pictures for Value and Fractional Share Quantity. They are read as dollars and cents, and as five decimals of a share. The value is that of the whole shares.
  - A date that does not apply is zeros.
  - The file shows the deposits open at the end of the previous business day. One is aging from its fifth business day in transfer. The messages are ours.
