import type { IsoDate } from "../calendar/dates.js";
import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { agentOf } from "../ledger/agents.js";
import type { Ledger } from "../ledger/scene.js";
import { unknownSecurity } from "../ledger/security-terms.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { CycleContext, Producer, Readable, ReadRow } from "./producer.js";

export interface OutputHost extends Ledger {
  catalog: Catalog;
}

const MOST_ROWS_REMEMBERED = 4096;

/** The host as it was when a cycle was cut. */
export function contextOf(
  host: OutputHost,
  definition: FunctionDefinition,
  date: IsoDate,
  producer: Producer,
): CycleContext {
  const { store, catalog } = host;
  const { calendar, timetable } = host.schedules;
  const cutAt = timetable.cutAt(definition.name, date);
  const checkDeclared = (collection: Readable): void => {
    // History is kept only for the collections that producers declare.
    if (producer.reads.includes(collection)) return;
    throw new Error(`The producer of ${definition.name} does not declare that it reads ${collection}.`);
  };
  const remembered = new Map<string, unknown>();
  const rowOf = <Name extends Readable>(collection: Name, key: string): ReadRow<Name> | undefined => {
    if (!remembered.has(collection + key)) {
      checkDeclared(collection);
      if (remembered.size >= MOST_ROWS_REMEMBERED) remembered.clear();
      remembered.set(collection + key, store.history.rowAt(collection, key, cutAt));
    }
    return remembered.get(collection + key) as ReadRow<Name> | undefined;
  };
  return {
    definition,
    catalog,
    calendar,
    timetable,
    date,
    cutAt,
    generate: store.settings.get(SCENARIO_OPTIONS)?.generate,
    rowsOf<Name extends Readable>(collection: Name, having?: string) {
      checkDeclared(collection);
      return { [Symbol.iterator]: () => store.history.rowsAt(collection, cutAt, having) as Generator<ReadRow<Name>> };
    },
    rowOf,
    securityOf: (cusip) => rowOf("securities", cusip) ?? unknownSecurity(cusip),
    agentOf: (security, role) => agentOf(store, security, role),
    postingsSince: (from) => store.postings.list({ from, until: cutAt }),
    previous: () => contextOf(host, definition, timetable.neighbour(definition.name, date, -1), producer),
  };
}
