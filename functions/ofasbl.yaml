format: 1
guide: DTC guide 14.02

functions:
  - name: OFASBL
    direction: output
    title: FAST daily balances
    about: >-
      For each of a transfer agent's FAST securities, the previous business day's balances, followed by the deposits
      and withdrawals that moved them.
    audience: agent

layouts:
  - name: balance
    about: One security's balances and totals
    length: 142
    when: { recordType: "1" }
    fields:
      - { at: 1, length: 4, name: transferAgent, type: digits, about: The agent's four-digit number }
      - { at: 5, length: 2, type: filler }
      - { at: 7, length: 9, name: cusip, type: cusip, about: The FAST security }
      - { at: 16, length: 1, type: filler }
      - { at: 17, length: 1, name: recordType, type: text, about: Tells the two records apart, codes: { "1": Balance } }
      - { at: 18, length: 5, type: filler, fill: zeros }
      - { at: 23, length: 6, name: businessDate, type: date, format: yymmdd, about: The day whose close is reported }
      - { at: 29, length: 13, name: openingBalance, type: number, about: Whole shares at the start of the day }
      - { at: 42, length: 13, name: totalDebits, type: number, about: Whole shares debited during the day }
      - { at: 55, length: 13, name: totalCredits, type: number, about: Whole shares credited during the day }
      - { at: 68, length: 13, name: closingBalance, type: number, about: Whole shares at the end of the day }
      - { at: 81, length: 5, name: openingFraction, type: number, decimals: 5, about: The part of a share beyond the opening balance }
      - { at: 86, length: 5, name: debitFraction, type: number, decimals: 5, about: The part of a share beyond the total debits }
      - { at: 91, length: 5, name: creditFraction, type: number, decimals: 5, about: The part of a share beyond the total credits }
      - { at: 96, length: 5, name: closingFraction, type: number, decimals: 5, about: The part of a share beyond the closing balance }
      - { at: 101, length: 8, name: expandedTransferAgent, type: digits, about: The agent's eight-digit number }
      - { at: 109, length: 18, name: currentValue, type: signed, decimals: 5, about: "The balance's value. A bond's has 2 decimals, so it is 1,000 times what is decoded" }
      - { at: 127, length: 16, type: filler }

  - name: activity
    about: One movement of the balance before it
    length: 142
    when: { recordType: "2" }
    fields:
      - { at: 1, length: 4, name: transferAgent, type: digits, about: The agent's four-digit number }
      - { at: 5, length: 2, type: filler }
      - { at: 7, length: 9, name: cusip, type: cusip, about: The FAST security }
      - { at: 16, length: 1, type: filler }
      - at: 17
        length: 1
        name: recordType
        type: text
        about: Tells the two records apart
        codes: { "2": Activity }
      - { at: 18, length: 5, name: sequence, type: number, about: Counts up within one balance }
      - { at: 23, length: 3, type: filler }
      - { at: 26, length: 6, name: businessDate, type: date, format: yymmdd, about: The day whose close is reported }
      - { at: 32, length: 15, name: sclId, type: text, about: The ID of the shipment control list }
      - { at: 47, length: 13, name: debit, type: number, about: Whole shares debited }
      - { at: 60, length: 13, name: credit, type: number, about: Whole shares credited }
      - { at: 73, length: 5, name: debitFraction, type: number, decimals: 5, about: The part of a share beyond the debit }
      - { at: 78, length: 5, name: creditFraction, type: number, decimals: 5, about: The part of a share beyond the credit }
      - { at: 83, length: 8, name: expandedTransferAgent, type: digits, about: The agent's eight-digit number }
      - { at: 91, length: 52, type: filler }

fidelity:
  - "Misprints: the records are 142 bytes, as their tables add up, and the 80 bytes in the guide's text is out of date. The filler at 127 has its name and format swapped."
  - Current Value has 5 decimals for shares and 2 for bonds, and nothing in the record says which. It is always decoded with 5. We write it as the guide says, and take it to be the closing balance at the day's price.
  - The fractional fields have no picture. They are read as five decimals of a share. They come from the `fraction` of deposits and withdrawals, and a total carries into the whole shares.
  - The four-digit agent number is the last four digits of the expanded one.
  - A FAST security is listed if its row has `fast` or `fastBalance`, once its balance has moved, or if the scenario has `generate`.
  - A balance has no sign, so a debit of more than the balance leaves zero. A pre-refunding or a defeasance does not show.
