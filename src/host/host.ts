import pino, { type Logger } from "pino";
import type { Instant } from "../calendar/eastern.js";
import { loadSchedules } from "../calendar/load-schedules.js";
import type { Catalog } from "../catalog/catalog.js";
import { loadCatalog } from "../catalog/load-catalog.js";
import type { Folders } from "../config/folders.js";
import { once } from "../config/once.js";
import { Store } from "../store/store.js";
import { type CalendarDay, calendarDay } from "./control/calendar-day.js";
import { ClockControl } from "./control/clock-control.js";
import { EventRunner } from "./control/event-runner.js";
import { ExerciseHistory } from "./control/exercise-history.js";
import { Faults } from "./control/faults.js";
import { Postings } from "./control/postings.js";
import { ScenarioControl, type ScenarioSource } from "./control/scenario-control.js";
import { ScenarioFaults } from "./control/scenario-faults.js";
import { Snapshots } from "./control/snapshots.js";
import { StateControl } from "./control/state-control.js";
import { Waker } from "./control/waker.js";
import { HostCore } from "./core.js";
import { Coverage } from "./coverage/coverage.js";
import { Files } from "./downloads/files.js";
import { FunctionDirectory } from "./function-directory.js";
import type { Inspections } from "./inspection/inspections.js";
import { Activity } from "./journal/activity.js";
import { Journal } from "./journal/journal.js";
import { type Limits, limitsWith } from "./limits.js";
import { MdhService } from "./mdh/service.js";
import { Signons } from "./signons.js";
import { DefinitionChanges } from "./startup/definition-changes.js";
import { idleDefinitions } from "./startup/idle-definitions.js";
import { Warnings } from "./startup/warnings.js";
import { Composer } from "./transmissions/composer.js";
import { Transmissions } from "./transmissions/transmissions.js";

export interface HostOptions {
  /** The demo if left out. */
  scenario?: ScenarioSource;
  /** An ISO time at which the clock starts, frozen, or "real" to follow the wall clock. */
  now?: string;
  /** A folder in which the state outlives the process. If it already holds one, the scenario is not loaded. */
  data?: string;
  /** One or more folders of function files that add to or replace ours. */
  functions?: Folders;
  /** A folder of schedule files that add to or replace ours. */
  schedules?: string;
  /** Answers a slip in transport with a CF2ERR, where the default is to repair it and warn. */
  strict?: boolean;
  limits?: Partial<Limits>;
  /** Without one the host is silent, but for warnings about these options, which become process warnings. */
  logger?: Logger;
  /** For hosts that share their coverage or add it up. Whoever gives it must end it. */
  coverage?: Coverage;
}

/** The simulated host: the one object that the doors talk to. */
export class Host {
  readonly functions: FunctionDirectory;
  readonly clock: ClockControl;
  readonly scenario: ScenarioControl;
  readonly state: StateControl;
  readonly postings: Postings;
  readonly journal: Journal;
  readonly signons: Signons;
  readonly transmissions: Transmissions;
  readonly activity: Activity;
  readonly coverage: Coverage;
  readonly faults: Faults;
  readonly snapshots: Snapshots;
  readonly files: Files;
  readonly mdh: MdhService;
  readonly composer: Composer;
  readonly exerciseHistory: ExerciseHistory;
  /** Most hosts never inspect anything, so start-up does not load the readers. */
  readonly inspections: () => Promise<Inspections>;
  readonly catalog: Catalog;
  readonly limits: Limits;
  readonly log: Logger;
  readonly warnings: Warnings;
  readonly events: HostCore["events"];
  /** The state came from a data folder rather than from the scenario. */
  resumed = false;

  private constructor(
    /** For the host's own services. A door uses those. */
    readonly core: HostCore,
    private readonly options: HostOptions,
    private readonly waker: Waker,
  ) {
    this.catalog = core.catalog;
    this.limits = core.limits;
    this.log = core.log;
    this.events = core.events;
    this.coverage = core.coverage;
    this.warnings = new Warnings(options.logger);
    const journal = new Journal(core);
    const faults = new Faults(core, journal, this.warnings);
    // First, so that the files that are cut on the way see each day's events.
    core.scheduled.push(new EventRunner(core, journal));
    this.journal = journal;
    this.faults = faults;
    this.functions = new FunctionDirectory(core);
    this.clock = new ClockControl(core);
    this.state = new StateControl(core, this.warnings);
    this.postings = new Postings(core);
    this.signons = new Signons(core);
    this.activity = new Activity(core);
    this.snapshots = new Snapshots(core);
    this.transmissions = new Transmissions(core, journal, faults);
    this.composer = new Composer(core, this.transmissions);
    this.exerciseHistory = new ExerciseHistory(core, this.transmissions);
    this.scenario = new ScenarioControl(core, options.now, {
      history: this.exerciseHistory,
      definitions: new DefinitionChanges(core, options),
      faults: new ScenarioFaults(core, faults, this.warnings),
      warnings: this.warnings,
    });
    this.files = new Files(core, journal, faults);
    this.mdh = new MdhService({ core, journal, faults }, this.files);
    this.inspections = once(async () => new (await import("./inspection/inspections.js")).Inspections(core, journal));
    waker.watch(core);
  }

  /** Goes up whenever the whole state is replaced. */
  get generation(): number {
    return this.core.generation;
  }

  /** The simulated time. */
  now(): Instant {
    return this.core.clock.now();
  }

  /** One day's timetable; today's if no date is given. */
  calendar(date?: string): CalendarDay {
    return calendarDay(this.core, date);
  }

  static async open(options: HostOptions = {}): Promise<Host> {
    const catalog = loadCatalog(options.functions);
    const schedules = loadSchedules(catalog.functions, options.schedules);
    const log = options.logger ?? pino({ level: "silent" }, { write() {} });
    const store = new Store(options.data);
    const core = new HostCore({
      store,
      catalog,
      schedules,
      log,
      limits: limitsWith(options.limits),
      strict: options.strict ?? false,
      coverage: options.coverage ?? new Coverage(),
    });
    return Host.started(core, options, new Waker(), async (host) => {
      host.warnings.add(...catalog.warnings, ...schedules.warnings, ...idleDefinitions(options, schedules));
      host.resumed = await host.scenario.open(options.scenario);
    });
  }

  /** Another host, in memory, with this one's functions and schedules and, unless one is given, its scenario. */
  async openSibling({ scenario, now }: Pick<HostOptions, "scenario" | "now">, log: Logger): Promise<Host> {
    const { catalog, schedules, limits, strict } = this.core;
    const coverage = new Coverage(this.coverage);
    const core = new HostCore({ store: new Store(), catalog, schedules, log, limits: { ...limits }, strict, coverage });
    const options = {
      ...this.options,
      data: undefined,
      coverage: undefined,
      now: now ?? this.options.now,
      logger: this.options.logger && log,
    };
    return Host.started(core, options, this.waker, (host) => host.scenario.openLike(this.scenario, scenario, now));
  }

  /** If `load` fails, nothing is left open. */
  private static async started(
    core: HostCore,
    options: HostOptions,
    waker: Waker,
    load: (host: Host) => Promise<void>,
  ): Promise<Host> {
    try {
      const host = new Host(core, options, waker);
      await load(host);
      return host;
    } catch (error) {
      core.events.emit("stop");
      core.store.close();
      if (!options.coverage) core.coverage.end();
      throw error;
    }
  }

  async stop(): Promise<void> {
    try {
      await this.core.stop();
    } finally {
      if (!this.options.coverage) this.coverage.end();
    }
  }
}
