import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { Encoding } from "../../records/code-page.js";
import type { Framing } from "../../records/framing.js";
import type { Envelope, Signon } from "../../store/collections/signons.js";
import { CCF_BLOCK_BYTES } from "./envelope.js";

export const TAPES = ["ccf", "cf2"] as const;

/** How an output file is written. */
export interface OutputForm {
  envelope: Envelope;
  encoding: Encoding;
  framing: Framing;
  /** The image of a backup tape, which has its own envelope and framing. */
  tape?: (typeof TAPES)[number];
}

/** What was asked for, and the signon's profile for the rest. The profile gives way to what the file allows. */
export function chooseForm(
  definition: FunctionDefinition,
  profile: Signon,
  asked: Partial<OutputForm> = {},
): OutputForm {
  const { name, recordLength, envelopes, insteadOfLines } = definition;
  const { tape } = asked;
  if (tape && (asked.framing || (asked.envelope ?? tape) !== tape)) {
    throw new InputError("A tape image has its own envelope and framing, so leave those out.");
  }
  if (tape === "ccf" && recordLength > CCF_BLOCK_BYTES) {
    throw new InputError(`The records of ${name} do not fit the ${CCF_BLOCK_BYTES} bytes of a CCF tape's block.`);
  }
  const usual = envelopes && !envelopes.includes(profile.envelope) ? (envelopes[0] as Envelope) : profile.envelope;
  const envelope = tape ?? asked.envelope ?? usual;
  if (envelopes && !envelopes.includes(envelope)) {
    throw new InputError(`${name} comes only in the ${envelopes.join(" or ")} envelope, not in ${envelope}.`);
  }
  const encoding = asked.encoding ?? (tape && profile.encoding === "ascii" ? "cp037" : profile.encoding);
  const isLines = profile.framing === "lf" || profile.framing === "crlf";
  const framing = asked.framing ?? (isLines ? insteadOfLines : undefined) ?? profile.framing;
  return { envelope, encoding, framing: tape ? "fixed" : framing, tape };
}
