import { z } from "zod";
import { mapping, oneOf, wholeNumber } from "../config/schema-parts.js";
import type { Setting } from "./settings.js";

/** The keys of a scenario, besides its collections, that the host goes on needing. */
export const scenarioOptionsShape = {
  testRecords: oneOf(["edit-only", "apply"]).default("edit-only"),
  /** Rows for the next cycle of each output file. */
  records: z.record(z.string(), z.array(z.record(z.string(), z.unknown()))).default({}),
  generate: mapping({
    seed: wholeNumber(0, 2 ** 32 - 1).default(1),
    perDay: wholeNumber(0, 100_000).default(25),
  }).optional(),
};

export type ScenarioOptions = z.output<z.ZodObject<typeof scenarioOptionsShape>>;

export const SCENARIO_OPTIONS: Setting<ScenarioOptions> = { name: "options" };
