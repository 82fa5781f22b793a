import * as z from "zod";
import { flag, formatVersion, list, mapping, matching, scalar, text, wholeNumber } from "../config/schema-parts.js";
import { checksShape, instant, refuseIdleChecks, upperCase } from "../scenario/checks.js";
import { faultSchema } from "../scenario/faults/fault-schema.js";
import { scenarioSchema } from "../scenario/scenario.js";
import { COLLECTION_NAMES, COLLECTIONS } from "../store/collections/index.js";
import { entityId } from "../store/collections/parts.js";

export const SUITE_FORMAT = 1;
/** As a `scenario`, it means ours and not a file. */
export const DEMO = "demo";

export type ExitRule = number | "nonzero" | "any";

function exitRule<Word extends string>(words: Word[]): z.ZodType<number | Word, string | number | boolean> {
  const isCode = (written: string): boolean => /^\d{1,3}$/.test(written) && Number(written) <= 255;
  return scalar(
    (written) => (isCode(written) ? Number(written) : words.find((word) => word === written)),
    `an exit code from 0 to 255, or ${words.join(" or ")}`,
  );
}

const words = matching(/\S/, "some text");
const row = z.record(z.string(), z.unknown(), { error: "must be a mapping of field names to values" });
const because = words.optional().describe("Said first when the step fails");

const hasOneOf = (...values: unknown[]): boolean => values.filter((value) => value !== undefined).length === 1;

const adviceOnExit = (key: string): string | undefined =>
  /exit|^status$/i.test(key) ? "; to check an exit code, put `exit` beside `run`." : undefined;

const clockStep = mapping({
  by: text.optional(),
  businessDays: wholeNumber(1, 50_000).optional(),
}).refine(({ by, businessDays }) => hasOneOf(by, businessDays), "needs one of by and businessDays");

/** A step is a mapping with one of these keys. */
export const STEP_SCHEMAS = {
  run: mapping({
    run: words
      .refine((command) => !command.includes("\0"), "cannot hold a NUL character")
      .describe("A shell command, run from the suite's folder"),
    exit: exitRule(["nonzero", "any"]).default(0).describe("The exit code that it must end with, or nonzero, or any"),
    timeout: wholeNumber(1, 86_400).default(60).describe("Seconds after which it is ended"),
    because,
  }),
  send: mapping({
    send: mapping({
      function: upperCase,
      file: words.optional(),
      rows: list(row).optional(),
    }).refine(({ file, rows }) => hasOneOf(file, rows), "needs one of file and rows"),
  }),
  clock: mapping({ clock: z.union([instant, clockStep]) }),
  put: mapping({
    put: mapping(Object.fromEntries(COLLECTION_NAMES.map((name) => [name, z.unknown().optional()]))),
  }),
  fault: mapping({ fault: faultSchema }),
  expect: mapping({
    expect: mapping(checksShape, adviceOnExit).superRefine(refuseIdleChecks),
    ifExit: exitRule(["nonzero"]).optional().describe("The step is left out unless the last program ended so"),
    because,
  }),
};

/** A union cannot say which of its sides has the mistake, so a clock step is read by the side that it looks like. */
export const CLOCK_SCHEMAS = { to: mapping({ clock: instant }), by: mapping({ clock: clockStep }) };

export type StepKind = keyof typeof STEP_SCHEMAS;
export type StepOf<Kind extends StepKind> = z.output<(typeof STEP_SCHEMAS)[Kind]>;
export type Step = StepOf<StepKind>;
export type StepInput = z.input<(typeof STEP_SCHEMAS)[StepKind]>;

/** What a suite sets for all its tests, and a test for itself. */
function settings<Scenario extends z.ZodType>(scenario: Scenario) {
  return {
    scenario: scenario.optional(),
    now: instant.optional().describe("When the frozen clock starts"),
    signon: entityId.optional().describe("Whom a test works as"),
  };
}

function testOf<Scenario extends z.ZodType, Step extends z.ZodType>(scenario: Scenario, step: Step) {
  return mapping({ name: words, ...settings(scenario), steps: list(step).min(1, "needs a step") });
}

function suiteOf<Scenario extends z.ZodType, Test extends z.ZodType>(scenario: Scenario, test: Test) {
  return mapping({
    format: formatVersion(SUITE_FORMAT),
    ...settings(scenario),
    functions: z
      .union([words, list(words)], { error: "must be a folder or a list of folders" })
      .optional()
      .describe("A folder of your own function files, or a list of them"),
    schedules: words.optional().describe("A folder of your own holidays and windows"),
    strict: flag.optional().describe("Refuse slips in transport rather than repair them"),
    tests: list(test).min(1, "needs a test"),
  });
}

/* A suite is read a part at a time, so that one mistake hides no other. */
export const suiteOutline = suiteOf(z.unknown(), z.unknown());
export const testOutline = testOf(z.unknown(), z.unknown());

export type TestInput = Omit<z.input<typeof testOutline>, "name" | "steps"> & { name: string; steps: StepInput[] };
export type SuiteInput = Omit<z.input<typeof suiteOutline>, "tests"> & { tests: TestInput[] };

/** The whole format, for editors. */
export function suiteSchema(): z.ZodType {
  const scenario = z.union([z.string().describe(`${DEMO}, or a file's path`), scenarioSchema]).meta({ id: "scenario" });
  const rows = COLLECTION_NAMES.map((name) => {
    const { schema } = COLLECTIONS[name];
    return [name, z.union([list(schema), schema]).optional()];
  });
  const steps = Object.values({ ...STEP_SCHEMAS, put: mapping({ put: mapping(Object.fromEntries(rows)) }) });
  return suiteOf(scenario, testOf(scenario, z.union(steps)));
}
