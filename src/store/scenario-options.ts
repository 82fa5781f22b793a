import * as z from "zod";
import { list, mapping, oneOf, wholeNumber } from "../config/schema-parts.js";
import type { Setting } from "./settings.js";

const row = z.record(z.string(), z.unknown(), { error: "must be a mapping of field names to values" });

/** The keys of a scenario, besides its collections, that the host goes on needing. */
export const scenarioOptionsShape = {
  testRecords: oneOf(["edit-only", "apply"]).default("edit-only"),
  /** Rows for the next cycle of each output file. */
  records: z
    .record(z.string(), list(row), { error: "must map the names of output files to lists of rows" })
    .default({}),
  generate: mapping({
    seed: wholeNumber(0, 2 ** 32 - 1).default(1),
    perDay: wholeNumber(0, 100_000).default(25),
    securities: wholeNumber(0, 1000).default(0),
  }).optional(),
};

export type ScenarioOptions = z.output<z.ZodObject<typeof scenarioOptionsShape>>;

export const SCENARIO_OPTIONS: Setting<ScenarioOptions> = { name: "options" };
