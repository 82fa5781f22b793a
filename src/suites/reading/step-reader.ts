import type { Calendar } from "../../calendar/calendar.js";
import { addDuration, easternInstant, type Instant, parseInstant, toEastern } from "../../calendar/eastern.js";
import type { Catalog } from "../../catalog/catalog.js";
import type { SourceDocument } from "../../config/documents/source-document.js";
import type { Path } from "../../config/input-error.js";
import { didYouMean, suggestion } from "../../config/nearest.js";
import { checkName, checkNames } from "../../scenario/check-names.js";
import { faultProblems } from "../../scenario/faults/fault-check.js";
import { readRows } from "../../scenario/read-rows.js";
import { rowTest } from "../../scenario/row-filter.js";
import type { Scenario } from "../../scenario/scenario.js";
import { type CollectionName, collectionNamed, type Row } from "../../store/collections/index.js";
import type { Signon } from "../../store/collections/signons.js";
import { outgoingBytes } from "../running/send-step.js";
import { CLOCK_SCHEMAS, STEP_SCHEMAS, type Step, type StepKind, type StepOf } from "../suite-schema.js";
import { attempt } from "./mistakes.js";

export interface TestContext {
  catalog: Catalog;
  calendar: Calendar;
  scenario: Scenario;
  signon: string;
  folder: string;
  start: Instant;
}

const KINDS = Object.keys(STEP_SCHEMAS) as StepKind[];

/** Reads one test's steps in order, following what they do to the clock and the state as far as that can be known. */
export class StepReader {
  private now: Instant;
  private hasRun = false;
  private readonly added = new Map<CollectionName, object[]>();

  constructor(
    private readonly document: SourceDocument,
    private readonly context: TestContext,
  ) {
    this.now = context.start;
  }

  readAll(given: unknown[], at: Path): Step[] {
    const steps = given.flatMap((value, i) => this.read(value, [...at, i]) ?? []);
    if (steps.length === given.length && !steps.some((step) => "run" in step || "expect" in step)) {
      this.document.report(at, "checks nothing; give the test an expect or a run step");
    }
    return steps;
  }

  passwords(): string[] {
    return this.rowsOf("signons").flatMap(({ password, sftpPassword }) => [password, sftpPassword ?? password]);
  }

  checkSignon(id: string | undefined, at: Path): boolean {
    const ids = this.rowsOf("signons").map((signon) => signon.id);
    if (id === undefined || ids.includes(id)) return true;
    this.document.report(at, `the scenario has no signon ${id}${didYouMean(id, ids)}`);
    return false;
  }

  private read(value: unknown, at: Path): Step | undefined {
    const { document } = this;
    const given = (typeof value === "object" && value !== null ? value : {}) as Record<string, unknown>;
    const [kind, another] = KINDS.filter((candidate) => candidate in given);
    if (kind === undefined) {
      const [key] = Object.keys(given);
      const hint = key === undefined ? ", with something after its colon" : suggestion(key, KINDS);
      document.report(at, `a step needs one of ${KINDS.join(", ")}${hint}`);
      return undefined;
    }
    if (another) {
      document.report([...at, another], `cannot share a step with ${kind}; put "- " before it`);
      return undefined;
    }
    this.hasRun ||= kind === "run";
    const clockSchema = typeof given.clock === "object" ? CLOCK_SCHEMAS.by : CLOCK_SCHEMAS.to;
    const step = document.read(kind === "clock" ? clockSchema : STEP_SCHEMAS[kind], value, at);
    if (step === undefined) return undefined;
    if ("send" in step) this.checkSend(step.send, [...at, kind]);
    if ("clock" in step) this.checkClock(step.clock, [...at, kind]);
    if ("put" in step) this.checkPut(step.put, [...at, kind]);
    if ("fault" in step) this.checkFault(step.fault, [...at, kind]);
    if ("expect" in step) this.checkExpect(step, at);
    return step;
  }

  private checkSend(send: StepOf<"send">["send"], at: Path): void {
    const { catalog, folder, signon: id } = this.context;
    if (!attempt(this.document, [...at, "function"], () => catalog.named(send.function, "input"))) return;
    // An earlier program may be what writes the file.
    if (send.file !== undefined && this.hasRun) return;
    const signon = this.rowsOf("signons").findLast((each) => each.id === id) as Signon;
    attempt(this.document, [...at, send.file === undefined ? "rows" : "file"], () =>
      outgoingBytes(send, { catalog, folder, signon, transmissionId: 1 }).release(),
    );
  }

  private checkClock(clock: StepOf<"clock">["clock"], at: Path): void {
    const target = attempt(this.document, at, () => {
      if (typeof clock === "string") return parseInstant(clock);
      if (clock.by !== undefined) return addDuration(this.now, clock.by);
      const { date, time } = toEastern(this.now);
      return easternInstant(this.context.calendar.addBusinessDays(date, clock.businessDays ?? 0), time);
    });
    if (target === undefined) return;
    if (target < this.now) this.document.report(at, `the clock cannot go back from ${toEastern(this.now).iso}`);
    else this.now = target;
  }

  private checkPut(put: StepOf<"put">["put"], at: Path): void {
    const { catalog } = this.context;
    if (Object.values(put).flat().length === 0) this.document.report(at, "has no rows");
    const exists = (other: "participants" | "securities", key: string): boolean =>
      this.rowsOf(other).some((row) => ("id" in row ? row.id : row.cusip) === key);
    for (const name of Object.keys(put).map(collectionNamed)) {
      const rows = readRows(this.document, name, [put[name]].flat(), [...at, name], { catalog, exists });
      this.added.set(name, [...(this.added.get(name) ?? []), ...rows]);
    }
  }

  private checkFault(fault: StepOf<"fault">["fault"], at: Path): void {
    for (const { path, message } of faultProblems(fault, this.context.catalog, this.rowsOf("signons"))) {
      this.document.report([...at, ...path], message);
    }
  }

  private checkExpect({ expect: checks, ifExit }: StepOf<"expect">, stepAt: Path): void {
    const { catalog } = this.context;
    if (ifExit !== undefined && !this.hasRun) this.document.report([...stepAt, "ifExit"], "needs a run step before it");
    const at = [...stepAt, "expect"];
    const report = (path: Path, message: string): void => this.document.report([...at, ...path], message);
    checkNames(checks, catalog, report);
    for (const key of ["sent", "file"] as const) {
      for (const [i, { signon }] of (checks[key] ?? []).entries()) this.checkSignon(signon, [...at, key, i, "signon"]);
    }

    // Exercises have always been let off the rest, and must go on loading.
    if (checks.clock && Object.keys(checks.clock).length === 0)
      report(["clock"], "checks nothing; give it from or until");
    for (const [i, check] of checks.journal.entries()) {
      checkName(check.function, catalog.signonFunctions, "function", ["journal", i, "function"], report);
    }
    for (const [i, { collection, where }] of checks.state.entries()) {
      for (const [key, value] of Object.entries(where)) {
        attempt(this.document, [...at, "state", i, "where", key], () => rowTest(collection, { [key]: value }, String));
      }
    }
  }

  private rowsOf<Name extends CollectionName>(name: Name): Row<Name>[] {
    return [...this.context.scenario[name], ...(this.added.get(name) ?? [])] as Row<Name>[];
  }
}
