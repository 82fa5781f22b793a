import { easternInstant, type Instant } from "../calendar/eastern.js";
import type { Collection } from "../store/collection.js";
import type { CollectionName } from "../store/collections/index.js";
import type { Store } from "../store/store.js";
import { type Step, USUAL_TIME } from "./event-kind.js";
import { type AnyRow, KIND_NAMES, kindOf } from "./kinds/index.js";
import { BUSINESS_DAYS_STORED } from "./retention.js";
import type { Scene } from "./scene.js";

export interface TimedStep {
  step: Step<AnyRow>;
  date: string;
  at: Instant;
  /** Its place among the steps of one instant. */
  rank: number;
}

/** The chore that deletes an invented row. */
export const FORGETTING = "forget";

const RANKS_PER_KIND = 10;

export function rowsOf(store: Store, name: CollectionName): Collection<AnyRow> {
  return store.state[name] as Collection<object> as Collection<AnyRow>;
}

/** The steps of a row that have a date, with their instants. */
export function timelineOf(name: CollectionName, row: AnyRow, scene: Scene): TimedStep[] {
  const kind = kindOf(name);
  const steps = kind?.steps(row, scene) ?? [];
  const closes = row.generated && kind?.closes?.(row);
  if (closes) {
    const date = scene.schedules.calendar.addBusinessDays(closes, BUSINESS_DAYS_STORED);
    steps.push({ name: FORGETTING, chore: "catch-up", date, time: "00:00" });
  }
  const firstRank = KIND_NAMES.indexOf(name) * RANKS_PER_KIND;
  const timeline: TimedStep[] = [];
  let earliest = 0;
  for (const [index, step] of steps.entries()) {
    const { date, time = USUAL_TIME, chore } = step;
    if (date === undefined) continue;
    const at = Math.max(easternInstant(date, time), chore ? 0 : earliest);
    if (!chore) earliest = at;
    timeline.push({ step, date, at, rank: firstRank + Math.min(index, RANKS_PER_KIND - 1) });
  }
  return timeline;
}
