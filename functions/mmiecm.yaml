format: 1
guide: DTC guide 13.06

functions:
  - name: MMIECM
    direction: output
    title: Money market instruments master file
    about: Every security with `mmi` that is eligible on the next business day, in CUSIP order.
    audience: all
  - name: MMIECU
    direction: output
    title: Money market instruments update file
    about: The adds, updates and deletes that turn the MMIECM before into the MMIECM of the same day, in CUSIP order.
    audience: all

layouts:
  - name: detail
    about: One money market instrument
    length: 1200
    header: true
    fields:
      - at: 27
        length: 1
        name: dataType
        type: text
        about: "M in MMIECM; in MMIECU, what to do with the record"
        codes: { M: Master record, A: Add, D: Delete, U: Update }
      - at: 28
        length: 3
        name: issueType
        type: digits
        about: The kind of instrument
        codes:
          "120": Preferred stock in a mode like commercial paper
          "320": Municipal variable-rate demand obligation in commercial paper mode
          "330": Municipal commercial paper
          "502": Bankers' acceptance
          "504": Institutional certificate of deposit
          "525": Corporate commercial paper
          "526": Corporate variable-rate demand obligation in commercial paper mode
          "530": Medium-term notes
          "531": Deposit notes
          "532": Medium-term bank notes
          "533": Medium-term note
          "550": Short-term bank notes
          "560": Discount notes
      - { at: 31, length: 20, name: description, type: text, about: The security's short description }
      - { at: 51, length: 1, name: incomeRateType, type: text, about: Whether the rate can move, codes: { F: Fixed, V: Variable } }
      - at: 52
        length: 1
        name: incomePaymentType
        type: text
        about: How the holder earns income
        codes: { P: Periodic payments, I: One payment at maturity, D: Discount }
      - { at: 53, length: 9, name: cusip, type: cusip, about: The security }
      - { at: 62, length: 1, name: exDtcDeposit, type: text, about: Whether it existed outside DTC before it was issued there, codes: &yesNo { N: "No", Y: "Yes" } }
      - { at: 63, length: 8, name: datedDate, type: date, format: ccyymmdd, fill: blanks, about: The day income starts to accrue }
      - { at: 71, length: 8, name: maturityDate, type: date, format: ccyymmdd, fill: blanks, about: "The day principal is due; the original one if it can be extended" }
      - { at: 79, length: 9, name: minimumQuantity, type: number, fill: blanks, about: Smallest face value that can be traded }
      - { at: 88, length: 9, name: incrementQuantity, type: number, fill: blanks, about: The step between amounts above that }
      - { at: 97, length: 1, name: indexedPrincipal, type: text, about: Whether principal follows an index, codes: *yesNo }
      - { at: 98, length: 1, name: amortizing, type: text, about: Whether principal is paid back in instalments, codes: *yesNo }
      - { at: 99, length: 3, name: currency, type: text, about: ISO code of the currency of denomination }
      - { at: 102, length: 1, name: putOption, type: text, about: Whether the holder can demand early repayment, codes: *yesNo }
      - { at: 103, length: 1, name: callable, type: text, about: Whether the issuer can or must redeem it early, codes: *yesNo }
      - { at: 104, length: 1, name: extendableMaturity, type: text, about: Whether the issuer can put off maturity once, codes: *yesNo }
      - { at: 105, length: 1, name: renewable, type: text, about: Whether it rolls over unless the holder opts out, codes: *yesNo }
      - { at: 106, length: 1, name: taxable, type: text, about: Whether its income bears federal tax, codes: *yesNo }
      - { at: 107, length: 9, name: incomeRate, type: number, decimals: 6, fill: blanks, about: "The fixed rate, the discount rate or the first variable rate, in percent" }
      - at: 116
        length: 2
        name: incomeFormula
        type: text
        about: The day count by which income is worked out
        codes:
          "01": Actual/360
          "02": 30/360
          "03": Actual/actual
          "04": DTC's formula for commercial paper with income at maturity
          "05": Actual/365
          "06": Actual/366
      - { at: 118, length: 1, name: incomeIntervalUnit, type: text, about: Unit of the time between income payments, codes: &units { Y: Years, M: Months, W: Weeks, D: Days } }
      - { at: 119, length: 3, name: incomeInterval, type: number, fill: blanks, about: How many of those units }
      - { at: 122, length: 4, name: firstIncomeTargetDay, type: digits, fill: blanks, about: "When the first income payment is scheduled, as mmdd" }
      - at: 126
        length: 1
        name: accrualMethod
        type: text
        about: Which payment dates bound an accrual period
        codes: { A: The actual ones, T: The scheduled ones }
      - at: 127
        length: 1
        name: accrualMeasure
        type: text
        about: The kind of date between which days are counted
        codes: { R: Record dates, P: Payable dates }
      - { at: 128, length: 4, name: firstIncomeRecordDay, type: digits, fill: blanks, about: "Record date of the first income payment, as mmdd; not with incomeRecordDays" }
      - { at: 132, length: 4, name: secondIncomeRecordDay, type: digits, fill: blanks, about: "Record date of the second income payment, as mmdd; not with incomeRecordDays" }
      - { at: 136, length: 3, name: incomeRecordDays, type: number, fill: blanks, about: Days from a record date to its scheduled income payment }
      - { at: 139, length: 1, name: incomeDayBasis, type: text, about: Which days count in that, codes: &dayBasis { B: Business days, C: Calendar days } }
      - { at: 140, length: 1, name: incomeHolidayShift, type: text, about: Where an income record date moves from a closed day, codes: &shift { A: The day after, B: The day before } }
      - { at: 141, length: 1, name: rateResetIntervalUnit, type: text, about: Unit of the time between rate resets, codes: *units }
      - { at: 142, length: 3, name: rateResetInterval, type: number, fill: blanks, about: How many of those units }
      - { at: 145, length: 1, name: liborIncome, type: text, about: Whether income follows LIBOR, codes: *yesNo }
      - { at: 146, length: 1, name: incomeIndexMaturityUnit, type: text, about: Unit of the term of the income index, codes: *units }
      - { at: 147, length: 2, name: incomeIndexMaturity, type: number, fill: blanks, about: How many of those units }
      - { at: 149, length: 1, name: incomeSpreadSign, type: text, about: Sign of the income spread, codes: &sign { "+": Above the index, "-": Below the index } }
      - { at: 150, length: 9, name: incomeSpread, type: number, decimals: 6, fill: blanks, about: "Distance of a variable rate from its index, in percent" }
      - { at: 159, length: 2, name: incomeDayOfMonth, type: number, fill: blanks, about: "The day on which income is paid, 1 to 31" }
      - { at: 161, length: 1, name: incomeDayOfMonthBasis, type: text, about: Which days count in that, codes: *dayBasis }
      - { at: 162, length: 1, name: incomeWeekOfMonth, type: text, about: The week in which income is paid, codes: { "1": First, "2": Second, "3": Third, "4": Fourth } }
      - at: 163
        length: 2
        name: incomeDayOfWeek
        type: text
        about: The day of that week
        codes: { "01": Monday, "02": Tuesday, "03": Wednesday, "04": Thursday, "05": Friday }
      - { at: 165, length: 1, name: principalIntervalUnit, type: text, about: Unit of the time between principal payments, codes: *units }
      - { at: 166, length: 3, name: principalInterval, type: number, fill: blanks, about: How many of those units }
      - at: 169
        length: 1
        name: putFrequency
        type: text
        about: "How often the put option can be used, if there is one"
        codes:
          "1": Annual
          "2": Semi-annual
          "3": Bi-monthly
          "4": Quarterly
          "5": Bi-annual
          "8": Monthly
          I: Irregular
          O: Once
          U: Undefined
      - { at: 170, length: 4, name: firstTenderStartDay, type: digits, fill: blanks, about: "When the first tender period opens, as mmdd" }
      - { at: 174, length: 4, name: firstTenderEndDay, type: digits, fill: blanks, about: "When it closes, as mmdd" }
      - { at: 178, length: 4, name: firstTenderPayDay, type: digits, fill: blanks, about: "When its tenders are paid, as mmdd" }
      - { at: 182, length: 4, name: lastTenderEndDay, type: digits, fill: blanks, about: "When the last tender period closes, as mmdd" }
      - { at: 186, length: 8, name: firstCallDate, type: date, format: ccyymmdd, fill: blanks, about: The earliest day for a call }
      - { at: 194, length: 6, name: callPrice, type: number, decimals: 3, fill: blanks, about: "What a call on that day pays, in percent of par" }
      - { at: 200, length: 1, name: liborPrincipal, type: text, about: Whether principal follows LIBOR, codes: *yesNo }
      - { at: 201, length: 2, name: finalPrincipalDays, type: number, fill: blanks, about: Days from maturity to the last principal payment }
      - { at: 203, length: 1, name: finalPrincipalDayBasis, type: text, about: Which days count in that, codes: *dayBasis }
      - { at: 204, length: 2, name: finalIncomeDays, type: number, fill: blanks, about: Days from maturity to the last income payment }
      - { at: 206, length: 1, name: finalIncomeDayBasis, type: text, about: Which days count in that, codes: *dayBasis }
      - at: 207
        length: 1
        name: issuanceType
        type: text
        about: The kind of program under which it is issued
        codes:
          A: Institutional certificate of deposit
          B: Corporate commercial paper
          C: Corporate variable-rate demand obligation in commercial paper mode
          E: Tax-exempt municipal commercial paper
          F: Taxable municipal commercial paper
          G: Tax-exempt municipal variable-rate demand obligation in commercial paper mode
          H: Taxable municipal variable-rate demand obligation in commercial paper mode
          J: Medium-term note
          K: Medium-term deposit note
          L: Medium-term bank note
          N: Short-term bank note
          O: Discount note
          P: Preferred stock in a mode like commercial paper
          Q: Bankers' acceptance
      - { at: 208, length: 1, name: foreignCurrency, type: text, about: Whether its currency is other than the US dollar, codes: *yesNo }
      - at: 209
        length: 1
        name: usDollarPaymentOption
        type: text
        about: Whether payments have to be in that foreign currency
        codes: { " ": Does not apply, N: "No", Y: "Yes" }
      - { at: 210, length: 1, name: changeableIncomeInterval, type: text, about: Whether the time between income payments can change, codes: *yesNo }
      - { at: 211, length: 1, name: putUponDeath, type: text, about: Whether a holder's death allows early repayment, codes: *yesNo }
      - { at: 212, length: 1, name: rateResettable, type: text, about: Whether the issuer can reset the fixed rate or the spread, codes: *yesNo }
      - { at: 213, length: 1, name: stepUp, type: text, about: Whether the rate can change one more time, codes: *yesNo }
      - { at: 214, length: 9, name: stepUpRate, type: number, decimals: 6, about: "The rate after that change, in percent" }
      - { at: 223, length: 15, name: incomePerThousand, type: number, decimals: 6, about: "Dollars of the first or only income payment on $1,000 of face value" }
      - { at: 238, length: 8, name: firstIncomeDate, type: date, format: ccyymmdd, about: "The day of the first income payment, once holidays are allowed for" }
      - { at: 246, length: 72, name: incomeIndexName1, type: text, about: Name of the index that a variable rate follows }
      - { at: 318, length: 72, name: incomeIndexName2, type: text, about: The rest of that name }
      - { at: 390, length: 8, name: firstPrincipalTargetDate, type: date, format: ccyymmdd, about: When the first principal payment is scheduled }
      - { at: 398, length: 8, name: firstPrincipalDate, type: date, format: ccyymmdd, about: "The day of that payment, once holidays are allowed for" }
      - { at: 406, length: 8, name: firstPrincipalRecordDate, type: date, format: ccyymmdd, about: Its record date; not with principalRecordDays }
      - { at: 414, length: 2, name: principalRecordDays, type: number, about: Days from a record date to its scheduled principal payment }
      - { at: 416, length: 1, name: principalDayBasis, type: text, about: Which days count in that, codes: *dayBasis }
      - { at: 417, length: 1, name: principalHolidayShift, type: text, about: Where a principal record date moves from a closed day, codes: *shift }
      - { at: 418, length: 1, name: principalIndexMaturityUnit, type: text, about: Unit of the time between resets of the principal index, codes: *units }
      - { at: 419, length: 3, name: principalIndexMaturity, type: number, about: How many of those units }
      - { at: 422, length: 1, name: principalSpreadSign, type: text, about: Sign of the principal spread, codes: *sign }
      - { at: 423, length: 4, name: principalSpread, type: number, decimals: 3, fill: blanks, about: The spread on the principal index }
      - { at: 427, length: 72, name: principalIndexName1, type: text, about: Name of the index or formula that principal follows }
      - { at: 499, length: 72, name: principalIndexName2, type: text, about: The rest of that name }
      - { at: 571, length: 2, name: principalDayOfMonth, type: number, about: "The day on which principal is paid, 1 to 31" }
      - { at: 573, length: 1, name: principalDayOfMonthBasis, type: text, about: Which days count in that, codes: *dayBasis }
      - at: 574
        length: 1
        name: principalWeekOfMonth
        type: digits
        about: The week in which principal is paid
        codes: { "0": Does not apply, "1": First, "2": Second, "3": Third, "4": Fourth }
      - at: 575
        length: 1
        name: principalDayOfWeek
        type: digits
        about: The day of that week
        codes: { "0": Does not apply, "1": Monday, "2": Tuesday, "3": Wednesday, "4": Thursday, "5": Friday }
      - { at: 576, length: 4, name: issuerAcronym, type: text, about: "DTC's short name for the issuer, its ticker if it has one" }
      - { at: 580, length: 22, name: issuerName, type: text, about: Who issued it }
      - { at: 602, length: 18, name: firstContactPhone, type: text, about: Telephone of the issuer's first contact }
      - { at: 620, length: 48, name: firstContact, type: text, about: That contact's name and address }
      - { at: 668, length: 18, name: secondContactPhone, type: text, about: Telephone of the issuer's second contact }
      - { at: 686, length: 48, name: secondContact, type: text, about: That contact's name and address }
      - { at: 734, length: 2, name: stateOfIncorporation, type: text, about: Where a US issuer is incorporated }
      - { at: 736, length: 3, name: countryCode, type: text, about: The issuer's country as an ISO code }
      - { at: 739, length: 2, name: programRank, type: text, about: Seniority of the program among the issuer's debts }
      - { at: 741, length: 1, name: programType, type: text, about: "The program's exemption from SEC registration, or R if it is registered" }
      - { at: 742, length: 1, name: marketCode, type: text, about: "Public or private placement, and its market" }
      - { at: 743, length: 1, name: bookEntryOrGlobal, type: text, about: Whether depositories abroad hold the program too, codes: { B: Book-entry, G: Global } }
      - { at: 744, length: 8, name: trustee, type: digits, about: Account number of the trustee under the indenture }
      - { at: 752, length: 25, name: bondDescription, type: text, about: The long-term bond behind a demand obligation }
      - { at: 777, length: 8, name: bondMaturityDate, type: date, format: ccyymmdd, fill: blanks, about: When that bond matures }
      - { at: 785, length: 12, name: bondCusip, type: cusip, about: That bond's CUSIP }
      - { at: 797, length: 15, name: liquidationPreference, type: number, decimals: 2, about: What a preferred share gets if the issuer is wound up }
      - { at: 812, length: 1, name: federallyChartered, type: text, about: Whether the issuer is a national bank, codes: *yesNo }
      - at: 813
        length: 2
        name: finalAccrualMeasure
        type: text
        about: Where the last accrual period of a certificate of deposit or deposit note ends
        codes: { A: The actual maturity date, T: The scheduled maturity date }
      - { at: 815, length: 20, name: letterOfCreditBank, type: text, about: The bank whose credit backs the issue }
      - { at: 835, length: 60, name: comment, type: text, about: "Free text, not in use" }
      - at: 895
        length: 21
        name: changes
        type: group
        occurs: 6
        about: Planned changes of the rate or of the time between income payments
        fields:
          - { at: 895, length: 8, name: effectiveDate, type: date, format: ccyymmdd, about: The day the change starts }
          - { at: 903, length: 9, name: incomeRate, type: number, decimals: 6, about: "The rate from then on, in percent" }
          - { at: 912, length: 1, name: incomeIntervalUnit, type: text, about: Unit of the new time between payments, codes: *units }
          - { at: 913, length: 3, name: incomeInterval, type: number, fill: blanks, about: How many of those units }
      - { at: 1021, length: 1, name: exchangeable, type: text, about: Whether it can be exchanged, codes: *yesNo }
      - { at: 1022, length: 179, type: filler }

fidelity:
  - "Misprints: CCYMMDD at 238, 390, 398 and 406 is ccyymmdd. BE and GL do not fit the one byte at 743, and are read as B and G. The spread at 423 keeps its three decimals, so it cannot reach the 100% that the guide allows. The day at 571 is that of principal, not income."
  - The guide gives no format for the bond's maturity date and CUSIP, and no values for the sign at 422. They follow the record's other dates, the 12-byte CUSIP of other guides, and the sign at 149.
  - A field with no value is blank where the guide prints Character, and zeros where it prints Numeric, which adds a code 0 at 574 and 575. The addressee is blank, since the file is the same for everyone.
  - A security is listed if it is `eligible` and the file's date, the next business day, is neither before its `mmi.issued` nor after its `mmi.maturity`. So MMIECU adds it for its day of issue and deletes it once it has matured.
  - An update carries the whole new record, and a delete the whole record as it last stood. A change that no field shows is no update.
  - The description is cut to 20 characters. Without `mmi.issuer`, the issuer's name is the first 22 characters of the description; without `mmi.acronym`, its acronym is the name's first four letters or digits.
  - Every instrument is a US dollar issue of a US issuer at a fixed rate, with no option, index or planned change. Its issuance type, kind of income, tax status and, unless the security has its own, denominations are usual ones for its issue type. For an issue type that the guide does not list, they are blank.
  - Notes of types 530 to 533 pay every six months from `mmi.issued` on a 30/360 basis, with a record date 15 days before. Other income is actual/360. A payment due on a day when banks are closed is made on the next day that they are open.
