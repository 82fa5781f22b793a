import type { IsoDate } from "../../calendar/dates.js";
import { COLLECTIONS, type CollectionName } from "../../store/collections/index.js";
import { keyOf } from "../../store/row-key.js";
import { admit } from "../admit.js";
import { type AnyRow, KIND_NAMES } from "../kinds/index.js";
import type { Scene } from "../scene.js";
import { rowsOf, type TimedStep, timelineOf } from "../timeline.js";

interface OpenEvent {
  name: CollectionName;
  row: AnyRow;
  waiting: TimedStep[];
}

/**
 * Takes invented steps off the days that have become holidays since they were drawn, and gives those days. Every later
 * step moves by as many business days, so the events keep their order and no two come to share a key.
 */
export function postponeInvented(scene: Scene): IsoDate[] {
  const { store, schedules } = scene;
  const events = KIND_NAMES.flatMap((name) => [...openEventsIn(name, scene)]);
  const dates = new Set(events.flatMap(({ waiting }) => waiting.map(({ date }) => date)));
  const closed = [...dates].filter((date) => !schedules.calendar.isBusinessDay(date)).sort();
  const lagOf = (date: IsoDate): number => closed.filter((day) => day <= date).length;
  const late = events.filter(({ waiting }) => waiting.some(({ date }) => lagOf(date) > 0));

  // All are removed first, as one may take the key that another leaves.
  for (const { name, row } of late) rowsOf(store, name).remove(row);
  for (const { name, row, waiting } of late) {
    const moved = { ...row };
    for (const { step, date: former } of waiting) {
      const date = schedules.calendar.addBusinessDays(former, lagOf(former));
      moved[step.name] = step.name === "payment" ? { ...(row.payment as object), date } : date;
    }
    // It gives way to a user's row, as it would have when it was drawn.
    if (!rowsOf(store, name).get(keyOf(moved, COLLECTIONS[name].key))) admit(name, moved, scene);
  }
  return closed;
}

function* openEventsIn(name: CollectionName, scene: Scene): Generator<OpenEvent> {
  for (const row of rowsOf(scene.store, name).search("", ["generated", true])) {
    if (row.dropped) continue;
    const waiting = timelineOf(name, row, scene).filter(({ step }) => !step.chore && !row.done?.includes(step.name));
    yield { name, row, waiting };
  }
}
