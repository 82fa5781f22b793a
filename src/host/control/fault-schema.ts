import type * as z from "zod";
import { flag, mapping, matching, oneOf, text, wholeNumber } from "../../config/schema-parts.js";
import { entityId, recordText } from "../../store/collections/parts.js";
import { DOORS } from "../../store/journal-entry.js";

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
  cf2err: matching(/^\d{3}$/, "a CF2ERR code of three digits").optional(),
  recordError: matching(/^[A-Z0-9]{8}$/, "a field code and an error code, such as AZZZIABZ").optional(),
  mdhReason: mapping({ block: oneOf(["02", "04", "06", "08", "91"]), reason: matching(/^[A-Z]$/, "one capital") })
    .refine(({ block, reason }) => MDH_REASONS[block].includes(reason), {
      path: ["reason"],
      error: "is not one of that block's",
    })
    .optional(),
  /** A 99 in place of an answer. With `afterBlocks`, in an MDLS stream once that many 08s have gone out. */
  systemError: mapping({
    text: recordText(80).optional(),
    afterBlocks: wholeNumber(1, 1_000_000).optional(),
  }).optional(),
  delayMs: wholeNumber(1, LONGEST_DELAY_MS).optional(),
  drop: oneOf(["before-commit", "after-commit"]).optional(),
  /** MDH blocks go out this many bytes at a time. */
  splitWrites: wholeNumber(1, 8192).optional(),
  /** An output file opens this long after its time. */
  late: matching(/^P(?=.*\d)[\dDTHMS]+$/, "an ISO duration, such as PT2H").optional(),
  missing: flag.refine(Boolean, "must be true").optional(),
  /** An output file loses this many bytes from its end. */
  cutShort: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  /** The envelope of an output file gives this record count. */
  wrongCount: wholeNumber(0, 99_999_999).optional(),
}).refine((effect) => Object.values(effect).filter((value) => value !== undefined).length === 1, {
  error: "must have exactly one effect; add a fault for each",
  when: ({ issues }) => issues.length === 0,
});

/** Picks the faults whose `match` names these values. */
export const faultFilterSchema = mapping({
  door: oneOf(DOORS.filter((door) => door !== "clock")).optional(),
  function: text.transform((name) => name.toUpperCase()).optional(),
  signon: entityId.optional(),
});

export const faultSchema = mapping({
  match: mapping({
    ...faultFilterSchema.shape,
    /** As the journal counts records. */
    record: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  }).default({}),
  /** Without it, the fault fires until it is removed. */
  times: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  effect: effectSchema,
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
  };
  return texts[effectNameOf(effect)];
}
