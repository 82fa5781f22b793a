import type { Security } from "../../store/collections/securities.js";
import type { Instruction } from "../../store/collections/tenders.js";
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
    return tender.reject("target", "cusipDiffers", `it is for ${original.target}`);
  if (sequence !== undefined && original.sequence !== sequence) {
    return tender.reject("sequence", "sequenceDiffers", `it is for ${original.sequence}`);
  }
  return original;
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
  if (quantity < minimum) return tender.reject("quantity", "belowMinimum", `it is ${minimum}`);
  if (quantity % increment !== 0) return tender.reject("quantity", "notAMultiple", `it is ${increment}`);
}
