import * as z from "zod";
import { INSTANT_EXPECTED, readInstant } from "../calendar/eastern.js";
import { didYouMean } from "../config/nearest.js";
import { list, mapping, oneOf, scalar, text, wholeNumber } from "../config/schema-parts.js";
import { COLLECTION_NAMES, rowKeysOf } from "../store/collections/index.js";
import { entityId } from "../store/collections/parts.js";
import { DOORS, ENTRY_KINDS, OUTCOMES } from "../store/journal-entry.js";

const instant = scalar((written) => (readInstant(written) === undefined ? undefined : written), INSTANT_EXPECTED);

/** Includes `from` and excludes `until`. */
const period = { from: instant.optional(), until: instant.optional() };

/** Exactly so many must match. Without it, at least one. */
const count = wholeNumber(0, 1_000_000).optional();

const stateCheck = mapping({
  collection: oneOf(COLLECTION_NAMES),
  where: z.record(z.string(), text).default({}),
  count,
}).superRefine(({ collection, where }, context) => {
  const keys = rowKeysOf(collection);
  for (const key of Object.keys(where).filter((candidate) => !keys.includes(candidate.split(".")[0] ?? ""))) {
    context.addIssue({ code: "custom", path: ["where", key], message: `unknown key${didYouMean(key, keys)}` });
  }
});

const journalCheck = mapping({
  function: text.optional(),
  signon: entityId.optional(),
  door: oneOf(DOORS).optional(),
  kind: oneOf(ENTRY_KINDS).optional(),
  outcome: oneOf(OUTCOMES).optional(),
  details: z.record(z.string(), text).default({}),
  ...period,
  count,
});

const goal = mapping({
  text,
  state: list(stateCheck).default([]),
  journal: list(journalCheck).default([]),
  clock: mapping(period).optional(),
}).refine(({ state, journal, clock }) => state.length + journal.length > 0 || clock !== undefined, {
  error: "checks nothing; give it state, journal or clock",
});

export const exerciseSchema = mapping({
  title: text,
  summary: text.default(""),
  briefing: text,
  /** Whom the trainee works as. */
  signon: entityId,
  /** Transmissions that are already in the journal when the trainee arrives. */
  sent: list(mapping({ function: text, rows: list(z.record(z.string(), z.unknown())) })).default([]),
  goals: list(goal).min(1, "needs a goal"),
  hints: list(text).default([]),
});

export type Exercise = z.output<typeof exerciseSchema>;
export type Goal = Exercise["goals"][number];
