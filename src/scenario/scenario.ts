import * as z from "zod";
import { INSTANT_EXPECTED, readInstant } from "../calendar/eastern.js";
import { formatVersion, list, mapping, scalar } from "../config/schema-parts.js";
import { COLLECTION_NAMES, COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { scenarioOptionsShape } from "../store/scenario-options.js";
import { carriedPosting } from "./carried-postings.js";
import { exerciseSchema } from "./exercise.js";

export const SCENARIO_FORMAT = 1;

type Lists = { [Name in CollectionName]: z.ZodDefault<z.ZodArray<(typeof COLLECTIONS)[Name]["schema"]>> };

const now = scalar(
  (written) => (written === "real" || readInstant(written) !== undefined ? written : undefined),
  `${INSTANT_EXPECTED}, or real`,
);

const ownKeys = {
  format: formatVersion(SCENARIO_FORMAT),
  now: now.optional(),
  exercise: exerciseSchema.optional(),
  ...scenarioOptionsShape,
  postings: list(carriedPosting).default([]).describe("Written by an export: how the positions came to be as they are"),
};

function listsOf(rowSchema: (name: CollectionName) => z.ZodType): z.ZodRawShape {
  return Object.fromEntries(COLLECTION_NAMES.map((name) => [name, list(rowSchema(name)).default([])]));
}

export const scenarioSchema = mapping({ ...ownKeys, ...(listsOf((name) => COLLECTIONS[name].schema) as Lists) });

/** The scenario without looking into its rows, which are read one by one so that one mistake hides no other. */
export const outlineSchema = mapping({ ...ownKeys, ...listsOf(() => z.unknown()) });

/** A scenario that has been checked. Its dates may still be relative. */
export type Scenario = z.output<typeof scenarioSchema>;
export type ScenarioInput = z.input<typeof scenarioSchema>;
