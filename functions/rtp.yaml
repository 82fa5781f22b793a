format: 1
guide: DTC guide 9.09

functions:
  - name: RTP5
    direction: input
    title: Reorganization tenders
    about: >-
      Tenders shares into an offer, protects them for later delivery, covers a protect, and withdraws either.
      A tender or a cover moves position from the offer's target CUSIP to its contra CUSIP. Each accepted tender,
      protect or cover gets an ID, which the journal and the `instructions` collection show.
    mdhName: RTP1
    totals: { quantity: quantity }
    wrongRecordType: AAAB9AAE

layouts:
  - name: tender
    about: One instruction
    length: 234
    header: true
    recordType: RTPDTL
    fields:
      - at: 27
        length: 2
        name: functionType
        type: text
        about: What the record asks for
        codes:
          VH: "Tender: a voluntary offering instruction, or VOI"
          PH: Protect
          CH: Cover of a protect held at DTC
          AH: Cover of a protect given straight to the agent
          WH: Withdrawal from a VOI
          TH: Withdrawal from a protect
        edits: { required: EAA79ABD, oneOf: EAA79AAE }
      - at: 29
        length: 3
        name: activity
        type: text
        about: The kind of offer
        codes: { "52": Tender or exchange offer, 52M: Merger with an election, 54T: Conversion and tender }
        edits: { required: GACA9ABD, oneOf: GACA9AAE }
      - { at: 32, length: 12, name: target, type: cusip, about: The security that is tendered, edits: { required: GAAA9ABD, format: GAAA9ADO, checkDigit: GAAA9ADO } }
      - { at: 44, length: 3, name: sequence, type: number, about: Tells the offers on one target apart, edits: { required: GABZ9ABD, numeric: GABZ9AAF } }
      - { at: 47, length: 12, name: contra, type: cusip, about: The CUSIP that holds tendered shares, edits: { required: GAAA9ABD, format: GAAA9ADN, checkDigit: GAAA9ADN } }
      - { at: 59, length: 8, name: participant, type: digits, about: The participant whose shares these are, edits: { required: CAAX9ABD, nonZero: CAAX9ABD, numeric: CAAX9AAA } }
      - at: 67
        length: 1
        name: transactionType
        type: text
        about: The kind of instruction that is made or withdrawn
        codes: { V: "VOI, for VH, CH, AH and WH", P: "Protect, for PH and TH" }
        edits: { required: GABN9ABD, oneOf: GABN9ADC }
      - { at: 68, length: 9, name: quantity, type: number, about: "Shares to tender, protect, cover or withdraw", edits: { required: DABB9ABD } }
      - { at: 77, length: 9, name: conditionalQuantity, type: number, about: "Fewest shares that must be taken up, or zero", edits: { required: DABK9ADB, numeric: DABK9AAF } }
      - { at: 86, length: 9, name: bidPrice, type: number, decimals: 5, about: "Price asked in an offer that takes bids, or zero", edits: { required: DABL9ABD, numeric: DABL9AAF } }
      - { at: 95, length: 14, name: protectId, type: text, about: The protect or VOI that is covered or withdrawn from }
      - { at: 109, length: 8, name: protectDate, type: date, format: mmddccyy, about: "For AH, the day of the protect; otherwise zeros", edits: { required: BABL9ABD, date: BABL9AAI } }
      - { at: 117, length: 1, name: oddLot, type: text, about: Whether this is an odd lot, codes: { Y: Odd lot, N: Not an odd lot, " ": Does not apply } }
      - { at: 118, length: 20, name: contactName, type: text, about: Whom to call; blank for CH }
      - { at: 138, length: 10, name: contactPhone, type: digits, about: Area code and number; zeros for CH }
      - { at: 148, length: 1, name: acknowledgment, type: text, about: Agreement to the offer's terms, codes: { A: Agreed, " ": For a withdrawal } }
      - { at: 149, length: 1, name: condition1, type: text, about: Answer to the offer's condition 1, codes: &answers { Y: Accepted, N: Declined, " ": Does not apply } }
      - { at: 150, length: 1, name: condition2, type: text, about: Answer to the offer's condition 2, codes: *answers }
      - { at: 151, length: 1, name: condition3, type: text, about: Answer to the offer's condition 3, codes: *answers }
      - { at: 152, length: 1, name: condition4, type: text, about: Answer to the offer's condition 4, codes: *answers }
      - { at: 153, length: 1, name: condition5, type: text, about: Answer to the offer's condition 5, codes: *answers }
      - { at: 154, length: 1, name: condition6, type: text, about: Answer to the offer's condition 6, codes: *answers }
      - { at: 155, length: 80, name: comments, type: text, about: Free text }

errors:
  - { code: AAAB9AAE, text: The record type is not RTPDTL, fix: Put RTPDTL in columns 3-8 }

  - { code: BABL9AAI, text: The protect date is not a real date, fix: Write it as mmddccyy }
  - { code: BABL9ABD, text: The protect date is blank, fix: "Give the date for AH, and zeros for every other type" }
  - { code: BABL9ABE, name: protectDateRequired, text: A cover sent to the agent has no protect date, fix: Give the day on which the agent got the protect }
  - { code: BABL9ABL, name: protectDateInFuture, text: The protect date is after today, fix: Give the day on which the agent got the protect }
  - { code: BABL9ACG, name: protectDateOnCover, text: "A cover has a protect date, which DTC takes from the protect", fix: Put zeros in the protect date for CH }
  - { code: BABL9AEZ, name: protectDateNotZero, text: This function type takes no protect date, fix: Put zeros in the protect date }
  - { code: BABL9AFB, name: protectTooEarly, field: protectDate, text: The protect comes before the offer's first day for protects, fix: "Send a PH on or after that day; for AH, check the protect date" }
  - { code: BABL9AFC, name: protectTooLate, field: protectDate, text: The protect comes after the offer's last day for protects, fix: "Tender the shares instead if the offer is still open; for AH, check the protect date" }
  - { code: BABL9AFD, name: protectTooLateAtDtc, field: protectDate, text: DTC's own last day for protects on this offer has passed, fix: "Give the protect to the agent, and cover it with AH" }
  - { code: BABR9AAM, name: offerBeingProcessed, field: sequence, text: DTC is processing the offer at the moment, fix: Send the record again later }
  - { code: BABR9AEC, name: offerEnded, field: sequence, text: The offer's last day has passed, fix: Check the sequence number for a later offer on the same target }
  - { code: BABR9AEX, name: offerNotStarted, field: sequence, text: The offer has not started, fix: Send it on or after the offer's first day }
  - { code: BABR9AEY, name: offerUndated, field: sequence, text: DTC has no start and end dates for the offer, fix: Send it when the offer's dates are announced }

  - { code: CAAX9AAA, name: participantInvalid, field: participant, text: The participant number is malformed or is not one that the signon acts for, fix: Give your own number as 8 digits }
  - { code: CAAX9AAM, text: DTC could not look the participant up, fix: Send the record again later, faultOnly: A failure inside DTC }
  - { code: CAAX9AAT, name: participantUnknown, field: participant, text: No participant has this number, fix: Correct columns 59-66 }
  - { code: CAAX9AAX, text: The co-depository holds too few shares, fix: Lower the quantity, faultOnly: Co-depository processing }
  - { code: CAAX9ABD, text: The participant number is blank or zero, fix: Put it in columns 59-66 }
  - { code: CAAX9ACK, name: participantLocked, field: participant, text: The participant is locked out of all activity, fix: Have the lock lifted }
  - { code: CAAY9AAX, name: participantChilled, field: participant, text: The participant's deliveries are chilled, fix: Have the chill lifted }
  - { code: CAAY9ACA, name: insufficientPosition, field: quantity, text: The participant holds fewer shares than the record moves, fix: "Lower the quantity, or protect the shares until they arrive" }
  - { code: CAAY9ACT, name: anotherParticipantsInstruction, field: participant, text: The named instruction belongs to another participant, fix: Check the ID and the participant number }
  - { code: CABR9ABB, name: protectToCoverUnknown, field: protectId, text: No protect has the ID that the cover names, fix: "Give the ID of an accepted protect, or use AH for one sent to the agent" }
  - { code: CABR9ABD, name: idMissing, text: The record does not name the instruction that it covers or withdraws from, fix: Put the ID in columns 95-108 }
  - { code: CABR9ACJ, name: idNotForType, field: protectId, text: The ID does not go with the function type, fix: "Leave columns 95-108 blank or zero for VH and PH, and cover a protect held at DTC with CH" }
  - { code: CABU9ACP, text: The co-depository holds too few shares, fix: Lower the quantity, faultOnly: Co-depository processing }

  - { code: DABB9AAF, name: quantityNotNumeric, text: The quantity is not numeric, fix: Give 9 digits with leading zeros }
  - { code: DABB9AAH, name: quantityZero, field: quantity, text: The quantity is zero, fix: Give the number of shares }
  - { code: DABB9ABD, text: The quantity is blank, fix: Give 9 digits with leading zeros }
  - { code: DABB9ACG, name: quantityOnConditionalCover, field: quantity, text: A conditional protect is covered whole and the cover has a quantity, fix: Put zeros in the quantity }
  - { code: DABB9ACJ, name: nothingToWithdraw, field: quantity, text: Nothing remains of the instruction, fix: Check its earlier covers and withdrawals }
  - { code: DABB9ACL, name: exceedsUncovered, field: quantity, text: The cover is for more shares than remain of the protect, fix: Cover no more than the remaining quantity }
  - { code: DABB9ADP, name: exceedsOriginal, field: quantity, text: The withdrawal is for more shares than the instruction ever had, fix: Withdraw no more than the remaining quantity }
  - { code: DABB9ADQ, name: withdrawalNotNumeric, text: The withdrawal's quantity is not numeric, fix: Give 9 digits with leading zeros }
  - { code: DABB9ADR, name: withdrawalZero, text: The withdrawal's quantity is zero, fix: Give the number of shares to withdraw }
  - { code: DABB9ADS, name: exceedsRemaining, field: quantity, text: The withdrawal is for more shares than remain of the instruction, fix: Withdraw no more than the remaining quantity }
  - { code: DABB9ADT, name: fullWithdrawalOnly, field: quantity, text: A conditional instruction cannot be withdrawn in part, fix: Withdraw all of it and send a new one }
  - { code: DABB9ADU, name: belowMinimum, field: quantity, text: The withdrawal is below the security's minimum denomination, fix: Withdraw at least the minimum }
  - { code: DABB9ADV, name: notAMultiple, field: quantity, text: The withdrawal is not a multiple of the security's increment, fix: Round the quantity to the increment }

  - { code: DABK9AAF, text: The conditional quantity is not numeric, fix: "Give 9 digits, or zeros" }
  - { code: DABK9AC2, name: conditionalZero, field: conditionalQuantity, text: The offer takes only conditional tenders and the conditional quantity is zero, fix: Give the fewest shares that must be taken up }
  - { code: DABK9ACG, name: conditionalNotAllowed, field: conditionalQuantity, text: "A conditional quantity is given on a withdrawal, or for an offer that takes none", fix: Put zeros in the conditional quantity }
  - { code: DABK9ACJ, name: conditionalOnCover, text: "A cover has a conditional quantity, which DTC takes from the protect", fix: Put zeros in the conditional quantity for CH }
  - { code: DABK9ADA, text: The conditional quantity must be above zero, fix: Give the fewest shares that must be taken up, faultOnly: A duplicate of DABK9AC2 }
  - { code: DABK9ADB, text: The conditional quantity is blank, fix: "Give 9 digits, or zeros" }
  - { code: DABK9AEE, name: conditionalMustBeWhole, field: conditionalQuantity, text: The offer takes only all-or-nothing conditions, fix: "Make the conditional quantity equal to the quantity, or zero" }
  - { code: DABK9AEF, name: conditionalExceedsQuantity, text: The conditional quantity is above the quantity, fix: Lower the conditional quantity }
  - { code: DABK9AFF, text: The conditional quantity is larger than the quantity, fix: Lower the conditional quantity, faultOnly: A duplicate of DABK9AEF }

  - { code: DABL9AAF, text: The bid price is not numeric, fix: "Give 9 digits with no point: 21.50 is 002150000" }
  - { code: DABL9ABD, name: bidMissing, field: bidPrice, text: "The bid price is blank, or is zero for an offer that takes bids", fix: "Give a price inside the offer's range, or zeros if it takes no bids" }
  - { code: DABL9ACG, name: bidNotAllowed, field: bidPrice, text: "A bid price is given on a withdrawal, or for an offer that takes no bids", fix: Put zeros in the bid price }
  - { code: DABL9AEB, name: bidTooLow, field: bidPrice, text: The bid is below the offer's range, fix: Raise the price }
  - { code: DABL9AED, name: bidTooHigh, field: bidPrice, text: The bid is above the offer's range, fix: Lower the price }
  - { code: DABL9AFG, text: The bid is above 9999.99999, fix: Lower the price, faultOnly: "A duplicate of DABL9AAF, since nine digits cannot hold more" }

  - { code: EAA79AAE, text: The function type is not one of the six, fix: "Use VH, PH, CH, AH, WH or TH" }
  - { code: EAA79ABD, text: The function type is blank, fix: "Use VH, PH, CH, AH, WH or TH" }
  - { code: EAA99AAE, name: notAcknowledged, text: The offer's terms are not acknowledged, fix: Put A in column 148 }
  - { code: EAA99ABT, name: acknowledgmentOnWithdrawal, text: A withdrawal has an acknowledgment, fix: Leave column 148 blank for WH and TH }
  - { code: EAAE9AAA, text: A field is invalid; the guide does not say which, fix: Call DTC, faultOnly: "A duplicate of HACO9AAA, which the guide does not list" }
  - { code: EAAE9ABT, text: A field must be blank; the guide does not say which, fix: Call DTC, faultOnly: "A duplicate of HACO9ABT, which the guide does not list" }

  - { code: EAB19AAE, name: condition1NotForType, field: condition1, text: Condition 1 is answered on a cover or a withdrawal, fix: "Leave column 149 blank for CH, WH and TH" }
  - { code: EAB19ABE, name: condition1Missing, field: condition1, text: The offer's condition 1 is not answered, fix: Put Y or N in column 149 }
  - { code: EAB19ABT, name: condition1NotInOffer, field: condition1, text: The offer has no condition 1, fix: Leave column 149 blank }
  - { code: EAB1IAEO, name: condition1MustBeYes, field: condition1, text: The offer requires that condition 1 is accepted, fix: Put Y in column 149 }
  - { code: EAB1IABP, name: condition1MustBeNo, field: condition1, text: The offer requires that condition 1 is declined, fix: Put N in column 149 }
  - { code: EAB1IABQ, name: condition1Invalid, field: condition1, text: The answer to condition 1 is neither Y nor N, fix: Put Y or N in column 149 }
  - { code: EAB29AAE, name: condition2NotForType, field: condition2, text: Condition 2 is answered on a cover or a withdrawal, fix: "Leave column 150 blank for CH, WH and TH" }
  - { code: EAB29ABE, name: condition2Missing, field: condition2, text: The offer's condition 2 is not answered, fix: Put Y or N in column 150 }
  - { code: EAB29ABT, name: condition2NotInOffer, field: condition2, text: The offer has no condition 2, fix: Leave column 150 blank }
  - { code: EAB2IAEO, name: condition2MustBeYes, field: condition2, text: The offer requires that condition 2 is accepted, fix: Put Y in column 150 }
  - { code: EAB2IABP, name: condition2MustBeNo, field: condition2, text: The offer requires that condition 2 is declined, fix: Put N in column 150 }
  - { code: EAB2IABQ, name: condition2Invalid, field: condition2, text: The answer to condition 2 is neither Y nor N, fix: Put Y or N in column 150 }
  - { code: EAB39AAE, name: condition3NotForType, field: condition3, text: Condition 3 is answered on a cover or a withdrawal, fix: "Leave column 151 blank for CH, WH and TH" }
  - { code: EAB39ABE, name: condition3Missing, field: condition3, text: The offer's condition 3 is not answered, fix: Put Y or N in column 151 }
  - { code: EAB39ABT, name: condition3NotInOffer, field: condition3, text: The offer has no condition 3, fix: Leave column 151 blank }
  - { code: EAB3IAEO, name: condition3MustBeYes, field: condition3, text: The offer requires that condition 3 is accepted, fix: Put Y in column 151 }
  - { code: EAB3IABP, name: condition3MustBeNo, field: condition3, text: The offer requires that condition 3 is declined, fix: Put N in column 151 }
  - { code: EAB3IABQ, name: condition3Invalid, field: condition3, text: The answer to condition 3 is neither Y nor N, fix: Put Y or N in column 151 }
  - { code: EAB49AAE, name: condition4NotForType, field: condition4, text: Condition 4 is answered on a cover or a withdrawal, fix: "Leave column 152 blank for CH, WH and TH" }
  - { code: EAB49ABE, name: condition4Missing, field: condition4, text: The offer's condition 4 is not answered, fix: Put Y or N in column 152 }
  - { code: EAB49ABT, name: condition4NotInOffer, field: condition4, text: The offer has no condition 4, fix: Leave column 152 blank }
  - { code: EAB4IAEO, name: condition4MustBeYes, field: condition4, text: The offer requires that condition 4 is accepted, fix: Put Y in column 152 }
  - { code: EAB4IABP, name: condition4MustBeNo, field: condition4, text: The offer requires that condition 4 is declined, fix: Put N in column 152 }
  - { code: EAB4IABQ, name: condition4Invalid, field: condition4, text: The answer to condition 4 is neither Y nor N, fix: Put Y or N in column 152 }
  - { code: EAB59AAE, name: condition5NotForType, field: condition5, text: Condition 5 is answered on a cover or a withdrawal, fix: "Leave column 153 blank for CH, WH and TH" }
  - { code: EAB59ABE, name: condition5Missing, field: condition5, text: The offer's condition 5 is not answered, fix: Put Y or N in column 153 }
  - { code: EAB59ABT, name: condition5NotInOffer, field: condition5, text: The offer has no condition 5, fix: Leave column 153 blank }
  - { code: EAB5IAEO, name: condition5MustBeYes, field: condition5, text: The offer requires that condition 5 is accepted, fix: Put Y in column 153 }
  - { code: EAB5IABP, name: condition5MustBeNo, field: condition5, text: The offer requires that condition 5 is declined, fix: Put N in column 153 }
  - { code: EAB5IABQ, name: condition5Invalid, field: condition5, text: The answer to condition 5 is neither Y nor N, fix: Put Y or N in column 153 }
  - { code: EAB69AAE, name: condition6NotForType, field: condition6, text: Condition 6 is answered on a cover or a withdrawal, fix: "Leave column 154 blank for CH, WH and TH" }
  - { code: EAB69ABE, name: condition6Missing, field: condition6, text: The offer's condition 6 is not answered, fix: Put Y or N in column 154 }
  - { code: EAB69ABT, name: condition6NotInOffer, field: condition6, text: The offer has no condition 6, fix: Leave column 154 blank }
  - { code: EAB6IAEO, name: condition6MustBeYes, field: condition6, text: The offer requires that condition 6 is accepted, fix: Put Y in column 154 }
  - { code: EAB6IABP, name: condition6MustBeNo, field: condition6, text: The offer requires that condition 6 is declined, fix: Put N in column 154 }
  - { code: EAB6IABQ, name: condition6Invalid, field: condition6, text: The answer to condition 6 is neither Y nor N, fix: Put Y or N in column 154 }

  - { code: EAE79ABD, name: oddLotMissing, field: oddLot, text: The offer takes odd lots and the record does not say whether it is one, fix: Put Y or N in column 117 }
  - { code: EAE79ABT, name: oddLotOnWithdrawal, text: A withdrawal has an odd lot indicator, fix: Leave column 117 blank for WH and TH }
  - { code: EAE79ADD, name: oddLotInvalid, text: The odd lot indicator is neither Y nor N, fix: Put Y or N in column 117 }
  - { code: EAF59AEG, name: oddLotNotAllowed, field: oddLot, text: The offer takes no odd lots, fix: Put N or a blank in column 117 }

  - { code: GAAA9ABB, text: The rights CUSIP is not on file, fix: Check the CUSIP, faultOnly: Rights processing }
  - { code: GAAA9ABD, text: The target or the contra CUSIP is blank, fix: "Give both, each as two blanks, nine characters and a blank" }
  - { code: GAAA9ACN, name: cusipChilled, text: The security is chilled, fix: Send the record when the chill is lifted }
  - { code: GAAA9ACP, text: Too few rights are held, fix: Lower the quantity, faultOnly: Rights processing }
  - { code: GAAA9ACT, name: cusipDiffers, field: target, text: The named instruction is for another target CUSIP, fix: Use the instruction's own CUSIP }
  - { code: GAAA9ADN, name: contraInvalid, field: contra, text: "The contra CUSIP is malformed, unknown or not eligible", fix: "Give the offer's contra CUSIP as two blanks, nine characters and a blank" }
  - { code: GAAA9ADO, name: targetInvalid, field: target, text: "The target CUSIP is malformed, unknown or not eligible", fix: "Give the offer's target CUSIP as two blanks, nine characters and a blank" }
  - { code: GAAA9AEP, text: The rights CUSIP is not valid, fix: Check the CUSIP, faultOnly: Rights processing }
  - { code: GAAA9AER, name: notAtopEligible, field: target, text: The offer is not handled through ATOP, fix: Follow the offer's own procedure }
  - { code: GABN9AAA, name: typesDisagree, text: The transaction type does not go with the function type, fix: "Use P for PH and TH, and V for the others" }
  - { code: GABN9ABD, text: The transaction type is blank, fix: Put V or P in column 67 }
  - { code: GABN9ADC, text: The transaction type is neither V nor P, fix: Put V or P in column 67 }
  - { code: GABZ9AAF, text: The sequence number is not numeric, fix: Give 3 digits with leading zeros }
  - { code: GABZ9ABD, text: The sequence number is blank, fix: Put the offer's sequence number in columns 44-46 }
  - { code: GABZ9ACT, name: sequenceDiffers, field: sequence, text: The named instruction is for an offer with another sequence number, fix: Use the instruction's own sequence number }
  - { code: GACA9AAE, text: "The activity code is not 52, 52M or 54T", fix: Give the offer's code left-aligned in columns 29-31 }
  - { code: GACA9ABD, text: The activity code is blank, fix: Give the offer's code left-aligned in columns 29-31 }
  - { code: GACD9ABB, name: offerUnknown, field: sequence, text: "No offer has this target, contra, activity code and sequence number", fix: Take all four from the offer's announcement }
  - { code: GACD9ABD, text: The fields that identify the offer are missing, fix: "Give target, contra, activity code and sequence number", faultOnly: "A duplicate of GAAA9ABD, GABZ9ABD and GACA9ABD" }
  - { code: GACD9ABK, name: voiUnknown, field: protectId, text: No VOI has the ID that the withdrawal names, fix: Give the ID of an accepted tender or cover }
  - { code: GACD9ABM, name: protectUnknown, field: protectId, text: No protect has the ID that the withdrawal names, fix: Give the ID of an accepted protect }
  - { code: GACD9AEG, name: offerArchived, field: sequence, text: The offer is over and has been archived, fix: Check the sequence number for a later offer on the same target }
  - { code: GACD9AEO, text: The rights ratio is not on file, fix: Call DTC, faultOnly: Rights processing }
  - { code: GACD9AEU, name: noWithdrawalPrivilege, field: functionType, text: The offer allows no withdrawals, fix: Ask the offer's agent }
  - { code: GACQ9AFJ, text: The check of the rights position failed, fix: Send the record again later, faultOnly: Rights processing }

fidelity:
  - "Misprints: WT is read as WH, and the pair printed 9AFJ GACQ as GACQ 9AFJ. We take EAB19ABT to EAB69ABT to concern conditions 1 to 6 in turn. CH, WH and TH leave all six conditions blank."
  - The function is open from 06:00 to 16:00. VH, CH and AH get AAAH9AAL from 15:00:00 for an ATOP I offer and from 11:00:00 for an ATOP II offer.
  - An instruction's ID is a letter, V for a VOI and P for a protect, and 13 digits that count up for each letter. The reply does not carry it, but the journal and the `instructions` collection do.
  - The trailer and the CCFSUM total the Transaction Quantity. Their dollar totals are zero.
  - A CH states how much it covers. A conditional protect can only be covered in full, by a CH with quantity zero, and any other quantity gets DABB9ACG.
  - The guide lists its errors without saying when each is raised or on which field. Where two fit, the choice is ours, and each error's text on the function's page states it.
  - PH is judged by the offer's protect dates, and VH and WH by its start and end. CH, AH and TH are taken until `coverEnd`, by default the later of the two ends.
  - An AH's ID is the agent's, so its quantity is not checked. If it is the ID of an instruction at DTC, the AH gets CABR9ACJ, or CAAY9ACT if that is another participant's. A protect date outside the offer's days for protects is BABL9AFB or BABL9AFC.
  - A chilled participant or security stops only the types that move position. A locked participant stops all.
  - Denominations are checked on withdrawals alone, as the guide has errors for nothing else, and never on a withdrawal of all that remains.
  - The guide requires a contact name and phone, except for CH, but gives no error for them. A record that breaks this rule is accepted, with a warning in the journal.
