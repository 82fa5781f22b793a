import type * as z from "zod";
import { flag, mapping, matching, oneOf, text, wholeNumber } from "../../config/schema-parts.js";
import { entityId, recordText } from "../../store/collections/parts.js";
import { DOORS } from "../../store/journal-entry.js";
import { SAMPLE_NAMES } from "./sample-names.js";

/** The reason codes that each answering MDH block can carry. */
export const MDH_REASONS = {
  "02": "BCDHPQSX",
  "04": "ABCDEFGHPQ",
  "06": "ABCDEFGHPQ",
  "08": "ABCDEFGMNP",
  "91": "ABP",
};

const LONGEST_DELAY_MS = 3_600_000;

const effectSchema = mapping({
  cf2err: matching(/^\d{3}$/, "a CF2ERR code of three digits")
    .optional()
    .describe("Refuses a whole file with this CF2ERR code"),
  recordError: matching(/^[A-Z0-9]{8}$/, "a field code and an error code, such as AZZZIABZ")
    .optional()
    .describe("Rejects a record with this error"),
  mdhReason: mapping({
    block: oneOf(["02", "04", "06", "08", "91"]).describe("The block that answers"),
    reason: matching(/^[A-Z]$/, "one capital").describe("The reason code in that block"),
  })
    .refine(({ block, reason }) => MDH_REASONS[block].includes(reason), {
      path: ["reason"],
      error: "is not one of that block's",
    })
    .optional()
    .describe("Refuses an MDH request"),
  systemError: mapping({
    text: recordText(80).optional().describe("The error's message"),
    afterBlocks: wholeNumber(1, 1_000_000).optional().describe("For MDLS, how many 08 blocks go out first"),
  })
    .optional()
    .describe("Sends MDH's system error, block 99, in place of an answer"),
  delayMs: wholeNumber(1, LONGEST_DELAY_MS)
    .optional()
    .describe("Holds the answer back for this many real milliseconds"),
  drop: oneOf(["before-commit", "after-commit"])
    .optional()
    .describe("Cuts the connection, before or after the host has stored what was sent"),
  splitWrites: wholeNumber(1, 8192).optional().describe("MDH blocks go out this many bytes at a time"),
  late: matching(/^P(?=.*\d)[\dDTHMS]+$/, "an ISO duration, such as PT2H")
    .optional()
    .describe("An output file opens this long after its time"),
  missing: flag.refine(Boolean, "must be true").optional().describe("An output file is not there"),
  cutShort: wholeNumber(1, Number.MAX_SAFE_INTEGER)
    .optional()
    .describe("An output file loses this many bytes from its end"),
  wrongCount: wholeNumber(0, 99_999_999).optional().describe("The envelope of an output file gives this record count"),
  sample: oneOf(SAMPLE_NAMES)
    .optional()
    .describe("An output file holds the records of this sample in place of its own"),
}).refine((effect) => Object.values(effect).filter((value) => value !== undefined).length === 1, {
  error: "must have exactly one effect; add a fault for each",
  when: ({ issues }) => issues.length === 0,
});

/** Picks the faults whose `match` names these values. */
export const faultFilterSchema = mapping({
  door: oneOf(DOORS.filter((door) => door !== "clock"))
    .optional()
    .describe("Only traffic at this door"),
  function: text
    .transform((name) => name.toUpperCase())
    .optional()
    .describe("Only this function, as the client names it: RTP5 as a file, and RTP1 over MDH"),
  signon: entityId.optional().describe("Only this signon's traffic"),
});

export const faultSchema = mapping({
  match: mapping({
    ...faultFilterSchema.shape,
    record: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional().describe("Only this record, as the journal counts them"),
  })
    .default({})
    .describe("Which traffic it hits; all that it can if left out"),
  times: wholeNumber(1, Number.MAX_SAFE_INTEGER)
    .optional()
    .describe("How often it fires; until it is removed if left out"),
  effect: effectSchema.describe("What goes wrong. Give exactly one key"),
}).refine(({ match, effect }) => match.record === undefined || effect.recordError !== undefined, {
  path: ["match", "record"],
  error: "goes only with the effect recordError",
});

export type FaultInput = z.input<typeof faultSchema>;
export type FaultEffect = z.output<typeof effectSchema>;
export type EffectName = keyof FaultEffect;
export type CheckedFault = z.output<typeof faultSchema>;
export type FaultFilter = z.input<typeof faultFilterSchema>;

export interface Fault extends CheckedFault {
  id: number;
  fired: number;
}

export function effectNameOf(effect: FaultEffect): EffectName {
  return (Object.keys(effect) as EffectName[]).find((name) => effect[name] !== undefined) as EffectName;
}

/** What the client meets, such as "CF2ERR 110". */
export function describeEffect(effect: FaultEffect): string {
  const { cf2err, recordError, mdhReason, systemError, delayMs, drop, splitWrites, late, cutShort, wrongCount } =
    effect;
  const after = systemError?.afterBlocks === undefined ? "" : ` after block ${systemError.afterBlocks} of a delivery`;
  const texts: Record<EffectName, string> = {
    cf2err: `CF2ERR ${cf2err}`,
    recordError: `the error ${recordError}`,
    mdhReason: `reason ${mdhReason?.reason} in block ${mdhReason?.block}`,
    systemError: `a system error (block 99)${after}`,
    delayMs: `a delay of ${delayMs} ms`,
    drop: `a dropped connection ${drop === "before-commit" ? "before" : "after"} the commit`,
    splitWrites: `an answer in ${splitWrites}-byte pieces`,
    late: `a file that is late by ${late}`,
    missing: "a missing file",
    cutShort: `a file that is ${cutShort} ${cutShort === 1 ? "byte" : "bytes"} short`,
    wrongCount: `a record count of ${wrongCount} in the envelope`,
    sample: `the sample ${effect.sample} in place of the file`,
  };
  return texts[effectNameOf(effect)];
}
