import { positionOf } from "../../ledger/post.js";
import type { Apply, EditContext, InputRules } from "../rules.js";
import { type Booking, bookTender, movementOf } from "./book-tender.js";
import { editTenderFields } from "./field-edits.js";
import {
  editAgentsProtectDate,
  editAgentsProtectId,
  editCover,
  editWithdrawal,
  findOriginal,
} from "./instruction-edits.js";
import { editTiming, findOffer } from "./offer-edits.js";
import { editParticipant, editSecurity } from "./party-edits.js";
import { functionTypeOf, type Tender } from "./tender.js";
import { editAgainstAnyOffer, editTerms } from "./terms-edits.js";

export const tenderRules: InputRules<Tender> = {
  editFields: ([tender], { today }) => editTenderFields(tender, today),
  editAgainstState: ([tender], context) => editTender(tender, context),
  editWithoutState: ([tender]) => editAgainstAnyOffer(tender),
};

function editTender(tender: Tender, context: EditContext): Apply | undefined {
  const type = functionTypeOf(tender);
  editParticipant(tender, type, context);
  const security = editSecurity(tender, "target", type, context);
  editSecurity(tender, "contra", type, context);
  const original = type && findOriginal(tender, type, context);
  const offer = findOffer(tender, context);
  if (!type) return;

  if (type.code === "AH") editAgentsProtectId(tender, context);
  if (type.code === "AH" && offer) editAgentsProtectDate(tender, offer);
  if (offer) editTiming(tender, type, offer, context);
  if (offer && !type.withdraws) editTerms(tender, type, offer);
  if (type.withdraws && offer?.withdrawals === false) return tender.reject("functionType", "noWithdrawalPrivilege");
  if (type.withdraws && original) editWithdrawal(tender, original, security);
  const quantity = type.code === "CH" ? original && editCover(tender, original) : tender.values.quantity;
  const { participant } = tender.values;
  if (!offer || !participant || !quantity || (type.withdraws && !original)) return;

  const booking: Booking = { type, participant, offer, quantity, original };
  if (type.movesPosition) {
    const { from } = movementOf(booking);
    const held = positionOf(context.store.state, participant, from);
    if (held < quantity) return tender.reject("quantity", "insufficientPosition", `its position in ${from} is ${held}`);
  }
  return () => bookTender(tender, booking, context);
}
