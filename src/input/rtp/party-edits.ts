import type { Security } from "../../store/collections/securities.js";
import { actsFor } from "../../store/collections/signons.js";
import type { EditContext } from "../rules.js";
import type { FunctionType, Tender } from "./tender.js";

export function editParticipant(
  tender: Tender,
  type: FunctionType | undefined,
  { store, signon }: EditContext,
): undefined {
  const id = tender.values.participant;
  if (!id) return;
  const participant = store.state.participants.get(id);
  if (!participant) return tender.reject("participant", "participantUnknown");
  if (!actsFor(signon, id)) return tender.reject("participant", "participantInvalid", `the signon is ${signon.id}`);
  if (participant.locked) return tender.reject("participant", "participantLocked");
  if (participant.chilled && type?.movesPosition) return tender.reject("participant", "participantChilled");
}

export function editSecurity(
  tender: Tender,
  field: "target" | "contra",
  type: FunctionType | undefined,
  { store }: EditContext,
): Security | undefined {
  const cusip = tender.values[field];
  if (!cusip) return;
  const security = store.state.securities.get(cusip);
  if (!security?.eligible) return tender.reject(field, `${field}Invalid`);
  if (security.chilled && type?.movesPosition) return tender.reject(field, "cusipChilled");
  return security;
}
