import { type ClockSetting, wallClock } from "../../calendar/clock.js";
import { type Instant, parseInstant } from "../../calendar/eastern.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { type ExportedState, exportState } from "../../ledger/export-state.js";
import { openLedger } from "../../ledger/open-ledger.js";
import { sceneAt } from "../../ledger/scene.js";
import { demoScenario } from "../../scenario/demo.js";
import { readScenario } from "../../scenario/read-scenario.js";
import type { Scenario, ScenarioInput } from "../../scenario/scenario.js";
import { usualStart } from "../../scenario/usual-start.js";
import type { Setting } from "../../store/settings.js";
import { CLOCK, type HostCore, SETTLED_AT } from "../core.js";
import type { DefinitionChanges } from "../startup/definition-changes.js";
import { unloadedScenario, unusedStart } from "../startup/unused-options.js";
import { scenarioWarnings, type Warnings } from "../startup/warnings.js";
import type { ExerciseHistory } from "./exercise-history.js";
import type { ScenarioFaults } from "./scenario-faults.js";
import { type ExportedText, type ExportFormat, writeScenario } from "./write-scenario.js";

/** The path of a YAML or JSON file, that file's bytes, or the scenario itself. */
export type ScenarioSource = string | Buffer | ScenarioInput;

type Outline = Pick<Scenario, "now" | "exercise">;

interface Loaded {
  scenario: Scenario;
  start: ClockSetting;
  /** What was loaded before a visit to another scenario. */
  home?: Loaded;
  /** Where its lines are known: only when it is first loaded. */
  document?: SourceDocument;
}

/** What a reset goes back to. */
const LOADED: Setting<Loaded> = { name: "loaded", uncached: true };
const OUTLINE: Setting<Outline> = { name: "outline" };

interface Parts {
  history: ExerciseHistory;
  definitions: DefinitionChanges;
  faults: ScenarioFaults;
  warnings: Warnings;
}

export class ScenarioControl {
  constructor(
    private readonly core: HostCore,
    /** The time that the host was told to start at, if any. */
    private readonly startOption: string | undefined,
    private readonly parts: Parts,
  ) {}

  /** Seeds an empty store, or takes up where a data folder left off. Gives true for the latter. */
  async open(source: ScenarioSource | undefined): Promise<boolean> {
    const { core, startOption } = this;
    const { scenario, document } = this.read(source);
    const start = this.startAt(startOption ?? scenario.now);
    const stored = core.store.settings.get(CLOCK);
    if (!stored) {
      await this.load({ scenario, start, document });
      return false;
    }
    const { warnings } = this.parts;
    const folder = String(core.store.folder);
    const loaded = core.store.settings.get(LOADED) as Loaded;
    core.clock.restart(stored);
    // A restart with the same --now must keep the clock, so only a later time counts.
    const moves = startOption !== undefined && start.now > core.clock.now();
    warnings.add(...(await this.reconcile(loaded.scenario)));
    if (document) warnings.add(...unloadedScenario(document.name, scenario, (loaded.home ?? loaded).scenario, folder));
    if (startOption !== undefined && !moves)
      warnings.add(...unusedStart(startOption, start, core.clock.read(), folder));
    await core.resume();
    await core.transact(() => core.moveClock(moves ? start : core.clock.read()));
    return true;
  }

  /** Seeds an empty store with `source`, or else with what a reset of `model` goes back to outside an exercise. */
  async openLike(model: ScenarioControl, source: ScenarioSource | undefined, now: string | undefined): Promise<void> {
    // Out of turn, as signons are read, so that a long edit in the model holds nobody up.
    const given = source === undefined ? (model.core.store.settings.get(LOADED) as Loaded) : this.withStart(source);
    const loaded = given.home ?? given;
    await this.load(now === undefined ? loaded : { ...loaded, start: this.startAt(now) });
  }

  /** Back to the scenario as it was loaded, at its start or frozen at `now`. */
  async reset({ now }: { now?: string } = {}): Promise<void> {
    const at = now === undefined ? undefined : this.startAt(now);
    await this.load(await this.current(), at);
  }

  /** Replaces everything, and becomes what a reset goes back to. A scenario with a mistake changes nothing. */
  async replace(source: ScenarioSource): Promise<void> {
    await this.load(this.withStart(source));
  }

