format: 1
guide: DTC guide 13.08

functions:
  - name: DTFRDI
    direction: output
    title: Restricted denomination issues
    about: Every security that has a `minimum`, whether DTC holds it eligible or not, in CUSIP order.
    audience: all

layouts:
  - name: detail
    about: One security with restricted denominations
    length: 46
    fields:
      - { at: 1, length: 2, type: filler }
      - { at: 3, length: 9, name: cusip, type: cusip, about: The security }
      - { at: 12, length: 1, type: filler }
      - { at: 13, length: 14, type: filler, fill: zeros }
      - at: 27
        length: 1
        name: eligible
        type: text
        about: Whether DTC handles the security
        codes: { E: Eligible, N: Not eligible }
      - { at: 28, length: 9, name: minimumQuantity, type: number, about: Smallest quantity allowed }
      - { at: 37, length: 9, name: incrementQuantity, type: number, about: The step between quantities above that }
      - at: 46
        length: 1
        name: minimumAuthorizedAmount
        type: text
        about: Whether DTC enforces the minimum as a minimum authorized amount (MAA)
        codes: { "0": Not enforced, "1": Enforced }

fidelity:
  - "Misprint: MMA is read as MAA."
  - The MAA flag follows the rule in the DRIMAS guide. It is 1 for a debt issue whose minimum is 100,000 or more.
  - A security with a `minimum` and no `increment` shows an increment of 1.
  - The numeric filler at 13 holds zeros, and the other fillers blanks.
