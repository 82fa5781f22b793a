format: 1
guide: DTC guide 9.7

functions:
  - name: CMOAD1
    direction: output
    title: "CMO trade adjustments, morning"
    about: >-
      The adjustments to trades in collateralized mortgage obligations that were processed from 07:00 to 09:00.
    audience: participant
  - name: CMOADJ
    direction: output
    title: "CMO trade adjustments, whole day"
    about: >-
      The adjustments to trades in collateralized mortgage obligations that were processed from 07:00 to 14:30, so it
      repeats those of CMOAD1.
    audience: participant

layouts:
  - name: adjustment
    about: One side of an adjusted trade
    length: 240
    fields:
      - { at: 1, length: 8, name: participant, type: digits, about: The participant whose side this is }
      - at: 9
        length: 1
        name: funds
        type: text
        default: S
        about: How the money settles
        codes: { S: Same-day funds }
      - { at: 10, length: 2, type: filler }
      - { at: 12, length: 9, name: cusip, type: cusip, about: The security that was traded }
      - { at: 21, length: 1, type: filler }
      - at: 22
        length: 1
        name: kind
        type: text
        about: Whether this is an original or an adjustment
        codes: { O: Original, A: Adjustment }
      - { at: 23, length: 8, name: payableDate, type: date, format: ccyymmdd, about: The day on which the adjustment is paid }
      - { at: 31, length: 13, name: principalAdjustment, type: signed, decimals: 2, about: Dollars of principal }
      - { at: 44, length: 13, name: interestAdjustment, type: signed, decimals: 2, about: Dollars of interest }
      - { at: 57, length: 15, name: totalAdjustment, type: signed, decimals: 2, about: Principal plus interest }
      - { at: 72, length: 9, name: quantity, type: number, about: The size of the trade }
      - { at: 81, length: 13, name: originalValue, type: signed, decimals: 2, about: Dollars on the original deliver order }
      - { at: 94, length: 8, name: contraParticipant, type: digits, about: The other side of the trade }
      - { at: 102, length: 8, name: deliveryDate, type: date, format: ccyymmdd, about: The day of the delivery }
      - { at: 110, length: 8, name: settlementDate, type: date, format: ccyymmdd, about: The day on which the trade was to settle }
      - { at: 118, length: 14, name: tradeFactor, type: signed, decimals: 12, about: The factor that the trade used }
      - { at: 132, length: 14, name: actualFactor, type: signed, decimals: 12, about: The factor that turned out to apply }
      - { at: 146, length: 10, name: idControlNumber, type: text, about: The trade's Institutional Delivery control number }
      - { at: 156, length: 18, name: accountInformation1, type: text, about: Free text about the account }
      - { at: 174, length: 18, name: accountInformation2, type: text, about: More free text about the account }
      - { at: 192, length: 15, name: actualCoupon, type: signed, decimals: 7, about: The interest rate that turned out to apply }
      - { at: 207, length: 15, name: tradedCoupon, type: signed, decimals: 7, about: The interest rate that the trade used }
      - { at: 222, length: 9, name: transactionId, type: text, about: "The deliver order's ID, as XXXXXX-XX" }
      - { at: 231, length: 10, type: filler }

fidelity:
  - "Misprint: Trade Factor is listed as Character with a signed picture. It is read as signed, like Actual Factor."
  - The guide gives no formula. We take principal to be the quantity times the change in factor, and interest to be the change in one month's coupon, with coupons in percent. The two sides of a trade get opposite signs.
