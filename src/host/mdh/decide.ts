import type { BlockCodec } from "../../formats/mdh/blocks.js";
import { MalformedBlock } from "../../formats/mdh/framing.js";
import type { Faults, Occasion } from "../control/faults.js";
import { type Answer, rejected, systemError } from "./answers.js";
import type { Conversation } from "./conversation.js";
import { reasonFault, systemErrorFault } from "./fault-answers.js";
import type { Receipt } from "./functions.js";
import type { Incoming } from "./incoming.js";
import { Rejection } from "./rejection.js";

export interface Parties {
  conversation: Conversation;
  codec: BlockCodec;
  faults: Faults;
}

/** A block is judged by its form, then by the faults, and then by the conversation. */
export function decide(incoming: Incoming, parties: Parties, occasion: Occasion, receipt: Receipt): Answer {
  const { conversation, codec, faults } = parties;
  const { request } = incoming;
  if (incoming.isStrange && !conversation.state.session) {
    return rejected({ type: "01" }, new Rejection("B", "the first block must be an 01"), codec, receipt);
  }
  if (request instanceof MalformedBlock) return systemError(request.message, conversation.functionUnderWay, "refused");
  try {
    const step =
      systemErrorFault(faults, occasion) ??
      conversation.answer(request, receipt, reasonFault(faults, request, occasion));
    return step instanceof Rejection ? rejected(request, step, codec, receipt) : step;
  } catch (error) {
    if (!(error instanceof MalformedBlock)) throw error;
    incoming.request = error;
    return decide(incoming, parties, occasion, receipt);
  }
}
