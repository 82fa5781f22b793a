format: 1
guide: DTC guide 9.15

functions:
  - name: RDCERT
    direction: output
    title: Called certificates of partial redemptions
    about: >-
      The certificates in a participant's custody that a partial call, pre-refunding or defeasance has drawn.
    audience: participant

layouts:
  - name: certificate
    about: One called certificate
    length: 305
    when: { recordType: RDCERT }
    fields:
      - { at: 1, length: 1, name: feedback, type: text, default: "*", about: "Always *, for output" }
      - at: 2
        length: 1
        name: testOrProduction
        type: text
        default: P
        about: The environment that the record comes from
        codes: { P: Production, T: Test }
      - { at: 3, length: 6, name: recordType, type: text, about: Always RDCERT }
      - { at: 9, length: 2, name: suffix, type: text, default: "01", about: "Record suffix, always 01" }
      - { at: 11, length: 2, name: version, type: text, default: "01", about: "Version of the layout, always 01" }
      - { at: 13, length: 6, name: userReference, type: text, about: Always blank }
      - { at: 19, length: 8, type: filler }
      - { at: 27, length: 8, name: participant, type: digits, about: The participant that holds the certificate }
      - at: 35
        length: 3
        name: activity
        type: text
        about: The kind of event
        codes: { "76": Partial call, "76P": Partial pre-refunding, "76D": Partial defeasance }
      - { at: 38, length: 2, name: countryCode, type: text, about: Unused }
      - { at: 40, length: 9, name: cusip, type: cusip, about: The security that is called }
      - { at: 49, length: 1, name: checkDigit, type: text, about: "The international check digit, unused" }
      - { at: 50, length: 48, name: description, type: text, about: The security's description }
      - { at: 98, length: 20, name: customerAccount, type: text, about: The custody customer's account }
      - { at: 118, length: 8, name: createDate, type: date, format: mmddccyy, about: The day on which the record was made }
      - { at: 126, length: 8, name: publicationDate, type: date, format: mmddccyy, about: The day on which the call was published }
      - { at: 134, length: 12, name: certificateNumber, type: text, about: The certificate's number }
      - { at: 146, length: 10, name: certificateQuantity, type: number, about: The certificate's whole quantity }
      - { at: 156, length: 10, name: calledQuantity, type: number, about: The part of it that is called }
      - { at: 166, length: 3, name: boxLocation, type: digits, about: The segregation account at DTC }
      - { at: 169, length: 8, name: redemptionDate, type: date, format: mmddccyy, about: The day of the redemption }
      - { at: 177, length: 2, name: preRefundedCountryCode, type: text, about: Country code of the pre-refunded part }
      - { at: 179, length: 9, name: preRefundedCusip, type: cusip, about: "The CUSIP of the pre-refunded part, with activity 76P only" }
      - { at: 188, length: 1, name: preRefundedCheckDigit, type: text, about: International check digit of the pre-refunded part }
      - at: 189
        length: 1
        name: preRefundedIsContra
        type: text
        about: What kind of CUSIP the pre-refunded part has
        codes: { "Y": A contra CUSIP, "N": Its real CUSIP }
      - { at: 190, length: 48, name: preRefundedDescription, type: text, about: The description of the pre-refunded part }
      - { at: 238, length: 8, name: newMaturityDate, type: date, format: mmddccyy, about: The day on which the pre-refunded part now matures }
      - { at: 246, length: 2, name: unrefundedCountryCode, type: text, about: Country code of the unrefunded part }
      - { at: 248, length: 9, name: unrefundedCusip, type: cusip, about: "The CUSIP of the unrefunded part, with activity 76P only" }
      - { at: 257, length: 1, name: unrefundedCheckDigit, type: text, about: International check digit of the unrefunded part }
      - at: 258
        length: 1
        name: unrefundedIsContra
        type: text
        about: What kind of CUSIP the unrefunded part has
        codes: { "Y": A contra CUSIP, "N": Its real CUSIP }
      - { at: 259, length: 2, name: defeasedCountryCode, type: text, about: Country code of the defeased part }
      - { at: 261, length: 9, name: defeasedCusip, type: cusip, about: "The CUSIP of the defeased part, with activity 76D only" }
      - { at: 270, length: 1, name: defeasedCheckDigit, type: text, about: International check digit of the defeased part }
      - at: 271
        length: 1
        name: defeasedIsContra
        type: text
        about: What kind of CUSIP the defeased part has
        codes: { "Y": A contra CUSIP, "N": Its real CUSIP }
      - { at: 272, length: 2, name: undefeasedCountryCode, type: text, about: Country code of the undefeased part }
      - { at: 274, length: 9, name: undefeasedCusip, type: cusip, about: "The CUSIP of the undefeased part, with activity 76D only" }
      - { at: 283, length: 1, name: undefeasedCheckDigit, type: text, about: International check digit of the undefeased part }
      - at: 284
        length: 1
        name: undefeasedIsContra
        type: text
        about: What kind of CUSIP the undefeased part has
        codes: { "Y": A contra CUSIP, "N": Its real CUSIP }
      - { at: 285, length: 1, name: detailType, type: text, about: "A second record type, whose values are not published" }
      - { at: 286, length: 20, type: filler }

fidelity:
  - "Misprint: Non-Def CUSIP at 274 is 9 long, printed as 0."
  - The guide names activities 76P and 76D only. 76 for a plain partial call is our choice.
  - The guide gives no values for the Record Type at 285, the country codes or the international check digits. We leave them blank.
  - There is no lottery. Every certificate in custody is called in the same proportion as the issue, in whole denominations and at least one. Its row in `certificates` stays as it is, and only a redemption in full closes it.
