import { type Instant, parseInstant, toEastern } from "../../calendar/eastern.js";
import { loadSchedules } from "../../calendar/load-schedules.js";
import type { Timetable } from "../../calendar/timetable.js";
import { loadCatalog } from "../../catalog/load-catalog.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { yamlLibrary } from "../../config/documents/yaml-library.js";
import { foldersOf } from "../../config/folders.js";
import { InputError } from "../../config/input-error.js";
import { didYouMean } from "../../config/nearest.js";
import { quote } from "../../config/schema-parts.js";
import type { Scenario } from "../../scenario/scenario.js";
import { fullId } from "../../store/collections/parts.js";
import { mayUse, type Signon } from "../../store/collections/signons.js";
import { readSuite, type SuiteDefaults } from "../reading/read-suite.js";
import { scenarioFrom, startOf } from "../reading/setting.js";
import type { Suite } from "../suite.js";
import { DEMO, SUITE_FORMAT, type SuiteInput } from "../suite-schema.js";
import { inputCases } from "./input-cases.js";
import { outputCases } from "./output-cases.js";
import type { Subject } from "./subject.js";

export interface CertifyOptions extends SuiteDefaults {
  /** The user's command. */
  run: string;
  timeout?: number;
  scenario?: string;
  signon?: string;
  now?: string;
  strict?: boolean;
}

/** The built-in cases for one function, as a suite whose paths start from the working folder. */
export async function certification(functionName: string, options: CertifyOptions): Promise<SuiteInput> {
  const { functions, schedules: schedulesFolder, strict, timeout, scenario: path = DEMO } = options;
  if (options.run.trim() === "") throw new InputError("--run needs the command that starts your program.");
  const catalog = loadCatalog(functions);
  const definition = catalog.named(functionName);
  const { name } = definition;
  const schedules = loadSchedules(catalog.functions, schedulesFolder);
  const { scenario, input } = scenarioFrom(SourceDocument.fromValue("--scenario", path), ".", catalog);
  const signon = signonFor(name, scenario, options.signon);
  const now = options.now ?? startOf(scenario, schedules.calendar);
  const start = parseInstant(now);
  const openAt = firstChance(name, start, scenario, schedules.timetable);
  const subject: Subject = {
    definition,
    catalog,
    schedules,
    scenario,
    signon,
    hostOptions: { scenario: input, now, functions, schedules: schedulesFolder },
    openAt,
    toOpening: openAt > start ? [{ clock: toEastern(openAt).iso }] : [],
    run: (exit, because) => ({ run: options.run, exit, timeout, because }),
  };
  const tests = definition.direction === "input" ? inputCases(subject) : await outputCases(subject);
  return {
    format: SUITE_FORMAT,
    scenario: path,
    now,
    signon: signon.id,
    functions: functions && foldersOf(functions),
    schedules: schedulesFolder,
    strict,
    tests,
  };
}

export function readCertification(name: string, suite: SuiteInput): Suite {
  return readSuite(SourceDocument.fromBytes(name, Buffer.from(suiteText(suite))), ".");
}

/** As YAML, with each check and fault on a line of its own. */
export function suiteText(suite: SuiteInput): string {
  const { Document, isCollection, isScalar, visit } = yamlLibrary();
  const document = new Document(suite, { aliasDuplicateObjects: false });
  const onOneLine = ["fault", "journal", "sent", "participants", "signons"];
  visit(document, {
    Pair(_key, { key, value }) {
      if (isScalar(key) && onOneLine.includes(String(key.value)) && isCollection(value)) value.flow = true;
    },
  });
  return document.toString({ lineWidth: 0 }).replace(/(?<!^tests:)\n {2}- name:/gm, "\n$&");
}

function signonFor(functionName: string, { signons }: Scenario, given: string | undefined): Signon {
  if (given === undefined) {
    const first = signons.find((signon) => mayUse(signon, functionName));
    if (!first) throw new InputError(`The scenario has no signon that may use ${functionName}.`);
    return first;
  }
  const id = fullId(given.toUpperCase()) ?? given;
  const signon = signons.find((each) => each.id === id);
  const ids = signons.map((each) => each.id);
  if (!signon) throw new InputError(`The scenario has no signon ${quote(given)}${didYouMean(id, ids) || "."}`);
  if (!mayUse(signon, functionName)) throw new InputError(`Signon ${id} may not use ${functionName}.`);
  return signon;
}

/** When the function is first open. A scenario's own records are in the next cut, so that is waited for. */
function firstChance(name: string, start: Instant, { records }: Scenario, timetable: Timetable): Instant {
  if (records[name]) return timetable.windowOf(name, timetable.nextCut(name, start).date).opensAt;
  return Math.max(start, timetable.currentOrNext(name, start).opensAt);
}
