import type { IsoDate } from "../calendar/dates.js";
import type { Schedules } from "../calendar/load-schedules.js";
import type { Catalog } from "../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../catalog/definitions.js";
import { layoutOfRow, ownerOf, type WrittenRow, withDates } from "../catalog/output-rows.js";
import { dateResolver, type ResolveDate } from "../scenario/seed-state.js";
import type { CollectionName, Row } from "../store/collections/index.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { Setting } from "../store/settings.js";
import type { Store } from "../store/store.js";
import { GENERATED } from "./drawn/index.js";
import type { CycleContext, OutputRow, Producer } from "./producer.js";
import { FROM_STATE } from "./producers/index.js";

export interface OutputHost {
  store: Store;
  catalog: Catalog;
  schedules: Schedules;
}

/** The scenario's `records`, by function, each with the date of the one cycle that they join. */
export const SCENARIO_ROWS: Setting<Record<string, { date: IsoDate; rows: WrittenRow[] }>> = { name: "scenarioRows" };

export function producerOf({ name, coded }: FunctionDefinition): Producer | undefined {
  return coded ? (FROM_STATE[name] ?? GENERATED[name]) : undefined;
}

export function resolveDates(rows: WrittenRow[], definition: FunctionDefinition, resolve: ResolveDate): WrittenRow[] {
  return rows.map((row) => withDates(row, layoutOfRow(row, definition) as CatalogLayout, resolve));
}

/** All the rows of one cycle: its producer's, its function file's and the scenario's. */
export function* cycleRows(host: OutputHost, definition: FunctionDefinition, date: IsoDate): Generator<OutputRow> {
  host.store.flush();
  yield* producerOf(definition)?.rows(contextOf(host, definition, date)) ?? [];
  const given = host.store.settings.get(SCENARIO_ROWS)?.[definition.name];
  const own = resolveDates(definition.rows, definition, dateResolver(host.schedules.calendar, date));
  for (const row of [...own, ...(given?.date === date ? given.rows : [])]) {
    yield { layout: layoutOfRow(row, definition)?.name, for: ownerOf(row), values: row };
  }
}

function contextOf(host: OutputHost, definition: FunctionDefinition, date: IsoDate): CycleContext {
  const { store, catalog } = host;
  const { calendar, timetable } = host.schedules;
  const cutAt = (): number => timetable.cutAt(definition.name, date);
  return {
    ...{ definition, catalog, calendar, date },
    generate: store.settings.get(SCENARIO_OPTIONS)?.generate,
    rowsOf<Name extends CollectionName>(collection: Name) {
      // History is kept only for the collections that producers declare.
      if (!producerOf(definition)?.reads.includes(collection)) {
        throw new Error(`The producer of ${definition.name} does not declare that it reads ${collection}.`);
      }
      return { [Symbol.iterator]: () => store.history.rowsAt(collection, cutAt()) as Generator<Row<Name>> };
    },
    previous: () => contextOf(host, definition, timetable.neighbour(definition.name, date, -1)),
    earlier(name) {
      const other = catalog.find(name);
      const isEarlier = other?.coded && timetable.runsOn(name, date) && timetable.cutAt(name, date) <= cutAt();
      return isEarlier ? contextOf(host, other, date) : undefined;
    },
  };
}
