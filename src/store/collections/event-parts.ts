import type * as z from "zod";
import { flag, list, matching, oneOf, type ScalarSchema, scalar } from "../../config/schema-parts.js";

export const timeOfDay: ScalarSchema<string> = scalar(
  (written) => (/^([01]?\d|2[0-3]):[0-5]\d$/.test(written) ? written.padStart(5, "0") : undefined),
  "a time of day such as 11:15",
);

/** Text that identifies a row, and goes into a record's field of this length. */
export function identifier(length: number): ScalarSchema<string> {
  const pattern = new RegExp(`^(?! )[\\x20-\\x7e]{0,${length - 1}}[\\x21-\\x7e]$`);
  return matching(pattern, `an ID of 1 to ${length} ASCII characters`);
}

export const fraction: ScalarSchema<string> = matching(
  /^0\.\d{1,5}$/,
  "a part of a share such as 0.25, with up to 5 decimals",
);

export const generated = flag.optional().describe("Set by the host on the rows that `generate` invents");
export const memo = flag.optional().describe("The row shows in its own files, and moves no position");

/** The keys in which the host notes how far an event has come. */
export function progress<const Step extends string>(
  ...steps: Step[]
): { done: z.ZodOptional<z.ZodArray<ScalarSchema<Step>>>; dropped: z.ZodOptional<ScalarSchema<Step>> } {
  return {
    done: list(oneOf(steps)).optional().describe("Set by the host: the steps that have happened"),
    dropped: oneOf(steps).optional().describe("Set by the host: the step that could not be carried out"),
  };
}
