# What all input functions share: the envelope of a transmission, the standard header, and their errors.
format: 1
guide: DTC guide 9.09, sections 3 and 4

layouts:
  # The first layout is the one that `header: true` puts in front of a record's own fields.
  - name: header
    about: The first 26 bytes of most records
    length: 26
    fields:
      - { at: 1, length: 1, name: feedback, type: text, about: "Blank on input, ? on a reject, * on output" }
      - at: 2
        length: 1
        name: testOrProduction
        type: text
        about: The environment that the record is meant for
        default: P
        codes: { P: Production, T: Test }
        edits: { required: AAAI9ABE, oneOf: AAAI9AAA }
      - { at: 3, length: 6, name: recordType, type: text, about: Names the record's layout }
      - at: 9
        length: 2
        name: suffix
        type: text
        about: Record suffix
        default: "01"
        codes: { "01": The only suffix }
        edits: { oneOf: AAAJ9AAE }
      - at: 11
        length: 2
        name: version
        type: text
        about: Version of the layout
        default: "01"
        codes: { "01": The only version }
        edits: { oneOf: AAAK9AAE }
      - { at: 13, length: 6, name: userReference, type: text, about: "The sender's own reference, optional" }
      - { at: 19, length: 8, name: addressee, type: text, about: The participant on whose behalf the record travels }

  - name: password
    about: The first record of a transmission
    length: 80
    when: { identifier: PSW }
    fields:
      - { at: 1, length: 3, name: identifier, type: text, about: Always PSW }
      - { at: 4, length: 6, name: signon, type: text, about: "The signon in its short form, such as 2001 or G123" }
      - { at: 10, length: 6, name: password, type: text, about: The signon's password }
      - { at: 16, length: 6, name: activity, type: text, about: "The function's name, such as RTP5" }
      - { at: 22, length: 3, name: transmissionId, type: number, about: "001 to 999, each once a day for a function" }
      - { at: 25, length: 4, type: filler }
      - { at: 29, length: 52, type: filler }

  - name: trailer
    about: The last record of a transmission
    length: 81
    header: true
    when: { recordType: TRAILR }
    fields:
      - { at: 27, length: 7, name: records, type: number, about: "Number of details, without PSW and trailer" }
      - { at: 34, length: 13, name: quantity, type: number, about: "Sum of the details' quantities, or zero" }
      - { at: 47, length: 15, name: dollars, type: number, decimals: 2, about: "Sum of the details' amounts, or zero" }
      - { at: 62, length: 20, type: filler }

  - name: summary
    about: The first record of the reply to a transmission that was let in
    length: 121
    header: true
    when: { recordType: CCFSUM }
    fields:
      - { at: 27, length: 7, name: validRecords, type: number, about: "Records accepted, the trailer among them" }
      - { at: 34, length: 7, name: invalidRecords, type: number, about: "Records rejected, the trailer among them" }
      - { at: 41, length: 13, name: validQuantity, type: number, about: Quantity of the accepted details }
      - { at: 54, length: 13, name: invalidQuantity, type: number, about: Quantity of the rejected details }
      - { at: 67, length: 15, name: validDollars, type: number, decimals: 2, about: Amount of the accepted details }
      - { at: 82, length: 15, name: invalidDollars, type: number, decimals: 2, about: Amount of the rejected details }
      - { at: 97, length: 4, name: transmissionId, type: number, about: From the PSW record }
      - { at: 101, length: 4, name: function, type: text, about: The function's name }
      - at: 105
        length: 1
        name: responseCode
        type: text
        about: The verdict on the whole transmission
        codes:
          " ": Every record was accepted
          X: The valid records were applied and the rejects follow
          P: Past the cutoff; nothing was applied
          T: No trailer; nothing was applied
          E: More than 100 rejects in a row; nothing was applied
      - { at: 106, length: 8, name: date, type: date, format: mm/dd/yy, about: Day of the transmission }
      - { at: 114, length: 8, name: time, type: time, format: "hh:mm:ss", about: Time of the transmission }

  - name: refusal
    about: The whole reply to a transmission that was not let in
    length: 95
    header: true
    when: { recordType: CF2ERR }
    fields:
      - { at: 27, length: 8, name: signon, type: text, about: The signon that sent the file }
      - { at: 35, length: 6, name: date, type: date, format: mmddyy, about: Day of the transmission }
      - { at: 41, length: 6, name: function, type: text, about: The function's name }
      - { at: 47, length: 4, name: transmissionId, type: number, about: "From the PSW record, or zero" }
      - { at: 51, length: 3, name: code, type: digits, about: Why the file was refused }
      - { at: 54, length: 6, name: startTime, type: time, format: hhmmss, about: When the upload began }
      - { at: 60, length: 6, name: endTime, type: time, format: hhmmss, about: When the upload ended }
      - { at: 66, length: 30, name: message, type: text, about: The first 30 characters of the code's message }

errors:
  - { code: AAAB9AAA, name: recordTypeInvalid, text: No function has this record type, fix: "Put the function's record type in columns 3-8, in capitals" }
  - { code: AAAB9AAN, name: recordTypeOfAnotherFunction, text: The record type belongs to another function, fix: Send the record in a transmission of its own function }
  - { code: AAAB9ABE, name: recordTypeMissing, text: The record type is blank, fix: Put the function's record type in columns 3-8 }
  - { code: AAAH9AAL, name: pastCutoff, text: The record arrived after its cutoff, fix: Send it again inside the next window }
  - { code: AAAI9AAA, text: The test or production flag is neither T nor P, fix: Put P or T in column 2 }
  - { code: AAAI9ABE, text: The test or production flag is blank, fix: Put P or T in column 2 }
  - { code: AAAJ9AAE, text: The record suffix is not 01, fix: Put 01 in columns 9-10 }
  - { code: AAAK9AAE, text: The version is not 01, fix: Put 01 in columns 11-12 }
  - { code: AZZZ9AAE, name: recordInconsistent, text: The record does not fit its transaction or its file, fix: "Correct the trailer's totals, or the order, counts and fixed fields of the transaction's records" }
  - { code: AZZZ9AAF, name: totalNotNumeric, text: A total in the trailer is not numeric, fix: "Fill each total with digits, and with zeros if it does not apply" }
  - { code: AZZZ9ZZZ, name: transactionFailed, text: "The record has no error, but another record of its transaction has", fix: Correct the other records and send the whole transaction again }
  - { code: CAAY9AAA, name: addresseeInvalid, field: addressee, text: The addressee is malformed or is not one that the signon acts for, fix: "Give your own participant number as 8 digits, or use a signon that acts for this one" }
  - { code: CAAY9AAT, name: addresseeUnknown, field: addressee, text: No participant has the addressee's number, fix: Correct the number in columns 19-26 }
  - { code: CAAY9ABE, name: addresseeMissing, text: The addressee is blank, fix: Put the participant number in columns 19-26 }
  - { code: GAAA9ABB, name: cusipUnknown, field: cusip, text: DTC has nothing on file for the addressee under this CUSIP, fix: Check the CUSIP and the addressee }

# `message` is DTC's text as it travels in the CF2ERR record.
transmissionErrors:
  - { code: "101", message: "DTC APPLICATION ERROR: CONTACT DTC", text: A program at DTC failed, fix: Call DTC before sending again, faultOnly: true }
  - { code: "103", message: INVALID SIGNON, text: The PSW record names a signon that does not exist, fix: Correct columns 4-9 of the PSW record }
  - { code: "104", message: USER ALREADY LOGGED ON, text: The signon is busy with another transmission, fix: Send again when the other one has ended, faultOnly: true }
  - { code: "105", message: INVALID PASSWORD, text: The PSW record has the wrong password, fix: Correct columns 10-15 of the PSW record }
  - { code: "107", message: INVALID FUNCTION. NOT CCF FUNCTION, text: The PSW record's activity is no CCF input function, fix: "Name the CCF function in columns 16-21: RTP5, not RTP1" }
  - { code: "108", message: USER NOT ELIGIBLE FOR CCF FUNCTION, text: The signon may not use this function, fix: "Use another signon, or add the function to this one's list in the scenario" }
  - { code: "109", message: FUNCTION NOT AVAILABLE, text: "DTC is closed today, or the function has not opened yet", fix: Send the file inside the function's window }
  - { code: "110", message: CCF FUNCTION TEMPORARILY UNAVAILABLE; QUIESCED, text: DTC has paused the function, fix: Send the same file again later, faultOnly: true }
  - { code: "111", message: DUPLICATE TRANID, text: The signon has used this transmission ID for this function today, fix: Put a new ID in columns 22-24 of the PSW record }
  - { code: "112", message: INVALID RECORD LENGTH USED FOR FUNCTION REQUESTED, text: The file does not divide into records of the function's length, fix: Correct the record that the journal names }
  - { code: "113", message: FUNCTION UNAVAILABLE. FILES MAY BE UNAVAILABLE, text: DTC cannot reach the function's data, fix: Send the same file again later, faultOnly: true }
  - { code: "121", message: INVALID RECORD LENGTH USED FOR FUNCTION REQUESTED, text: A second code for a wrong record length, fix: Check the function's record length, faultOnly: true }
  - { code: "123", message: SYNTAX ERROR IN THE REQUEST, text: The transfer request is malformed, fix: Correct the transfer job's parameters, faultOnly: true }
  - { code: "124", message: LOGICAL ERROR IN THE REQUEST, text: The transfer request contradicts itself, fix: Correct the transfer job's parameters, faultOnly: true }
  - { code: "224", message: PART ID DOES NOT MATCH SIGN ON IN THE PASSWORD RECORD, text: The PSW record names another signon than the one logged in, fix: Log in as the signon that the PSW record names }
  - { code: "230", message: INVALID FORMAT OF PASSWORD RECORD, text: The file does not begin with a PSW record, fix: Start the file with a PSW record }
  - { code: "240", message: INVALID FORMAT OF SIGNON OR TRANID IN PASSWORD RECORD, text: The PSW record's signon or transmission ID is malformed, fix: "Give the signon left-aligned in columns 4-9, and an ID from 001 to 999 in columns 22-24" }
  - { code: "334", message: FUNCTION REQUESTED DOES NOT MATCH FUNCTION ON PASSWORD RECORD, text: The file was sent to another function than its PSW record names, fix: Upload it to its own function's folder }
  - { code: "340", message: INVALID LENGTH OF LRECL PARM, text: The transfer job's record length has the wrong number of digits, fix: Correct the job's LRECL, faultOnly: true }
  - { code: "350", message: LRECL IS NOT NUMERIC, text: The transfer job's record length is not a number, fix: Correct the job's LRECL, faultOnly: true }
  - { code: "360", message: LRECL IS ZERO, text: The transfer job gives a record length of zero, fix: Correct the job's LRECL, faultOnly: true }
  - { code: "370", message: LRECL <121 (SUMMARY RECORD) LRECL MUST BE EQUAL TO OR GREATER THAN SUMMARY RECORD, text: The reply's dataset is too narrow for a CCFSUM, fix: Give the reply's dataset an LRECL of 121 or more, faultOnly: true }
  - { code: "390", message: INPUT LRECL LENGTH IS ZERO FOR RJE, text: An RJE job gives an input record length of zero, fix: Correct the job's LRECL, faultOnly: true }
  - { code: "720", message: INPUT FILE IS COMPATIBLE FOR RJE INPUT, text: The input dataset does not suit RJE, fix: Check the dataset's attributes, faultOnly: true }
  - { code: "820", message: INPUT FILE EMPTY, text: The file has no records, fix: Check the job that wrote the file }
  - { code: "900", message: DTC INTERNAL ERROR. CONTACT DTC, text: Something failed inside DTC, fix: Call DTC before sending again, faultOnly: true }
  - { code: "902", message: ERROR WITH CALL TO CCF USER. CONTACT DTC, text: DTC's CCF software failed, fix: Call DTC before sending again, faultOnly: true }
  - { code: "903", message: CCF-II REBLOCK PROBLEM FOR RJE USERS, text: DTC could not reblock an RJE file, fix: Check the dataset's block size, faultOnly: true }
  - { code: "904", message: OUTPUT FILE INCOMPATIBLE FOR RJE USERS, text: The reply's dataset does not suit RJE, fix: Check the dataset's attributes, faultOnly: true }

fidelity:
  - The PSW record tells the host how a file is encoded and framed. Fixed framing needs records of one size, which is the function's length but at least 81. In other framings a record may have its own length or that size.
  - A reply is encoded and framed like the file that it answers. Blanks fill its records out to that size plus 40. An EBCDIC upload is read as code page 037 unless the signon's profile says 1047.
  - "The whole-transmission checks run in this order, and the first that fails is the answer: 820, 230, 240, 103, 224, 105, 107, 334, 108, 109, 111, 112."
  - A file that is refused, or gets code P, T or E, leaves its transmission ID free. Any other uses it up for that signon, function and Eastern date, even if it is flagged T.
  - An upload is in time if it starts at or after the opening and before the cutoff, however long it then takes.
  - If several CCFSUM codes fit a file, P wins over T and E, and T over E. Under these three the CCFSUM counts all records as invalid, the trailer too.
  - The first detail decides whether a CCFSUM or a CF2ERR is flagged test or production. Their addressee is the signon's ID, and their user reference is blank. A CF2ERR message is cut to its field's 30 characters.
  - A total that outgrows its field in the CCFSUM keeps its low-order digits, and the trailer is compared in the same way.
  - An error area holds the first five errors in field order, one for a field, and unused slots are blank. Its five slots of 8 bytes are from DTC's TradeSuite ID guide 8.1. Once a field has an error, any edit that needs its value is skipped.
  - The header's error codes are those of the AMO5 guide, applied to every function. AAAJ9AAE, AAAK9AAE and AZZZ9ZZZ are from DTC's TradeSuite guide.
  - GAAA9ABB is from the AMO5 guide. It also serves a function whose own guide has no error for an unknown CUSIP.
  - A trailer with wrong totals comes back with AZZZ9AAE, or AZZZ9AAF if they are not numeric, and the valid details stand. Its flag, suffix and version are edited as a detail's are, and its addressee is not.
  - A test record (flag T) gets the same edits and the same answer as any other. It sees the effects of the earlier records of its file or MDH block, and its own are then undone, unless the scenario has `testRecords` set to `apply`. A production record never sees them.
  - In a file that mixes the two flags, the earlier test records are applied again after each run of production records. Past 20,000 such repeats, a test record sees only those since the last production record, and the journal warns of it.
  - A PSW record in the middle of a file is rejected as a detail, and comes back with its password masked.
  - Slips in transport, such as stripped blanks or a byte-order mark, are repaired with a warning. With `--strict` they are CF2ERR 112, or 230 where they hide the PSW record. A tab in a record is always 112.