  /** As `replace`, but `endVisit` can return to the scenario that is loaded now. */
  async visit(source: ScenarioSource): Promise<void> {
    const current = await this.current();
    await this.load({ ...this.withStart(source), home: current.home ?? current });
  }

  async endVisit(): Promise<void> {
    const { home, scenario } = await this.current();
    // A host that was started on an exercise has only the demo to go back to.
    if (home || scenario.exercise) await this.load(home ?? this.withStart(undefined));
  }

  /** The present state, as a scenario that starts now. */
  export(): Promise<Scenario> {
    return this.core.transact((now) => {
      const { head, lists } = this.exported(now);
      return { ...head, ...Object.fromEntries(lists.map(([name, rows]) => [name, [...rows]])) } as Scenario;
    });
  }

  /** The same as a file, for a state of any size. */
  exportText(format: ExportFormat): Promise<ExportedText> {
    return this.core.transact((now) => writeScenario(this.exported(now), format, this.core.limits));
  }

  /** The small parts of the scenario that was loaded. */
  outline(): Promise<Outline> {
    return this.core.read(() => this.core.store.settings.get(OUTLINE) ?? {});
  }

  /** Before anything falls due in the folder, which `transact` would see to first. */
  private async reconcile(scenario: Scenario): Promise<string[]> {
    const { store, clock } = this.core;
    let warnings: string[] = [];
    await this.core.replaceState(() => {
      warnings = this.parts.definitions.reconcile(scenario, store.settings.get(SETTLED_AT) ?? clock.now());
    });
    return warnings;
  }

  private exported(now: Instant): ExportedState {
    const { head, lists } = exportState(sceneAt(this.core, now));
    const faults = this.parts.faults.standing();
    return { head: faults.length > 0 ? { ...head, faults } : head, lists };
  }

  private current(): Promise<Loaded> {
    return this.core.read(() => this.core.store.settings.get(LOADED) as Loaded);
  }

  private withStart(source: ScenarioSource | undefined): Loaded {
    const { scenario, document } = this.read(source);
    return { scenario, document, start: this.startAt(scenario.now ?? this.startOption) };
  }

  private read(source: ScenarioSource | undefined): Pick<Loaded, "scenario" | "document"> {
    if (source === undefined) return { scenario: demoScenario() };
    const document = this.documentOf(source);
    return { scenario: readScenario(document, this.core.catalog), document };
  }

  private documentOf(source: ScenarioSource): SourceDocument {
    const { limits } = this.core;
    if (typeof source === "string") return SourceDocument.fromFile(source, limits);
    if (Buffer.isBuffer(source)) return SourceDocument.fromBytes("scenario", source, limits);
    return SourceDocument.fromValue("scenario", source);
  }

  private startAt(now: string | undefined): ClockSetting {
    if (now === "real") return { now: wallClock(), rate: 1, real: true };
    if (now !== undefined) return { now: parseInstant(now), rate: 0 };
    return { now: usualStart(this.core.schedules.calendar), rate: 1 };
  }

  private async load(
    { document, ...loaded }: Loaded,
    at: ClockSetting = loaded.start.real ? this.startAt("real") : loaded.start,
  ): Promise<void> {
    const { store, scheduled, catalog, schedules } = this.core;
    const { history, definitions, faults, warnings } = this.parts;
    const places = document ?? SourceDocument.fromValue("scenario", loaded.scenario);
    const afterLoading = await history.prepare(loaded.scenario);
    await this.core.replaceState(async () => {
      store.wipe();
      definitions.stamp();
      store.settings.set(LOADED, loaded);
      store.settings.set(OUTLINE, { now: loaded.scenario.now, exercise: loaded.scenario.exercise });
      store.settings.set(CLOCK, at);
      store.settings.set(SETTLED_AT, at.now);
      openLedger(sceneAt(this.core, at.now), loaded.scenario, (path, message) => places.report(path, message));
      places.throwProblems("The scenario");
      for (const work of scheduled) work.start?.(at.now);
      await this.core.runDue(at.now);
    });
    await afterLoading();
    // Only now, so that an exercise's history does not use them up.
    await faults.arm(loaded.scenario.faults ?? []);
    if (!document) return;
    const setting = { catalog, calendar: schedules.calendar, now: at.now };
    warnings.replaceScenario([...document.warnings, ...scenarioWarnings(loaded.scenario, document, setting)]);
  }
}
