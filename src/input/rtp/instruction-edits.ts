import type { Security } from "../../store/collections/securities.js";
import type { Instruction, Offer } from "../../store/collections/tenders.js";
import type { EditContext } from "../rules.js";
import type { FunctionType, Tender } from "./tender.js";

const NAMED = {
  CH: { kind: "protect", unknown: "protectToCoverUnknown" },
  WH: { kind: "voi", unknown: "voiUnknown" },
  TH: { kind: "protect", unknown: "protectUnknown" },
} as const;

/** The earlier instruction that a cover or a withdrawal names, if it is this participant's and for this offer. */
export function findOriginal(tender: Tender, { code }: FunctionType, { store }: EditContext): Instruction | undefined {
  const { protectId, participant, target, sequence } = tender.values;
  if ((code !== "CH" && code !== "WH" && code !== "TH") || !protectId || !participant) return;
  const original = store.state.instructions.get(protectId);
  if (original?.kind !== NAMED[code].kind) return tender.reject("protectId", NAMED[code].unknown);
  if (original.participant !== participant) return tender.reject("participant", "anotherParticipantsInstruction");
  if (target && original.target !== target)
    return tender.reject("target", "cusipDiffers", `${original.id} is for ${original.target}`);
  if (sequence !== undefined && original.sequence !== sequence) {
    return tender.reject("sequence", "sequenceDiffers", `${original.id} is for sequence ${original.sequence}`);
  }
  return original;
}

/** AH covers a protect that DTC never saw. One that DTC holds would stay uncovered, and could be covered again. */
export function editAgentsProtectId(tender: Tender, { store }: EditContext): undefined {
  const { protectId, participant } = tender.values;
  const held = protectId ? store.state.instructions.get(protectId) : undefined;
  if (!held) return;
  if (participant && held.participant !== participant)
    return tender.reject("participant", "anotherParticipantsInstruction");
  return tender.reject(
    "protectId",
    "idNotForType",
    `${held.id} is held at DTC, and AH is for a protect given to the agent`,
  );
}

export function editAgentsProtectDate(tender: Tender, offer: Offer): undefined {
  const { protectDate } = tender.values;
  const { protectStart: first = offer.start, protectEnd: last = offer.end } = offer;
  if (!protectDate) return;
  if (first && protectDate < first) return tender.reject("protectDate", "protectTooEarly", `the first day is ${first}`);
  if (last && protectDate > last) return tender.reject("protectDate", "protectTooLate", `the last day was ${last}`);
}

/** Gives the number of shares that the cover delivers. */
export function editCover(tender: Tender, { id, remaining, conditionalQuantity }: Instruction): number | undefined {
  const { quantity } = tender.values;
  if (typeof quantity !== "number") return;
  if (conditionalQuantity && quantity > 0) return tender.reject("quantity", "quantityOnConditionalCover");
  if (!conditionalQuantity && quantity === 0) return tender.reject("quantity", "quantityZero");
  if (remaining === 0 || quantity > remaining)
    return tender.reject("quantity", "exceedsUncovered", `${id} has ${remaining} left`);
  return quantity || remaining;
}

export function editWithdrawal(tender: Tender, original: Instruction, security: Security | undefined): undefined {
  const { quantity } = tender.values;
  const { id, remaining } = original;
  if (!quantity) return;
  if (remaining === 0) return tender.reject("quantity", "nothingToWithdraw");
  if (quantity > original.quantity)
    return tender.reject("quantity", "exceedsOriginal", `${id} was for ${original.quantity}`);
  if (quantity > remaining) return tender.reject("quantity", "exceedsRemaining", `${id} has ${remaining} left`);
  if (quantity === remaining) return;
  // The condition was set for the whole quantity, so the tender cannot shrink.
  if (original.conditionalQuantity)
    return tender.reject("quantity", "fullWithdrawalOnly", `${id} has ${remaining} left`);
  const { minimum = 1, increment = 1 } = security ?? {};
  if (quantity < minimum) return tender.reject("quantity", "belowMinimum", `the minimum is ${minimum}`);
  if (quantity % increment !== 0) return tender.reject("quantity", "notAMultiple", `the increment is ${increment}`);
}
