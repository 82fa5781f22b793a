format: 1
guide: DTC guide 13.05

functions:
  - name: ELPA
    direction: output
    title: Eligible participants
    about: Every participant, in the order of their numbers.
    audience: all

layouts:
  - name: detail
    about: One participant
    length: 30
    fields:
      - { at: 1, length: 1, name: recordType, type: text, about: Always 1, default: "1", codes: { "1": Participant } }
      - { at: 2, length: 4, name: participant, type: text, about: The participant's number in its short form }
      - { at: 6, length: 10, name: description, type: text, about: The start of the participant's name }
      - at: 16
        length: 1
        name: sdfsEligible
        type: text
        about: Whether it can take valued deliver orders and payment orders in same-day funds
        codes: { "0": Not eligible, "1": Eligible }
      - at: 17
        length: 1
        name: valuedReceiveChill
        type: text
        about: Whether its valued Fed book-entry receives are stopped
        codes: { N: Not chilled, Y: Chilled }
      - at: 18
        length: 1
        name: freeReceiveChill
        type: text
        about: Whether its free Fed book-entry receives are stopped
        codes: { N: Not chilled, Y: Chilled }
      - { at: 19, length: 12, type: filler, fill: low-values }

fidelity:
  - A participant's number is shown by its last four digits, or by its letter and last three, and its name by the first 10 characters.
  - A `locked` participant is listed as not eligible for SDFS. A `chilled` one has both receive chills.
