import * as z from "zod";
import { INSTANT_EXPECTED, readInstant } from "../calendar/eastern.js";
import { didYouMean } from "../config/nearest.js";
import { flag, list, mapping, oneOf, type ScalarSchema, scalar, text, wholeNumber } from "../config/schema-parts.js";
import { COLLECTION_NAMES, rowKeysOf } from "../store/collections/index.js";
import { entityId } from "../store/collections/parts.js";
import { DOORS, ENTRY_KINDS, OUTCOMES } from "../store/journal-entry.js";

/* The language of checks, which an exercise's goals and a suite's `expect` steps share. */

export const instant: ScalarSchema<string> = scalar(
  (written) => (readInstant(written) === undefined ? undefined : written),
  INSTANT_EXPECTED,
);

export const upperCase: ScalarSchema<string> = scalar((written) => written.toUpperCase(), "text");

/** Includes `from` and excludes `until`. */
const period = {
  from: instant.optional().describe("At this time or later"),
  until: instant.optional().describe("Before this time"),
};

const MOST_COUNTED = 100_000_000;

/** With neither, at least one must match. */
const amount = {
  count: wholeNumber(0, MOST_COUNTED).optional().describe("Exactly this many must match"),
  atLeast: wholeNumber(1, MOST_COUNTED)
    .optional()
    .describe("This many or more must match; one if there is no `count` either"),
};

export interface Amount {
  count?: number;
  atLeast?: number;
}

const values = z.record(z.string(), text, { error: "must be a mapping of keys to values" }).default({});

const stateCheck = mapping({
  collection: oneOf(COLLECTION_NAMES).describe("The collection to look in"),
  where: values.describe("The values that a row must have"),
  ...amount,
}).superRefine(({ collection, where }, context) => {
  const keys = rowKeysOf(collection);
  for (const key of Object.keys(where).filter((candidate) => !keys.includes(candidate.split(".")[0] ?? ""))) {
    context.addIssue({ code: "custom", path: ["where", key], message: `unknown key${didYouMean(key, keys)}` });
  }
});

const journalCheck = mapping({
  function: upperCase.optional().describe("The function that the entry is about"),
  signon: entityId.optional().describe("Whose entry it is"),
  door: oneOf(DOORS).optional().describe("Where the traffic came in"),
  kind: oneOf(ENTRY_KINDS).optional().describe("What kind of thing happened"),
  outcome: oneOf(OUTCOMES).optional().describe("How it ended"),
  error: upperCase.optional().describe("A record's error, or a CF2ERR"),
  code: upperCase.optional().describe("The CCFSUM response code, the CF2ERR or the MDH reason"),
  name: text.optional().describe("The file's name"),
  details: values.describe("The values that the entry's details must have"),
  ...period,
  ...amount,
});

const recordKeys = {
  function: upperCase.describe("The function whose records are looked at"),
  signon: entityId.optional().describe("Whose records they are"),
  layout: text.optional().describe("Only records of this layout"),
  where: values.describe("The values that a record's fields must have"),
};

const fileCheck = mapping({ ...recordKeys, ...amount });

const sentCheck = mapping({
  ...recordKeys,
  outcome: oneOf(["accepted", "rejected", "refused"])
    .optional()
    .describe("What became of the record. It is refused along with its whole transmission, unread"),
  repeated: flag.optional().describe("Whether the host had already accepted the same record, in another transmission"),
  ...amount,
});

/** A lone check needs no list around it. */
function several<Check extends z.ZodType<Amount>>(check: Check): z.ZodType<z.output<Check>[], z.input<Check>[]> {
  const counted = check.refine(({ count, atLeast }) => count === undefined || atLeast === undefined, {
    path: ["atLeast"],
    error: "cannot go with count",
  });
  const asList = (given: z.input<Check>[]): unknown => (Array.isArray(given) || given === undefined ? given : [given]);
  return z.preprocess(asList, list(counted));
}

// The newer keys have no defaults, since the exercise in an older data folder lacks them.
export const checksShape = {
  state: several(stateCheck).default([]).describe("Rows that the state must hold"),
  journal: several(journalCheck).default([]).describe("Entries that the journal must hold"),
  sent: several(sentCheck).optional().describe("Records that the host must have received"),
  file: several(fileCheck).optional().describe("Records that an output file must hold"),
  clock: mapping(period).optional().describe("Where the clock must stand"),
  inOrder: flag.optional().describe("The checks of each list must be met in their order"),
};

export type Checks = z.output<z.ZodObject<typeof checksShape>>;
export type StateCheck = z.output<typeof stateCheck>;
export type JournalCheck = z.output<typeof journalCheck>;
export type SentCheck = z.output<typeof sentCheck>;
export type FileCheck = z.output<typeof fileCheck>;

/** For `superRefine`: refuses checks that could never fail. */
export function refuseIdleChecks(checks: Checks, context: z.RefinementCtx): void {
  const { state, journal, sent = [], file = [], clock, inOrder } = checks;
  if (state.length + journal.length + sent.length + file.length === 0 && clock === undefined) {
    context.addIssue({ code: "custom", message: "checks nothing; give it state, journal, sent, file or clock" });
  }
  const canBeOrdered = (some: Amount[]): boolean => some.filter(({ count }) => count !== 0).length > 1;
  if (inOrder && ![journal, sent, file].some(canBeOrdered)) {
    const message = "has nothing to order; it needs two checks under journal, sent or file";
    context.addIssue({ code: "custom", path: ["inOrder"], message });
  }
}
