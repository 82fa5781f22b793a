import type { Calendar } from "../calendar/calendar.js";
import type { IsoDate } from "../calendar/dates.js";
import type { Collection } from "../store/collection.js";
import { COLLECTION_NAMES, COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { RELATIVE_DATE } from "../store/collections/parts.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { Store } from "../store/store.js";
import { mapPath } from "./row-paths.js";
import { SCENARIO_FORMAT, type Scenario } from "./scenario.js";

export type ResolveDate = (written: string) => IsoDate;

/** Turns T-1 into the business day before `today`, and leaves an ISO date as it is. */
export function dateResolver(calendar: Calendar, today: IsoDate): ResolveDate {
  const resolved = new Map<string, IsoDate>();
  return (written) => {
    const relative = RELATIVE_DATE.exec(written);
    if (!relative) return written;
    const date = resolved.get(written) ?? calendar.addBusinessDays(today, Number(relative[1] ?? 0));
    resolved.set(written, date);
    return date;
  };
}

export function putRows(store: Store, name: CollectionName, rows: object[], resolve: ResolveDate): object[] {
  const { dates = [] } = COLLECTIONS[name];
  const dated = rows.map((row) => dates.reduce((partly, path) => mapPath(partly, path, resolve), row));
  for (const row of dated) (store.state[name] as Collection<object>).put(row);
  return dated;
}

export function seedState(store: Store, scenario: Scenario, resolve: ResolveDate): void {
  const { testRecords, records, generate } = scenario;
  store.settings.set(SCENARIO_OPTIONS, { testRecords, records, generate });
  for (const name of COLLECTION_NAMES) putRows(store, name, scenario[name], resolve);
}

/** The present state as a scenario that starts at `now`. */
export function exportState(store: Store, now: string): Scenario {
  const collections = Object.fromEntries(COLLECTION_NAMES.map((name) => [name, [...store.state[name].rows()]]));
  return { format: SCENARIO_FORMAT, now, ...store.settings.get(SCENARIO_OPTIONS), ...collections } as Scenario;
}
