format: 1
guide: DTC guide 13.12

functions:
  - name: DRIMAS
    direction: output
    title: Restricted denomination issues master file
    about: Every eligible security that has a `minimum`, in CUSIP order.
    audience: all

layouts:
  - name: detail
    about: One eligible security with restricted denominations
    length: 100
    header: true
    fields:
      - { at: 27, length: 2, type: filler }
      - { at: 29, length: 9, name: cusip, type: cusip, about: The security }
      - { at: 38, length: 1, type: filler }
      - { at: 39, length: 9, name: minimumQuantity, type: number, about: Smallest quantity allowed }
      - { at: 48, length: 9, name: incrementQuantity, type: number, about: The step between quantities above that }
      - at: 57
        length: 1
        name: minimumAuthorizedAmount
        type: text
        about: "The MAA flag, set for debt with a minimum of 100,000 or more"
        codes: { "0": Not enforced, "1": Enforced }
      - { at: 58, length: 43, type: filler }

fidelity:
  - "Misprints: Minimum Share Quality is a quantity. The guide's overview mentions an eligibility flag, which its record does not have."
  - The file is cut at 23:00 on the business day, and opens at 06:00 on the calendar day after. It closes at 16:00 on the next business day, as the guide's section 2.3 has it, though section 2.4 keeps a file open around a holiday until it is replaced.
  - A security with a `minimum` and no `increment` shows an increment of 1.
