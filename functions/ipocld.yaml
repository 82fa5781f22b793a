format: 1
guide: DTC guide 15.01

functions:
  - name: IPOCLD
    direction: output
    title: IPO tracking by customer
    about: >-
      What each of a participant's customers holds of a newly issued security: shares tracked from the offering, and
      free ones.
    audience: participant

layouts:
  - name: ipo
    about: A customer's shares from the offering
    length: 168
    header: true
    when: { detailType: I }
    fields:
      - at: 27
        length: 1
        name: detailType
        type: text
        about: Tells the two records apart
        codes: { I: IPO shares }
      - { at: 28, length: 12, name: cusip, type: cusip, fill: zeros, about: The new issue }
      - { at: 40, length: 8, name: participant, type: digits, about: The custodian of the customer's shares }
      - { at: 48, length: 8, name: idAgent, type: text, about: "The custodian's ID agent number, if it is an agent bank" }
      - { at: 56, length: 12, name: internalAccount, type: text, about: The customer's account at the participant }
      - { at: 68, length: 8, name: syndicateMember, type: digits, about: The participant in the syndicate that placed the shares }
      - { at: 76, length: 8, name: correspondentAccount, type: text, about: The broker's or clearing bank's account for a correspondent }
      - { at: 84, length: 12, name: brokerInternalAccount, type: digits, about: The customer's account at the executing broker }
      - at: 96
        length: 1
        name: directConcession
        type: text
        about: Whether the shares came by a directed concession
        codes: { "Y": Directed, "N": Not directed }
      - at: 97
        length: 1
        name: reasonTrack
        type: text
        about: Why the shares are tracked here
        codes: { "1": Customer account transfer, "": No special reason }
      - { at: 98, length: 13, name: allocatedQuantity, type: signed, about: Whole shares allocated }
      - { at: 111, length: 7, name: allocatedFraction, type: signed, decimals: 7, about: The part of a share beyond those allocated }
      - { at: 118, length: 13, name: availableQuantity, type: signed, about: Whole shares still held }
      - { at: 131, length: 7, name: availableFraction, type: signed, decimals: 7, about: The part of a share beyond those still held }
      - { at: 138, length: 13, name: flippedQuantity, type: signed, about: Whole shares sold on }
      - { at: 151, length: 7, name: flippedFraction, type: signed, decimals: 7, about: The part of a share beyond those sold on }
      - { at: 158, length: 8, name: creationDate, type: date, format: ccyymmdd, about: The day on which the file was made }
      - { at: 166, length: 3, type: filler }

  - name: free
    about: A customer's shares that are not tracked
    length: 168
    header: true
    when: { detailType: F }
    fields:
      - at: 27
        length: 1
        name: detailType
        type: text
        about: Tells the two records apart
        codes: { F: Free shares }
      - { at: 28, length: 12, name: cusip, type: cusip, fill: zeros, about: The new issue }
      - { at: 40, length: 8, name: participant, type: digits, about: The custodian of the customer's shares }
      - { at: 48, length: 8, name: idAgent, type: text, about: "The custodian's ID agent number, if it is an agent bank" }
      - { at: 56, length: 12, name: internalAccount, type: text, about: The customer's account at the participant }
      - { at: 68, length: 13, name: freeQuantity, type: signed, about: Whole free shares }
      - { at: 81, length: 7, name: freeFraction, type: signed, decimals: 7, about: The part of a share beyond them }
      - { at: 88, length: 8, name: creationDate, type: date, format: ccyymmdd, about: The day on which the file was made }
      - { at: 96, length: 73, type: filler }

fidelity:
  - "Misprints: both creation dates, printed ccyyymmdd and ccmmyydd, are ccyymmdd."
  - Reason Track is 1 for an account that is `transferred`. The fractions are always zero.
  - Available is allocated less flipped, and is negative for a customer who sold more than was allocated.
