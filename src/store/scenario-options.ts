import * as z from "zod";
import { list, mapping, oneOf, wholeNumber } from "../config/schema-parts.js";
import type { Setting } from "./settings.js";

const row = z.record(z.string(), z.unknown(), { error: "must be a mapping of field names to values" });

/** The keys of a scenario, besides its collections, that the host goes on needing. */
export const scenarioOptionsShape = {
  testRecords: oneOf(["edit-only", "apply"])
    .default("edit-only")
    .describe("What records that are flagged T do: they are only checked, or they change the state too"),
  records: z
    .record(z.string(), list(row), { error: "must map the names of output files to lists of rows" })
    .default({})
    .describe("Rows for the next cycle of an output file, under the file's name"),
  generate: mapping({
    seed: wholeNumber(0, 2 ** 32 - 1)
      .default(1)
      .describe("The same seed and scenario give the same activity"),
    perDay: wholeNumber(0, 100_000).default(25).describe("Roughly how many rows each file gets in a day"),
    securities: wholeNumber(0, 1000)
      .default(0)
      .describe("Roughly how many securities to invent. With 0, invented activity moves no position"),
  })
    .optional()
    .describe("Invents activity for the output files. Without it nothing is invented"),
};

export type ScenarioOptions = z.output<z.ZodObject<typeof scenarioOptionsShape>>;

export const SCENARIO_OPTIONS: Setting<ScenarioOptions> = { name: "options" };
