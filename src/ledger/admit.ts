import { isDeepStrictEqual } from "node:util";
import { COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { keyOf } from "../store/row-key.js";
import type { Mistake } from "./event-kind.js";
import { checkOpen } from "./kinds/checks.js";
import { type AnyRow, kindOf } from "./kinds/index.js";
import type { Scene } from "./scene.js";
import { rowsOf, type TimedStep, timelineOf } from "./timeline.js";

/** A row as it is to be stored: with what the host has noted in the one that it replaces, and its gaps filled. */
export function completed(name: CollectionName, given: AnyRow, stored: AnyRow | undefined, scene: Scene): AnyRow {
  const kind = kindOf(name);
  if (!kind) return given;
  const row = { ...given };
  for (const key of stored ? ["done", "dropped", ...(kind.notes ?? [])] : []) {
    if (stored?.[key] === undefined) delete row[key];
    else row[key] = stored[key];
  }
  // A step that was dropped can be tried again on another date, or given up.
  const dateKey = row.dropped;
  if (stored && dateKey && row[dateKey] !== stored[dateKey]) delete row.dropped;
  return kind.complete?.(row, scene) ?? row;
}

export function* mistakesIn(name: CollectionName, row: AnyRow, scene: Scene): Generator<Mistake> {
  let previous: TimedStep | undefined;
  for (const timed of timelineOf(name, row, scene)) {
    const { step, date } = timed;
    if (step.chore) continue;
    const key = step.name === "payment" ? "payment.date" : step.name;
    if (!row.done?.includes(step.name)) {
      yield* checkOpen(key, date, scene);
      if (previous && date < previous.date) yield [key, `${date} is before ${previous.step.name}, ${previous.date}`];
      const ended = row.cusip && !row.memo && !previous && scene.store.books.redeemed.get(row.cusip);
      if (ended && date >= scene.today) yield ["cusip", `${row.cusip} was redeemed in full on ${ended.date}`];
    } else if (previous && date < previous.date) {
      yield [previous.step.name, `${previous.date} is after ${step.name}, ${date}`];
    }
    previous = timed;
  }
  yield* kindOf(name)?.check?.(row, scene) ?? [];
}

/** The first change to something that has happened. */
export function conflictIn(name: CollectionName, row: AnyRow, stored: AnyRow, scene: Scene): Mistake | undefined {
  for (const { step, date } of timelineOf(name, stored, scene)) {
    const isDone = stored.done?.includes(step.name);
    if (!isDone && (row.dropped === undefined || step.name !== stored.dropped)) continue;
    const changed = [...(step.fixes ?? []), "memo"].find(
      (key) => !isDeepStrictEqual(row[key] || undefined, stored[key] || undefined),
    );
    if (!changed) continue;
    if (isDone) return [changed, `cannot change, as the step "${step.name}" happened on ${date}`];
    return [changed, `cannot change unless "${step.name}", which was dropped on ${date}, gets a new date`];
  }
  return undefined;
}

/** Stores a row, notes which of its steps are history, and puts the others on the agenda. */
export function admit(name: CollectionName, given: AnyRow, scene: Scene): AnyRow {
  const { store, now, today } = scene;
  let row = given;
  for (const { step, date, at, rank } of timelineOf(name, given, scene)) {
    // What is invented for the hours before the start is history too, so that the start's positions stay as they are.
    const isPast = date < today || (given.generated && at <= now);
    if (step.chore ? isPast && step.chore === "on-time" : row.dropped) continue;
    const isDone = row.done?.includes(step.name);
    if (step.chore || !(isPast || isDone)) {
      store.agenda.add({ at, rank, collection: name, key: keyOf(row, COLLECTIONS[name].key), step: step.name });
      continue;
    }
    step.asHistory?.();
    if (!isDone) row = { ...row, done: [...(row.done ?? []), step.name] };
  }
  rowsOf(store, name).put(row);
  return row;
}
