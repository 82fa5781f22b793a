import { ANSWER_TYPES, type BlockCodec, type BlockInput, NONE, type RequestType } from "../../formats/mdh/blocks.js";
import { controlNumberOf, dateOfControlNumber } from "../../formats/mdh/control-number.js";
import type { Findings } from "./findings.js";
import type { Receipt } from "./functions.js";
import type { Rejection } from "./rejection.js";

export type AnswerBlock = BlockInput<"02" | "04" | "06" | "08" | "91" | "99">;

/** What the host says to a block, and what the journal says of that block. */
export interface Answer {
  /** Without the prefix, unless it must have its own. */
  block: AnswerBlock;
  /** The 06 that a logon is to get if the connection breaks after this answer. Without one, the earlier one stands. */
  recovery?: AnswerBlock;
  findings: Findings & { code?: string };
}

const TEXT_LENGTH = 80;
const TERMINAL = "SIM1";

/** For what came from the client, and goes back in a text field or into the journal. */
export function printable(text: string): string {
  return text.replace(/[^\x20-\x7e]/g, "?");
}

export function withPrefix(
  block: AnswerBlock,
  { time }: Receipt,
  to: { signon: string; userNumber?: string },
): AnswerBlock {
  const { signon, userNumber } = to;
  return Object.assign({ time: time.replaceAll(":", ""), signon, userNumber, terminal: TERMINAL }, block);
}

export function accepted(block: AnswerBlock, summary: string): Answer {
  return { block: { ...block, response: "A" } as AnswerBlock, findings: { outcome: "accepted", summary } };
}

export function rejected(
  request: { type: RequestType; function?: string; controlNumber?: string },
  { reason, detail }: Rejection,
  codec: BlockCodec,
  { date }: Receipt,
): Answer {
  const type = ANSWER_TYPES[request.type];
  const text = codec.meaning(type, reason) + (detail ? `: ${detail}` : "");
  const verdict = { response: "R", reason, text: text.slice(0, TEXT_LENGTH) };
  // A poller goes on from the number in the last 08, so a rejection must not move it past days that it has not read.
  const asked = reason === "G" ? undefined : dateOfControlNumber(request.controlNumber ?? "");
  const body =
    type === "08"
      ? { controlNumber: controlNumberOf(asked ?? date), items: [NONE] }
      : { function: printable(request.function ?? "") };
  const findings = { outcome: "refused" as const, code: reason, summary: `Reason ${reason}. ${text}.` };
  return { block: { type, ...verdict, ...body }, findings };
}

export function systemError(cause: string, underWay: string | undefined, outcome: "refused" | "aborted"): Answer {
  const block = { type: "99" as const, function: underWay, text: cause.slice(0, TEXT_LENGTH) };
  return { block, findings: { outcome, summary: `${cause}.` } };
}
