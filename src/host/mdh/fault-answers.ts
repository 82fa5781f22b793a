import { ANSWER_TYPES, type Block, type RequestType } from "../../formats/mdh/blocks.js";
import { MalformedBlock } from "../../formats/mdh/framing.js";
import type { FaultEffect } from "../../scenario/faults/fault-schema.js";
import type { Faults, Occasion } from "../control/faults.js";
import { type Answer, systemError } from "./answers.js";
import { Rejection } from "./rejection.js";

/** Only records and deliveries have something to commit, so a drop passes over the blocks that lead up to them. */
export function dropFault(
  faults: Faults,
  request: Block<RequestType> | MalformedBlock,
  occasion: Occasion,
): FaultEffect["drop"] {
  if (request instanceof MalformedBlock) return undefined;
  const commits = request.type === "07" || (request.type === "05" && request.count !== 0);
  return commits ? faults.fire("drop", occasion) : undefined;
}

export function reasonFault(faults: Faults, { type }: Block<RequestType>, occasion: Occasion): Rejection | undefined {
  const effect = faults.fire("mdhReason", occasion, ({ block }) => block === ANSWER_TYPES[type]);
  return effect && new Rejection(effect.reason);
}

/** `blocksSent` counts the 08s of the delivery that is under way, if one is. */
export function systemErrorFault(faults: Faults, occasion: Occasion, blocksSent?: number): Answer | undefined {
  const effect = faults.fire("systemError", occasion, ({ afterBlocks }) => afterBlocks === blocksSent);
  return effect && systemError(effect.text ?? "System error", occasion.function, "aborted");
}
