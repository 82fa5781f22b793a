format: 1
guide: DTC guide 8.02

functions:
  - name: DIREDA
    direction: output
    title: Expected dividend receipts
    about: >-
      The dividends and interest that DTC expects from a paying agent in the coming days, by security.
    audience: agent
    cf2Fill: zeros

layouts:
  - name: receipt
    about: One expected payment
    length: 75
    header: true
    fields:
      - { at: 27, length: 8, name: expectedPaymentDate, type: date, format: ccyymmdd, about: The day on which DTC expects the payment }
      - { at: 35, length: 8, name: dividendPaymentDate, type: date, format: ccyymmdd, about: The day on which the dividend is paid }
      - { at: 43, length: 2, name: paymentMethod, type: text, about: How the agent pays }
      - { at: 45, length: 12, name: cusip, type: cusip, fill: zeros, about: The security that pays }
      - { at: 57, length: 8, name: announcedPayDate, type: date, format: ccyymmdd, about: The pay date in the announcement }
      - at: 65
        length: 2
        name: functionType
        type: text
        about: The kind of benefit
        codes:
          "02": Stock split
          "06": Stock dividend
          "07": Cash on increased shares
          "08": Cash dividend
          "11": Spin-off of an ineligible stock
          "12": Spin-off of an eligible stock
          "13": Bond interest
          "14": "Setup of an optional dividend, in cash or stock"
          "15": Optional dividend taken in stock
          "16": Optional dividend of both 15 and 17
          "17": Optional dividend taken in cash
          "18": Optional dividend taken in stock
          "19": Cash option dividend
          "20": "Optional stock dividend, fractions rounded up"
          "21": "Optional stock dividend, fractions rounded up"
          "25": Pass-through of principal
          "30": Dividend reinvestment
          "35": Tax-exempt dividend
      - at: 67
        length: 1
        name: issueType
        type: text
        about: The kind of security
        codes:
          "0": Common or ordinary stock
          "1": Preferred stock
          "2": Warrant or right
          "3": Convertible bond
          "4": Unit
          "5": Municipal bond
          "6": Corporate or government debt
          "7": Mutual fund
          "8": Certificate
          "9": Foreign
          A: Other
          B: Option
          C: "Commodity, T-bill future or currency contract"
          D: Corporate unit trust
          E: Municipal unit trust
          F: "Over the counter, outside NASDAQ"
          G: Convertible preferred stock
          H: Treasury note
          I: Treasury bond
          J: Treasury bill
          K: Federal Home Loan Banks
          L: Federal Home Loan Mortgage Corporation
          M: Federal land banks
          "N": Federal National Mortgage Association
          O: Federal National Mortgage Association partnership
          P: Government National Mortgage Association
          R: Farmers Home Administration
          S: General Services Administration
          T: The twelve federal land banks
          U: The twelve federal international credit banks
          V: The thirteen banks for cooperatives
          W: International American Development Bank
          X: International Bank for Reconstruction and Development
          "Y": Export-Import Bank
          Z: "Other government, such as the Postal Service or the Tennessee Valley Authority"
      - { at: 68, length: 8, name: recordDate, type: date, format: ccyymmdd, about: Holders on this day get the benefit }

fidelity:
  - The layout may be incomplete. The text that we have stops after position 75, and speaks of control numbers, of which the record has none. Nor has it any amount.
  - "Misprints: positions 35 to 42 are described as an agent, and are read as the date that their name says. Function type 07 is cash on increased shares."
  - The guide gives no form for the 12-byte security number and no payment methods. We write 00, the CUSIP and 0, and FW (wire) or CK (check).
  - A distribution is listed on each of the five business days before it is payable. If banks are closed on that day, the payment dates are the next on which they are open.
  - The names of issue types U and W look misprinted, and are kept as the guide has them.
