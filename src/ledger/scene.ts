import type { IsoDate } from "../calendar/dates.js";
import { type Instant, toEastern } from "../calendar/eastern.js";
import type { Schedules } from "../calendar/load-schedules.js";
import type { Store } from "../store/store.js";

/** What the ledger works on, always inside a transaction. */
export interface Ledger {
  store: Store;
  schedules: Schedules;
}

/** The ledger at one instant. */
export interface Scene extends Ledger {
  now: Instant;
  today: IsoDate;
}

export function sceneAt({ store, schedules }: Ledger, now: Instant): Scene {
  return { store, schedules, now, today: toEastern(now).date };
}
