import type { IsoDate } from "../../calendar/dates.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import { pauseAt } from "../../input/pace.js";
import { oldestKept } from "../../ledger/retention.js";
import type { Scene } from "../../ledger/scene.js";
import type { OutputHost } from "../../output/cycle-context.js";
import { cycleRows } from "../../output/cycle-rows.js";
import type { Cycle } from "../../output/cycles.js";
import type { OutputRow } from "../../output/producer.js";

/** The host at the instant at which it is looked at. */
export type Outlook = Scene & OutputHost;

/** One cycle, by its function and the day on which it was cut. */
export interface FileLink {
  function: string;
  date: IsoDate;
}

export function linkTo({ definition, date }: Cycle): FileLink {
  return { function: definition.name, date };
}

export function cutOf({ schedules }: Outlook, { definition, date }: Cycle): number {
  return schedules.timetable.cutAt(definition.name, date);
}

/** Those that have opened and are still kept, in the order of their cuts. */
export function keptCycles(outlook: Outlook, files: readonly FunctionDefinition[]): Cycle[] {
  const { calendar, timetable } = outlook.schedules;
  const oldest = oldestKept(calendar, outlook.today);
  const cycles: Cycle[] = [];
  for (const definition of files) {
    let date = timetable.latestOpening(definition.name, outlook.now);
    for (; date >= oldest; date = timetable.neighbour(definition.name, date, -1)) cycles.push({ definition, date });
  }
  return cycles.sort((a, b) => cutOf(outlook, a) - cutOf(outlook, b));
}

/** Goes through items until `visit` gives false, and lets the process answer health checks on the way. */
export async function walk<Item>(items: Iterable<Item>, visit: (item: Item) => unknown): Promise<void> {
  let count = 0;
  for (const item of items) {
    if (visit(item) === false) return;
    const pause = pauseAt(++count);
    if (pause) await pause;
  }
}

export function walkRows(outlook: Outlook, cycle: Cycle, visit: (row: OutputRow) => unknown): Promise<void> {
  return walk(cycleRows(outlook, cycle.definition, cycle.date), visit);
}

/** The event that a row is about, as in `deposits/DEP1`. */
export function eventOf({ source }: OutputRow): string | undefined {
  return source?.join("/");
}

/** A row's security, and the reference of the posting that a row of activity reports. */
export function subjectOf({ values }: OutputRow): { cusip?: string; reference?: string } {
  const { cusip, remarks } = values as { cusip?: string; remarks?: string };
  // A dropped withdrawal has its reason far to the right.
  return { cusip, reference: remarks?.replace(/ {20,}\d+$/, "") };
}
