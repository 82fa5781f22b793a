format: 1
guide: DTC guide 17.11

functions:
  - name: RAMPOS
    direction: output
    title: Custody positions under reorganization or redemption
    about: A participant's `certificates` in custody whose security is the target of one of the `offers`.
    audience: participant

layouts:
  - name: detail
    about: One certificate in custody
    length: 145
    when: { recordType: RAMPOS }
    fields:
      # The standard header, but for a filler in the place of the addressee.
      - { at: 1, length: 1, name: feedback, type: text, default: "*", about: Marks the record as output }
      - { at: 2, length: 1, name: testOrProduction, type: text, default: P, about: The environment, codes: { P: Production } }
      - { at: 3, length: 6, name: recordType, type: text, about: Names the record's layout }
      - { at: 9, length: 2, name: suffix, type: text, default: "01", about: Record suffix }
      - { at: 11, length: 2, name: version, type: text, default: "01", about: Version of the layout }
      - { at: 13, length: 6, name: userReference, type: text, about: Always blank }
      - { at: 19, length: 8, type: filler }
      - { at: 27, length: 1, name: fileIndicator, type: text, about: Always R, default: R, codes: { R: Reorganization or redemption } }
      - { at: 28, length: 2, name: countryCode, type: text, about: "The country part of an ISIN, not in use" }
      - { at: 30, length: 9, name: cusip, type: cusip, about: The security }
      - { at: 39, length: 1, name: checkDigit, type: text, about: "The check digit of an ISIN, not in use" }
      - { at: 40, length: 20, name: description, type: text, about: The security's short description }
      - { at: 60, length: 3, name: activity, type: text, about: "The kind of reorganization or redemption, such as 52" }
      - { at: 63, length: 8, name: criticalDate, type: date, format: ccyymmdd, about: The day by which the holder must act }
      - { at: 71, length: 7, name: boxLocation, type: text, about: The segregated account in which DTC keeps the certificate }
      - { at: 78, length: 20, name: customerAccount, type: text, about: The account of the participant's customer }
      - { at: 98, length: 8, name: participant, type: text, about: The participant for whom DTC holds it }
      - { at: 106, length: 13, name: quantity, type: number, about: Whole shares }
      - { at: 119, length: 7, name: fractionalQuantity, type: number, decimals: 7, about: The part of a share beyond them }
      - { at: 126, length: 20, type: filler }

fidelity:
  - "Misprint: the critical date is printed as cc/yy/mm/dd in a field of 8, and is written as ccyymmdd."
  - Each certificate is a record of its own. It is listed if it is in custody on the file's date and its security has a redemption ahead or is the target of an offer. An offer that is `historical`, paid or cancelled does not count.
  - For an offer, the activity is its activity code, and the critical date is its `end`, or zeros if it has none. Of several offers, the one shown is the next to end, else one with no end, else the last that ended.
  - The description is cut to 20 characters. Box and account are blank unless the certificate has them, and the fraction is always zero.
  - The guide gives no picture for the fractional quantity. It is read as seven decimals of a share.
  - For a redemption, the activity is M, FC, 76, 76P or 76D, and the critical date is the redemption's. Only the next one is shown.
