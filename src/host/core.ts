import { EventEmitter } from "node:events";
import type { Logger } from "pino";
import { Clock, type ClockSetting } from "../calendar/clock.js";
import type { Instant } from "../calendar/eastern.js";
import type { Schedules } from "../calendar/load-schedules.js";
import type { Catalog } from "../catalog/catalog.js";
import { InputError } from "../config/input-error.js";
import { explainFailedWrite } from "../store/database/storage-failure.js";
import type { JournalEntry } from "../store/journal-entry.js";
import type { Setting } from "../store/settings.js";
import type { Store } from "../store/store.js";
import type { Coverage } from "./coverage/coverage.js";
import type { Limits } from "./limits.js";
import type { ScheduledWork, WorkDone } from "./scheduled-work.js";

export const CLOCK: Setting<ClockSetting> = { name: "clock" };
/** Everything that fell due up to this instant has run. */
export const SETTLED_AT: Setting<Instant> = { name: "settledAt" };

// Far more than every connection asking at once. It stops a client that sends requests without reading the answers.
const MOST_WAITING = 50_000;

export interface HostEvents {
  /** The whole state was replaced, so connections and delayed work must end. */
  reset: [];
  clock: [];
  journal: [entry: JournalEntry];
  stop: [];
}

export interface CoreParts {
  store: Store;
  catalog: Catalog;
  schedules: Schedules;
  limits: Limits;
  strict: boolean;
  log: Logger;
  coverage: Coverage;
}

/** What the host's services share, and the turn-taking that lets them share one database connection. */
export class HostCore implements CoreParts {
  readonly store: Store;
  readonly catalog: Catalog;
  readonly schedules: Schedules;
  readonly limits: Limits;
  readonly strict: boolean;
  readonly log: Logger;
  readonly coverage: Coverage;
  readonly clock = new Clock({ now: 0, rate: 0 });
  readonly events = new EventEmitter<HostEvents>().setMaxListeners(0);
  readonly scheduled: ScheduledWork[] = [];
  /** Goes up whenever the whole state is replaced. */
  generation = 0;
  private queue: Promise<unknown> = Promise.resolve();
  /** Includes the one whose turn it is. */
  private waiting = 0;
  private whenCommitted: (() => void)[] = [];
  private dueAt: Instant | undefined;
  private stopped = false;

  constructor(parts: CoreParts) {
    this.store = parts.store;
    this.catalog = parts.catalog;
    this.schedules = parts.schedules;
    this.limits = parts.limits;
    this.strict = parts.strict;
    this.log = parts.log;
    this.coverage = parts.coverage;
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  /** Runs `work` in its turn, after everything that has fallen due. It must not call `read` or `transact` itself. */
  read<Result>(work: (now: Instant) => Result | Promise<Result>): Promise<Result> {
    if (this.waiting >= MOST_WAITING) {
      return Promise.reject(new InputError(`The host is busy: ${MOST_WAITING} requests are waiting.`, "unavailable"));
    }
    return this.inTurn(async () => {
      const now = this.clock.now();
      if (now >= this.nextDue()) await this.atomically(() => this.runDue(now));
      return work(now);
    });
  }

  /** As `read`, in one database transaction: all of it is stored before the promise resolves, or none. */
  transact<Result>(work: (now: Instant) => Result | Promise<Result>): Promise<Result> {
    return this.read((now) => this.atomically(() => work(now)));
  }

  /** For work that throws the present state away, and so need not catch up with the clock first. */
  replaceState(work: () => void | Promise<void>): Promise<void> {
    return this.inTurn(() =>
      this.atomically(async () => {
        await work();
        const setting = this.store.settings.get(CLOCK) as ClockSetting;
        this.afterCommit(() => {
          this.generation++;
          this.dueAt = undefined;
          this.clock.restart(setting);
          this.events.emit("reset");
          this.events.emit("clock");
        });
      }, false),
    );
  }

  /** Takes up a data folder, before anything falls due in it. */
  resume(): Promise<void> {
    return this.inTurn(() =>
      this.atomically(() => {
        for (const work of this.scheduled) work.resume?.(this.store.settings.get(SETTLED_AT) ?? this.clock.now());
      }),
    );
  }

  afterCommit(callback: () => void): void {
    this.whenCommitted.push(callback);
  }

  /** Inside a transaction: moves the clock, running what falls due on the way. */
  async moveClock(setting: ClockSetting): Promise<WorkDone[]> {
    const done = await this.runDue(setting.now);
    this.store.settings.set(CLOCK, setting);
    this.afterCommit(() => {
      this.clock.restart({ ...setting, now: Math.max(setting.now, this.clock.now()) });
      this.events.emit("clock");
    });
    return done;
  }

  async stop(): Promise<void> {
    this.events.emit("stop");
    await this.inTurn(async () => {
      this.stopped = true;
      try {
        // An empty transaction stores a running clock's last reading.
        await this.atomically(() => {});
      } finally {
        this.store.close();
      }
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.queue.then(() => {
      if (this.stopped) throw new InputError("The host has stopped.", "unavailable");
      return work();
    });
    const leave = (): void => void this.waiting--;
    this.queue = result.then(leave, leave);
    return result;
  }

  private async atomically<Result>(work: () => Result | Promise<Result>, saveClock = true): Promise<Result> {
    const { store, clock } = this;
    const storedClock = store.settings.get(CLOCK);
    let result: Result;
    store.begin();
    try {
      result = await work();
      // After a crash, a running clock must not come back earlier than anything that was acknowledged.
      const untouched = saveClock && store.settings.get(CLOCK) === storedClock;
      if (untouched && clock.rate > 0 && store.folder !== undefined) store.settings.set(CLOCK, clock.read());
      store.commit();
    } catch (error) {
      this.whenCommitted = [];
      this.dueAt = undefined;
      store.rollback();
      throw explainFailedWrite(error);
    }
    for (const callback of this.whenCommitted.splice(0)) callback();
    return result;
  }

  private nextDue(): Instant {
    this.dueAt ??= Math.min(...this.scheduled.map((work) => work.nextDue(this.store.settings.get(SETTLED_AT) ?? 0)));
    return this.dueAt;
  }

  /** Inside a transaction: does what has fallen due, as after a write that has given the clock new work. */
  async runDue(now: Instant): Promise<WorkDone[]> {
    const from = this.store.settings.get(SETTLED_AT) ?? now;
    let done: WorkDone[] = [];
    for (const work of this.scheduled) done = done.concat(await work.run(from, now));
    this.store.settings.set(SETTLED_AT, now);
    this.dueAt = undefined;
    return done.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  }
}
