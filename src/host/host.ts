import pino, { type Logger } from "pino";
import { loadSchedules } from "../calendar/load-schedules.js";
import { loadCatalog } from "../catalog/load-catalog.js";
import { Store } from "../store/store.js";
import { Activity } from "./journal/activity.js";
import { ClockControl } from "./control/clock-control.js";
import { HostCore } from "./core.js";
import { Exercises } from "../checks/exercises.js";
import { Faults } from "./control/faults.js";
import { Files } from "./downloads/files.js";
import { FunctionDirectory } from "./function-directory.js";
import { Journal } from "./journal/journal.js";
import { type Limits, limitsWith } from "./limits.js";
import { MdhService } from "./mdh/service.js";
import { Replies } from "./transmissions/replies.js";
import { ScenarioControl, type ScenarioSource } from "./control/scenario-control.js";
import { Signons } from "./signons.js";
import { Snapshots } from "./control/snapshots.js";
import { StateControl } from "./control/state-control.js";
import { Transmissions } from "./transmissions/transmissions.js";
import { wakeWhileRunning } from "./control/waker.js";

export interface HostOptions {
  /** The demo if left out. */
  scenario?: ScenarioSource;
  /** An ISO time at which the clock starts, frozen, or "real" to follow the wall clock. */
  now?: string;
  /** A folder in which the state outlives the process. If it already holds one, the scenario is not loaded. */
  data?: string;
  /** A folder of function files that add to or replace ours. */
  functions?: string;
  /** A folder of schedule files that add to or replace ours. */
  schedules?: string;
  /** A folder of training scenarios, listed beside ours. */
  exercises?: string;
  /** Answers a slip in transport with a CF2ERR, where the default is to repair it and warn. */
  strict?: boolean;
  limits?: Partial<Limits>;
  /** Silent if left out. */
  logger?: Logger;
}

/** The simulated host: the one object that the doors talk to. */
export class Host {
  readonly functions: FunctionDirectory;
  readonly clock: ClockControl;
  readonly scenario: ScenarioControl;
  readonly state: StateControl;
  readonly journal: Journal;
  readonly signons: Signons;
  readonly transmissions: Transmissions;
  readonly replies: Replies;
  readonly activity: Activity;
  readonly faults: Faults;
  readonly snapshots: Snapshots;
  readonly files: Files;
  readonly mdh: MdhService;
  readonly exercises: Exercises;
  /** The state came from a data folder rather than from the scenario. */
  resumed = false;

  private constructor(
    readonly core: HostCore,
    options: HostOptions,
  ) {
    this.functions = new FunctionDirectory(core);
    this.clock = new ClockControl(core);
    this.scenario = new ScenarioControl(core, options.now, (scenario) => this.exercises.prepare(scenario));
    this.state = new StateControl(core);
    this.journal = new Journal(core);
    this.signons = new Signons(core);
    this.activity = new Activity(core);
    this.faults = new Faults(core, this.journal);
    this.snapshots = new Snapshots(core);
    this.transmissions = new Transmissions(core, this.journal, this.faults);
    this.replies = new Replies(core);
    this.files = new Files(core, this);
    this.mdh = new MdhService(core, this);
    this.exercises = new Exercises(this, options.exercises);
    wakeWhileRunning(core);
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
    });
    try {
      const host = new Host(core, options);
      if (options.exercises !== undefined) host.exercises.list();
      host.resumed = await host.scenario.open(options.scenario);
      return host;
    } catch (error) {
      core.events.emit("stop");
      store.close();
      throw error;
    }
  }

  stop(): Promise<void> {
    return this.core.stop();
  }
}
