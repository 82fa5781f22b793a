format: 1
guide: DTC guide 17.05

functions:
  - name: AMO5
    direction: input
    title: Custody certificate inquiries
    about: >-
      Asks which certificates of a security DTC held in custody for the addressee at the close of a past day.
      Accepted inquiries wait in the `inquiries` collection for the 22:00 batch, which answers them in the file AIMBIN.

layouts:
  - name: inquiry
    about: One security on one day
    length: 100
    header: true
    recordType: AIMCBI
    fields:
      - at: 27
        length: 12
        name: cusip
        type: cusip
        fill: zeros
        about: The security that is asked about
        edits: { required: GAAA9ABE, format: GAAA9AAA, checkDigit: GAAA9AA1 }
      - at: 39
        length: 8
        name: asOf
        type: date
        format: ccyymmdd
        about: The day whose closing holdings are wanted; before today
        edits: { required: BAAH9ABE, nonZero: BAAH9AAE, numeric: BAAH9AAF, date: BAAH9AAA, notFuture: BAAH9ABL }
      - { at: 47, length: 54, type: filler }

errors:
  - { code: AAAB9AAA, name: recordTypeInvalid, text: No function has this record type, fix: Put AIMCBI in columns 3-8 }
  - code: AAAB9AAN
    name: recordTypeOfAnotherFunction
    text: The record type belongs to another function
    fix: Send the record in a transmission of its own function
  - { code: AAAB9ABE, name: recordTypeMissing, text: The record type is blank, fix: Put AIMCBI in columns 3-8 }
  - code: AAAH9AAL
    name: pastCutoff
    text: The record arrived after its cutoff
    fix: Send it again inside the next window
  - code: AAAH9AAM
    text: The service is not available to the participant
    fix: Send the record again later
    faultOnly: A failure inside DTC; a closed window is CF2ERR 109
  - { code: AAAI9AAA, text: The test or production flag is neither T nor P, fix: Put P or T in column 2 }
  - { code: AAAI9ABE, text: The test or production flag is blank, fix: Put P or T in column 2 }
  - { code: AZZZIABZ, text: DTC's database is busy, fix: Send the record again later, faultOnly: A failure inside DTC }
  - { code: BAAH9AAA, text: The as-of date is not on the calendar, fix: Check the month and day of CCYYMMDD }
  - { code: BAAH9AAE, text: The as-of date is all zeros, fix: Give a day before today }
  - { code: BAAH9AAF, text: The as-of date is not numeric, fix: Write it as CCYYMMDD in columns 39-46 }
  - { code: BAAH9ABE, text: The as-of date is blank, fix: Put a day before today in columns 39-46 }
  - { code: BAAH9ABL, text: The as-of date is in the future, fix: Give a day before today }
  - { code: BAAH9AEI, name: asOfToday, text: The as-of date is today, fix: "Give an earlier day, or ask tomorrow" }
  - code: CAAY9AAA
    name: addresseeInvalid
    field: addressee
    text: The addressee is malformed or is not one that the signon acts for
    fix: Give your own participant number as 8 digits, or use a signon that acts for this one
  - code: CAAY9AAT
    name: addresseeUnknown
    field: addressee
    text: No participant has the addressee's number
    fix: Correct the number in columns 19-26
  - code: CAAY9ABE
    name: addresseeMissing
    text: The addressee is blank
    fix: Put the participant number in columns 19-26
  - code: CAAYIACA
    text: DTC's database failed while it looked up the participant
    fix: Call DTC before sending again
    faultOnly: A failure inside DTC
  - { code: GAAA9AA1, text: The CUSIP's check digit is wrong, fix: Check all nine characters for a typing slip }
  - code: GAAA9AAA
    text: The CUSIP field is malformed
    fix: Write 00, the nine characters in capitals, and 0 in columns 27-38
  - code: GAAA9ABB
    name: cusipUnknown
    field: cusip
    text: No security has this CUSIP
    fix: Give the CUSIP of a security at DTC
  - { code: GAAA9ABE, text: The CUSIP is blank or zero, fix: Put it in columns 27-38 }

fidelity:
  - An as-of date that is not on the calendar is BAAH9AAA, and one of all zeros is BAAH9AAE. A weekend or a holiday is accepted.
  - A CUSIP field of all zeros counts as missing.
  - An upload that begins before 22:00 and ends after it is accepted, and its inquiries join the next business day's batch.
  - Inquiries of one day for the same participant, CUSIP and as-of date are all accepted, and are answered once.
  - The trailer's and the CCFSUM's quantity and dollar totals are zero.
