import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseInstant } from "../../calendar/eastern.js";
import { loadSchedules } from "../../calendar/load-schedules.js";
import { loadCatalog } from "../../catalog/load-catalog.js";
import { decodeDocument } from "../../config/documents/decode-document.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import type { Folders } from "../../config/folders.js";
import { InputError, type Path } from "../../config/input-error.js";
import type { Place, Suite, Test } from "../suite.js";
import { suiteOutline, testOutline } from "../suite-schema.js";
import { reportEmptyKeys } from "./empty-keys.js";
import { attempt } from "./mistakes.js";
import { pathFrom, type ReadScenario, scenarioFrom, startOf } from "./setting.js";
import { StepReader } from "./step-reader.js";

/** For suites that do not say themselves. The paths are from the working folder. */
export interface SuiteDefaults {
  functions?: Folders;
  schedules?: string;
}

export function readSuiteFile(file: string, defaults: SuiteDefaults = {}): Suite {
  const document = SourceDocument.fromFile(file);
  if (document.value == null) throw new InputError(`No test was found: ${file} is empty.`);
  const lines = decodeDocument(readFileSync(file)).split(/\r\n?|\n/);
  reportEmptyKeys(document, lines.join("\n"));
  return readSuite(document, dirname(file), defaults, lines);
}

/** Checks all that can be known before a test runs, and throws all the mistakes at once. */
export function readSuite(
  document: SourceDocument,
  folder: string,
  defaults: SuiteDefaults = {},
  lines: string[] = [],
): Suite {
  const outline = document.readAll(suiteOutline, document.name);
  const functions =
    outline.functions === undefined
      ? defaults.functions
      : [outline.functions].flat().map((own) => pathFrom(folder, own));
  const schedules = outline.schedules === undefined ? defaults.schedules : pathFrom(folder, outline.schedules);
  const catalog = attempt(document, ["functions"], () => loadCatalog(functions));
  const calendar =
    catalog && attempt(document, ["schedules"], () => loadSchedules(catalog.functions, schedules))?.calendar;
  const scenarioAt = (path: Path): ReadScenario | undefined =>
    catalog && attempt(document, path, () => scenarioFrom(document.part(path), folder, catalog));
  const common = scenarioAt(["scenario"]);
  const names = new Set<string>();
  const warnings = [...document.warnings];

  const tests = outline.tests.flatMap((given, i): Test | [] => {
    const at = ["tests", i];
    const test = document.read(testOutline, given, at);
    if (!test) return [];
    if (names.has(test.name)) document.report([...at, "name"], "an earlier test has this name");
    names.add(test.name);
    const read = test.scenario === undefined ? common : scenarioAt([...at, "scenario"]);
    if (!read || !catalog || !calendar) return [];
    const { scenario, input } = read;
    warnings.push(...read.warnings);
    const now = test.now ?? outline.now ?? startOf(scenario, calendar);
    const signon = test.signon ?? outline.signon ?? scenario.signons[0]?.id;
    if (signon === undefined) {
      document.report(at, "its scenario needs a signon");
      return [];
    }
    const reader = new StepReader(document, { catalog, calendar, scenario, signon, folder, start: parseInstant(now) });
    if (!reader.checkSignon(signon, test.signon === undefined ? ["signon"] : [...at, "signon"])) return [];
    return {
      name: test.name,
      hostOptions: { scenario: input, now, functions, schedules, strict: outline.strict },
      signon,
      steps: reader.readAll(test.steps, [...at, "steps"]),
      passwords: reader.passwords(),
      folder: resolve(folder),
      placeOf: (path) => placeIn(document, lines, [...at, ...path]),
    };
  });
  document.throwProblems(document.name);
  return { name: document.name, tests, warnings };
}

function placeIn(document: SourceDocument, lines: string[], path: Path): Place | undefined {
  // A lone check is read as a list of one, and has no index in the file.
  const written: PropertyKey[] = [];
  for (const key of path) if (key !== 0 || Array.isArray(document.part(written).value)) written.push(key);
  const line = document.lineOf(written) ?? 0;
  const text = lines[line - 1];
  return text === undefined ? undefined : { line, text: text.trim() };
}
