import { isAbsolute, join } from "node:path";
import type { Calendar } from "../../calendar/calendar.js";
import { wallClock } from "../../calendar/clock.js";
import { toEastern } from "../../calendar/eastern.js";
import type { Catalog } from "../../catalog/catalog.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { demoScenario } from "../../scenario/demo.js";
import { readScenario } from "../../scenario/read-scenario.js";
import type { Scenario, ScenarioInput } from "../../scenario/scenario.js";
import { usualStart } from "../../scenario/usual-start.js";
import { DEMO } from "../suite-schema.js";

export interface ReadScenario {
  scenario: Scenario;
  /** What each test's host is started with, so that no file is parsed again. Undefined for the demo. */
  input: ScenarioInput | undefined;
  /** About how its file was read. */
  warnings: string[];
}

export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path);
}

/** `given` holds the word for the demo, a path from the folder, or the scenario itself. */
export function scenarioFrom(given: SourceDocument, folder: string, catalog: Catalog): ReadScenario {
  const { value = DEMO } = given;
  if (value === DEMO) return { scenario: demoScenario(), input: undefined, warnings: [] };
  const document = typeof value === "string" ? SourceDocument.fromFile(pathFrom(folder, value)) : given;
  return {
    scenario: readScenario(document, catalog),
    input: document.value as ScenarioInput,
    warnings: document.warnings,
  };
}

/** When a test starts that does not say. Its clock is frozen even if the scenario's would run. */
export function startOf({ now }: Scenario, calendar: Calendar): string {
  if (now === "real") return toEastern(wallClock()).iso;
  return now ?? toEastern(usualStart(calendar)).iso;
}
