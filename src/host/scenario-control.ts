import { type ClockSetting, wallClock } from "../calendar/clock.js";
import { easternInstant, parseInstant, toEastern } from "../calendar/eastern.js";
import { once } from "../config/package-files.js";
import { SourceDocument } from "../config/source-document.js";
import { DEMO_SCENARIO, readScenario } from "../scenario/read-scenario.js";
import type { Scenario, ScenarioInput } from "../scenario/scenario.js";
import { dateResolver, exportState, seedState } from "../scenario/seed-state.js";
import type { Setting } from "../store/settings.js";
import { CLOCK, type HostCore, SETTLED_AT } from "./core.js";

/** The path of a YAML or JSON file, that file's bytes, or the scenario itself. */
export type ScenarioSource = string | Buffer | ScenarioInput;

/** What a reset goes back to. */
const LOADED: Setting<{ scenario: Scenario; start: ClockSetting }> = { name: "loaded" };

const NEWCOMERS_START = "10:30";
const demoDocument = once(() => SourceDocument.fromFile(DEMO_SCENARIO));

export class ScenarioControl {
  constructor(
    private readonly core: HostCore,
    /** The time that the host was told to start at, if any. */
    private readonly startOption: string | undefined,
  ) {}

  /** Seeds an empty store, or takes up where a data folder left off. Gives true for the latter. */
  async open(source: ScenarioSource | undefined): Promise<boolean> {
    const { core, startOption } = this;
    const scenario = this.read(source);
    const start = this.startAt(startOption ?? scenario.now);
    const stored = core.store.settings.get(CLOCK);
    if (!stored) {
      await this.core.replaceState(() => this.fill(scenario, start, start));
      return false;
    }
    core.clock.restart(stored);
    // A restart with the same --now must keep the clock, so only a later time counts.
    const moves = startOption !== undefined && start.now > core.clock.now();
    await core.transact(() => core.moveClock(moves ? start : core.clock.read()));
    return true;
  }

  /** Back to the scenario as it was loaded, at its start or frozen at `now`. */
  async reset({ now }: { now?: string } = {}): Promise<void> {
    const at = now === undefined ? undefined : this.startAt(now);
    await this.core.replaceState(() => {
      const loaded = this.core.store.settings.get(LOADED);
      if (!loaded) throw new Error("The store holds no scenario.");
      this.fill(loaded.scenario, loaded.start, at ?? (loaded.start.real ? this.startAt("real") : loaded.start));
    });
  }

  /** Replaces everything, and becomes what a reset goes back to. A scenario with a mistake changes nothing. */
  async replace(source: ScenarioSource): Promise<void> {
    const scenario = this.read(source);
    const start = this.startAt(scenario.now ?? this.startOption);
    await this.core.replaceState(() => this.fill(scenario, start, start));
  }

  /** The present state, as a scenario that starts now. */
  export(): Promise<Scenario> {
    return this.core.read((now) => exportState(this.core.store, toEastern(now).iso));
  }

  /** The scenario as it was loaded, with its relative dates. */
  loaded(): Promise<Scenario | undefined> {
    return this.core.read(() => this.core.store.settings.get(LOADED)?.scenario);
  }

  private read(source: ScenarioSource | undefined): Scenario {
    const { limits, catalog } = this.core;
    if (source === undefined) return readScenario(demoDocument().copy(), catalog);
    if (typeof source === "string") return readScenario(SourceDocument.fromFile(source, limits), catalog);
    if (Buffer.isBuffer(source)) return readScenario(SourceDocument.fromBytes("scenario", source, limits), catalog);
    return readScenario(SourceDocument.fromValue("scenario", source), catalog);
  }

  private startAt(now: string | undefined): ClockSetting {
    if (now === "real") return { now: wallClock(), rate: 1, real: true };
    if (now !== undefined) return { now: parseInstant(now), rate: 0 };
    const day = this.core.schedules.calendar.latestBankingDay(toEastern(wallClock()).date);
    return { now: easternInstant(day, NEWCOMERS_START), rate: 1 };
  }

  private fill(scenario: Scenario, start: ClockSetting, at: ClockSetting): void {
    const { store, schedules, scheduled } = this.core;
    store.wipe();
    store.settings.set(LOADED, { scenario, start });
    store.settings.set(CLOCK, at);
    store.settings.set(SETTLED_AT, at.now);
    seedState(store, scenario, dateResolver(schedules.calendar, toEastern(at.now).date));
    for (const work of scheduled) work.start?.(at.now);
  }
}
