import type { Instant } from "../calendar/eastern.js";

/** One thing that ran because the clock reached it. */
export interface WorkDone {
  at: string;
  function: string;
  /** The business day that it belongs to. */
  date: string;
  /** For the step of an event, whose `function` is its collection. */
  event?: { key: string; step: string; dropped: boolean; summary: string };
}

/** Work that falls due as the clock moves. Every method runs inside a store transaction. */
export interface ScheduledWork {
  /** After a scenario has been put into an empty store, with the clock at `now`. */
  start?(now: Instant): void;
  /** After a data folder has been opened, with everything up to `settledAt` done. */
  resume?(settledAt: Instant): void;
  /** The first instant after `instant` at which there is something to do. */
  nextDue(instant: Instant): Instant;
  /** Does everything that is due after `from` and up to `to`, in order. */
  run(from: Instant, to: Instant): WorkDone[] | Promise<WorkDone[]>;
}
