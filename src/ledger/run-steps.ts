import { DAY_MS } from "../calendar/dates.js";
import type { Instant } from "../calendar/eastern.js";
import type { CollectionName } from "../store/collections/index.js";
import type { AgendaEntry } from "../store/tables/agenda-table.js";
import type { Step } from "./event-kind.js";
import { Inventor, nextInvention } from "./invent/inventor.js";
import type { AnyRow } from "./kinds/index.js";
import { dropAll, postAll } from "./post.js";
import { DAYS_OF_HISTORY } from "./retention.js";
import { type Ledger, type Scene, sceneAt } from "./scene.js";
import { FORGETTING, rowsOf, timelineOf } from "./timeline.js";

/** A step of a user's row that the clock has reached. */
export interface StepDone {
  at: Instant;
  collection: CollectionName;
  key: string;
  step: string;
  summary: string;
  dropped: boolean;
}

/** It yields undefined wherever a pause would do no harm. */
export type Work = Generator<StepDone | undefined, void>;

export function nextStepAfter(ledger: Ledger, instant: Instant): Instant {
  return Math.min(ledger.store.agenda.firstInstant(), nextInvention(ledger, instant));
}

/** Carries out every step up to `to`, in order. One that was due before `from` happens at `from`. */
export function* runSteps(ledger: Ledger, from: Instant, to: Instant): Work {
  const { store } = ledger;
  const inventor = new Inventor(ledger, from, to);
  // No file that can still be read was cut before this, so a long jump keeps no history of its early days.
  const horizon = to - DAYS_OF_HISTORY * DAY_MS;
  for (;;) {
    const due = Math.min(store.agenda.firstInstant(), inventor.next);
    if (due > to) return;
    const scene = sceneAt(ledger, Math.max(due, from));
    store.fixState(scene.now < horizon ? undefined : scene.now);
    if (due === inventor.next) yield* inventor.drawDay(scene);
    else for (const entry of store.agenda.take(due)) yield* runEntry(entry, scene);
  }
}

function* runEntry({ at, collection: written, key, step: name }: AgendaEntry, scene: Scene): Work {
  const collection = written as CollectionName;
  const rows = rowsOf(scene.store, collection);
  const stored = rows.get(key);
  const row = stored && asItStands(stored, scene);
  const timed = row && timelineOf(collection, row, scene).find((timed) => timed.step.name === name && timed.at === at);
  if (!row || !timed) return;
  const { step } = timed;
  if (name === FORGETTING) return rows.remove(row);
  if (!step.chore && (row.dropped || row.done?.includes(name))) return;

  const { obstacle, noted } = carryOut(step, row, scene);
  const settled = yield* step.settle?.() ?? [];
  if (obstacle) rows.put({ ...row, dropped: name });
  else if (!step.chore) rows.put({ ...row, ...noted, done: [...(row.done ?? []), name] });
  else if (noted) rows.put({ ...row, ...noted });

  const said = row.generated ? undefined : (settled ?? step.says?.());
  if (said === undefined) return yield;
  const summary = obstacle ? `${said}. Dropped, with any later steps: ${obstacle}.` : `${said}.`;
  yield { at: scene.now, collection, key, step: name, summary, dropped: obstacle !== undefined };
}

/** An invented event in a security that a user has taken over must move nothing more. */
function asItStands(row: AnyRow, { store }: Scene): AnyRow {
  const isTakenOver = row.generated && !row.memo && row.cusip && !store.state.securities.get(row.cusip)?.generated;
  return isTakenOver ? { ...row, memo: true } : row;
}

function carryOut(step: Step<AnyRow>, row: AnyRow, scene: Scene): { obstacle?: string; noted?: Partial<AnyRow> } {
  const postings = row.memo ? [] : (step.postings?.() ?? []);
  const refusal = row.memo || step.chore ? undefined : (endOf(row, scene) ?? step.obstacle?.());
  if (refusal) dropAll(scene, postings);
  const obstacle = refusal ?? postAll(scene, postings);
  return obstacle ? { obstacle } : { noted: step.after?.(postings) };
}

function endOf({ cusip }: AnyRow, { store }: Scene): string | undefined {
  const ended = cusip && store.books.redeemed.get(cusip);
  return ended ? `${cusip} was redeemed in full on ${ended.date}` : undefined;
}
