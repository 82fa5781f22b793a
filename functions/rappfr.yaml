format: 1
guide: DTC guide 8.28

functions:
  - name: RAPPFR
    direction: output
    title: Paperless FAST redemptions
    about: >-
      Tells a redemption agent of the maturities and calls that it is about to pay, and the amounts that DTC expects.
    audience: agent

layouts:
  - name: redemption
    about: "One redemption, or one certificate of a physical issue's redemption"
    length: 290
    header: true
    fields:
      - { at: 27, length: 8, name: transferAgent, type: digits, about: The issue's transfer agent }
      - { at: 35, length: 8, name: redemptionAgent, type: digits, about: The paying agent. A number that starts with 4 or 5 ends in a business unit }
      - { at: 43, length: 2, name: businessUnit, type: text, about: "The last two digits of a redemption agent that starts with 4 or 5, else blank" }
      - at: 45
        length: 2
        name: redemptionType
        type: text
        about: Why the issue is paid
        codes: { M: Maturity, PC: Partial call, FC: Full call }
      - { at: 47, length: 4, name: transmittalNumber, type: text, about: "The form number of the letter of transmittal, three digits and a letter" }
      - { at: 51, length: 9, name: cusip, type: cusip, about: The security that is redeemed }
      - { at: 60, length: 11, name: fastBalance, type: number, about: "DTC's FAST balance, or zero for an issue outside FAST" }
      - { at: 71, length: 10, name: redemptionDate, type: date, format: mm/dd/ccyy, about: The day of payment }
      - { at: 81, length: 11, name: principal, type: number, about: The quantity presented }
      - { at: 92, length: 13, name: principalRate, type: number, decimals: 6, point: true, about: Principal paid for each unit of face value }
      - { at: 105, length: 13, name: accruedInterestRate, type: number, decimals: 6, point: true, about: Interest paid for each unit of face value }
      - { at: 118, length: 11, name: redeemedQuantity, type: number, about: The part of the quantity presented that is paid off }
      - { at: 129, length: 14, name: totalAmountDue, type: number, decimals: 2, point: true, about: Dollars that DTC expects on the day }
      - { at: 143, length: 13, name: sclId, type: text, about: The ID of the shipment control list }
      - { at: 156, length: 12, name: firstCertificate, type: text, about: "The first certificate number, for a physical issue only" }
      - { at: 168, length: 12, name: lastCertificate, type: text, about: "The last certificate number, which is always the first again" }
      - { at: 180, length: 13, name: certificateDenomination, type: number, about: The certificate's face value }
      - { at: 193, length: 14, name: certificateAmountDue, type: number, decimals: 2, point: true, about: The face value times the sum of the two rates }
      - { at: 207, length: 11, name: uncalledPortion, type: number, about: "Presented less redeemed on a partial call, else zero" }
      - { at: 218, length: 35, name: returnPortion, type: text, about: "The certificates that DTC wants for the uncalled portion, or Not Applicable" }
      - { at: 253, length: 8, name: pfrAgent, type: digits, about: The agent number that belongs to the addressee }
      - { at: 261, length: 30, type: filler }

fidelity:
  - "Misprints: where a picture is unreadable, we take 999999.999999 for the two rates, a printed point and 2 decimals for the amounts at 129 and 193, and a whole number elsewhere. The appendix's 11,5000,000 is read as 11,500,000."
  - Uncalled Portion is listed as Character with a numeric picture, and is read as a number.
  - The guide gives the breakdown of a return portion but no wording that fits 35 bytes. Ours is `2 @ $5,000,000 + 1 @ $1,500,000`, for FAST issues too.
  - Total Amount Due is the redeemed quantity times the sum of the two rates, and is repeated on each certificate of a physical issue.
  - The addressee is the paying agent's ID in the scenario, whether or not that is an M or N signon.
  - The principal and the FAST balance are those of the first day on which the redemption is listed, and do not change after it. A pre-refunding or a defeasance pays nothing and is not listed.
