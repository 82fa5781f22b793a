format: 1
guide: DTC guide 13.09

functions:
  - name: IDMSTR
    direction: output
    title: TradeSuite ID master file changes
    about: >-
      The institutions, banks and brokers whose entries in the TradeSuite ID master file have changed.
    audience: all

layouts:
  - name: user
    about: One ID user's domestic or international entry
    length: 300
    fields:
      - at: 1
        length: 2
        name: userType
        type: digits
        about: The kind of user
        codes:
          "01": Institution
          "02": Agent bank
          "03": Broker or dealer
          "04": Interested party
          "05": Group user
          "06": Sub-custodian
      - { at: 3, length: 8, name: userNumber, type: digits, about: The user's FINS number }
      - { at: 11, length: 8, name: clearingMember, type: digits, about: "The participant, or an institution's agent bank, that clears for it. Not for types 04 to 06" }
      - at: 19
        length: 1
        name: reach
        type: text
        about: Where the user trades
        codes: { "0": Domestic only, "1": International only, "2": "Both, with a record for each" }
      - at: 20
        length: 1
        name: informationType
        type: text
        about: The side that this record describes
        codes: { "0": Domestic, "1": International }
      - at: 21
        length: 1
        name: mailConfirmAgreement
        type: text
        about: Whether DTC's confirm is notice enough
        codes: { "Y": Agreed, "N": Not agreed, "": Not known }
      - { at: 22, length: 8, name: thirdPartyDesignator, type: text, about: The receiver's ID at another depository }
      - { at: 30, length: 40, name: userName, type: text, about: The user's name }
      - at: 70
        length: 1
        name: status
        type: text
        about: What the user may do
        codes: { "0": Full use, "1": "Confirms only, for institutions", "2": Inactive }
      - at: 71
        length: 1
        name: deleteTag
        type: text
        about: Whether the entry is on its way out
        codes: { "0": Active, "1": Delete pending }
      - at: 72
        length: 1
        name: cnsOption
        type: text
        about: Use of Continuous Net Settlement
        codes: { "0": None, "1": CNS, "2": Prime broker CNS }
      - at: 73
        length: 1
        name: depositorySubmitter
        type: text
        about: The depository that submits for the user
        codes: { "0": None, "1": MSTC, "2": PHLX }
      - { at: 74, length: 16, name: agentInternalAccount, type: text, about: "The user's account at its agent, for types 01 to 03 only" }
      - { at: 90, length: 40, name: contactName, type: text, about: Whom to ask }
      - { at: 130, length: 40, name: address1, type: text, about: The contact's street address }
      - { at: 170, length: 40, name: address2, type: text, about: "Floor, suite or more of the address" }
      - { at: 210, length: 40, name: city, type: text, about: The contact's city }
      - { at: 250, length: 2, name: state, type: text, about: The contact's state }
      - { at: 252, length: 15, name: postalCode, type: text, about: The contact's postal code }
      - { at: 267, length: 2, name: countryCode, type: text, about: The contact's country }
      - { at: 269, length: 32, type: filler }

fidelity:
  - Clearing Member Number is zeros where it does not apply.
  - The file holds the day's changes alone. A user who trades at home and abroad has a record for each, and the international one has its address abroad if its row gives one.
