format: 1
guide: DTC guide 7.3

functions:
  - name: DTFLGD
    direction: output
    title: Legal deposits
    about: >-
      The legal deposits that DTC or the transfer agent has cleared or rejected.
    audience: participant

layouts:
  - name: inTransfer
    about: A deposit that DTC has passed to the transfer agent
    length: 100
    when: { recordType: "0" }
    fields:
      - { at: 1, length: 8, name: participant, type: digits, about: The participant that made the deposit }
      - at: 9
        length: 1
        name: recordType
        type: text
        about: What became of the deposit
        codes: { "0": Cleared by DTC }
      - { at: 10, length: 9, name: cusip, type: cusip, about: The security that was deposited }
      - { at: 19, length: 15, name: reference, type: text, about: The participant's own ID for the deposit }
      - { at: 34, length: 7, type: filler, fill: zeros }
      - { at: 41, length: 6, name: inTransferDate, type: date, format: mmddyy, about: The day on which it went into transfer }
      - { at: 47, length: 9, name: quantity, type: number, about: Whole shares deposited }
      - { at: 56, length: 5, name: fractionalDenomination, type: number, about: The denomination of a fractional share }
      - { at: 61, length: 40, type: filler }

  - name: outTransfer
    about: A deposit that the transfer agent has cleared
    length: 100
    when: { recordType: "1" }
    fields:
      - { at: 1, length: 8, name: participant, type: digits, about: The participant that made the deposit }
      - at: 9
        length: 1
        name: recordType
        type: text
        about: What became of the deposit
        codes: { "1": Cleared by the transfer agent }
      - { at: 10, length: 9, name: cusip, type: cusip, about: The security that was deposited }
      - { at: 19, length: 15, name: reference, type: text, about: The participant's own ID for the deposit }
      - { at: 34, length: 7, type: filler, fill: zeros }
      - { at: 41, length: 6, name: inTransferDate, type: date, format: mmddyy, about: The day on which it went into transfer }
      - { at: 47, length: 6, name: outTransferDate, type: date, format: mmddyy, about: The day on which it came out of transfer }
      - { at: 53, length: 6, name: issueDate, type: date, format: mmddyy, about: The day on which the new certificate was issued }
      - { at: 59, length: 9, name: quantity, type: number, about: Whole shares deposited }
      - { at: 68, length: 5, name: fractionalDenomination, type: number, about: The denomination of a fractional share }
      - { at: 73, length: 28, type: filler }

  - name: dtcReject
    about: A deposit that DTC has rejected
    length: 100
    when: { recordType: "2" }
    fields:
      - { at: 1, length: 8, name: participant, type: digits, about: The participant that made the deposit }
      - at: 9
        length: 1
        name: recordType
        type: text
        about: What became of the deposit
        codes: { "2": Rejected by DTC }
      - { at: 10, length: 9, name: cusip, type: cusip, about: The security that was deposited }
      - { at: 19, length: 15, name: reference, type: text, about: The participant's own ID for the deposit }
      - { at: 34, length: 7, type: filler, fill: zeros }
      - { at: 41, length: 6, name: inTransferDate, type: date, format: mmddyy, about: The day on which it went into transfer }
      - { at: 47, length: 6, name: rejectionDate, type: date, format: mmddyy, about: The day of the rejection }
      - { at: 53, length: 28, name: rejectionMessage, type: text, about: Why it was rejected }
      - { at: 81, length: 9, name: quantity, type: number, about: Whole shares deposited }
      - { at: 90, length: 5, name: fractionalDenomination, type: number, about: The denomination of a fractional share }
      - { at: 95, length: 6, type: filler }

  - name: agentReject
    about: A deposit that the transfer agent has rejected
    length: 100
    when: { recordType: "3" }
    fields:
      - { at: 1, length: 8, name: participant, type: digits, about: The participant that made the deposit }
      - at: 9
        length: 1
        name: recordType
        type: text
        about: What became of the deposit
        codes: { "3": Rejected by the transfer agent }
      - { at: 10, length: 9, name: cusip, type: cusip, about: The security that was deposited }
      - { at: 19, length: 15, name: reference, type: text, about: The participant's own ID for the deposit }
      - { at: 34, length: 7, type: filler, fill: zeros }
      - { at: 41, length: 6, name: inTransferDate, type: date, format: mmddyy, about: The day on which it went into transfer }
      - { at: 47, length: 6, name: rejectionDate, type: date, format: mmddyy, about: The day of the rejection }
      - { at: 53, length: 28, name: rejectionMessage, type: text, about: Why it was rejected }
      - { at: 81, length: 9, name: quantity, type: number, about: Whole shares deposited }
      - { at: 90, length: 5, name: fractionalDenomination, type: number, about: The denomination of a fractional share }
      - { at: 95, length: 6, type: filler }

fidelity:
  - "Misprints: the six-byte dates, printed mmddy and mmdyy, are mmddyy. Type 2's Fractional Share Denominator is the Denomination of the other types."
  - The file reports the steps of the previous business day. A deposit that DTC rejects on the day that it is made has no type 0.
  - The guide does not say how a fractional denomination is written. We write zeros, also for a deposit that has a `fraction`.
