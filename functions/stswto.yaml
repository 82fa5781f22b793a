format: 1
guide: DTC guide 6.11

functions:
  - name: STSWTO
    direction: output
    title: Completed withdrawals by transfer
    about: >-
      The withdrawals by transfer that came back from the transfer agent, or were mailed to the customer, during the
      day.
    audience: participant

layouts:
  - name: transfer
    about: One completed withdrawal
    length: 80
    fields:
      - { at: 1, length: 4, name: participant, type: digits, about: The participant's four-digit number }
      - { at: 5, length: 9, name: cusip, type: cusip, about: The security that was withdrawn }
      - { at: 14, length: 6, name: outTransferDate, type: date, format: mmddyy, about: The day on which it came out of transfer }
      - { at: 20, length: 11, type: filler, fill: zeros }
      - { at: 31, length: 15, name: reference, type: text, about: The participant's own ID for the withdrawal }
      - at: 46
        length: 1
        name: directMail
        type: text
        about: Who mails the certificate to the customer
        codes: { "0": Not direct mail, "1": Not direct mail, "2": The depository (DMD), "3": The agent (DMA) }
      - { at: 47, length: 13, name: quantity, type: number, about: Shares withdrawn }
      - { at: 60, length: 21, type: filler }

fidelity:
  - A participant number of more than four digits is shown by its last four.
