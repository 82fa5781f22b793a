import type { IsoDate } from "../calendar/dates.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { layoutOfRow, ownerOf, type WrittenRow } from "../catalog/output-rows.js";
import { drawPast } from "../ledger/invent/inventor.js";
import { dateResolver } from "../scenario/seed-state.js";
import { EVERYONE } from "../store/tables/cycle-table.js";
import { contextOf, type OutputHost } from "./cycle-context.js";
import { collectionRows } from "./declared/collection-rows.js";
import { inventedRows } from "./declared/invented-rows.js";
import type { OutputRow, Producer } from "./producer.js";
import { PRODUCERS } from "./producers/index.js";
import { resolveDates, scenarioRowsOn } from "./scenario-rows.js";

export function producerOf({ name, coded, from, invent }: FunctionDefinition): Producer | undefined {
  if (from) return collectionRows(from);
  if (invent) return inventedRows;
  return coded ? PRODUCERS[name] : undefined;
}

/** All the rows of one cycle: its producer's, its function file's and the scenario's. */
export function* cycleRows(host: OutputHost, definition: FunctionDefinition, date: IsoDate): Generator<OutputRow> {
  const producer = readyProducer(host, definition);
  yield* producer?.rows(contextOf(host, definition, date, producer)) ?? [];
  yield* givenRows(host, definition, date);
}

/** Counts a cycle's rows by owner. It yields after each row that it had to make. */
export function* countRows(
  host: OutputHost,
  definition: FunctionDefinition,
  date: IsoDate,
): Generator<undefined, Record<string, number>> {
  const producer = readyProducer(host, definition);
  const known = producer?.count?.(contextOf(host, definition, date, producer));
  const counts: Record<string, number> = { [EVERYONE]: known ?? 0 };
  for (const row of (known === undefined ? cycleRows : givenRows)(host, definition, date)) {
    const owner = row.for ?? EVERYONE;
    counts[owner] = (counts[owner] ?? 0) + 1;
    yield;
  }
  return counts;
}

function readyProducer(host: OutputHost, definition: FunctionDefinition): Producer | undefined {
  drawPast(host);
  host.store.flush();
  return producerOf(definition);
}

function givenRows({ store, schedules }: OutputHost, definition: FunctionDefinition, date: IsoDate): OutputRow[] {
  const own = resolveDates(definition.rows, definition, dateResolver(schedules.calendar, date));
  const repeated = (producerOf(definition)?.repeats ?? []).flatMap((name) => scenarioRowsOn(store, name, date));
  // The header names the file that a record is in.
  const renamed = repeated.map(({ recordType: _, ...row }): WrittenRow => row);
  return [...own, ...renamed, ...scenarioRowsOn(store, definition.name, date)].map((row) => ({
    layout: layoutOfRow(row, definition)?.name,
    for: ownerOf(row),
    values: row,
  }));
}
