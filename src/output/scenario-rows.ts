import type { IsoDate } from "../calendar/dates.js";
import { type Instant, toEastern } from "../calendar/eastern.js";
import type { CatalogLayout, FunctionDefinition } from "../catalog/definitions.js";
import { layoutOfRow, type WrittenRow, withDates } from "../catalog/output-rows.js";
import { InputError } from "../config/input-error.js";
import { oldestKept } from "../ledger/retention.js";
import { cycleNamedBy } from "../scenario/read-records.js";
import { dateResolver, type ResolveDate } from "../scenario/seed-state.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { Setting } from "../store/settings.js";
import type { Store } from "../store/store.js";
import type { OutputHost } from "./cycle-context.js";

interface Placed {
  /** Of the first cycle after the start, which takes the rows that name none. */
  date: IsoDate;
  rows: WrittenRow[];
  /** The cycles that rows name with `on`, by their place in `rows`. */
  named?: Record<number, IsoDate>;
}

/** The scenario's `records`, by function. */
const SCENARIO_ROWS: Setting<Record<string, Placed>> = { name: "scenarioRows" };

export function resolveDates(rows: WrittenRow[], definition: FunctionDefinition, resolve: ResolveDate): WrittenRow[] {
  return rows.map((row) => withDates(row, layoutOfRow(row, definition) as CatalogLayout, resolve));
}

export function scenarioRowsOn({ settings }: Store, name: string, date: IsoDate): WrittenRow[] {
  const placed = settings.get(SCENARIO_ROWS)?.[name];
  return placed?.rows.filter((_, i) => (placed.named?.[i] ?? placed.date) === date) ?? [];
}

/** At the start: settles which cycle each of the scenario's rows joins. */
export function placeScenarioRows({ store, catalog, schedules }: OutputHost, now: Instant): void {
  const { calendar, timetable } = schedules;
  const today = toEastern(now).date;
  const resolve = dateResolver(calendar, today);
  const given = Object.entries(store.settings.get(SCENARIO_OPTIONS)?.records ?? {});
  const placed = given.map(([name, written]): [string, Placed] => {
    const definition = catalog.named(name);
    const rows = resolveDates(written, definition, resolve);
    const named: Placed["named"] = {};
    for (const [i, row] of rows.entries()) {
      const on = cycleNamedBy(row, definition);
      if (on === undefined) continue;
      const date = resolve(String(on));
      const place = `records.${name}[${i}].on`;
      if (!timetable.runsOn(name, date)) throw new InputError(`${place}: no ${name} is cut on ${date}.`);
      if (date < oldestKept(calendar, today)) throw new InputError(`${place}: the file of ${date} is no longer kept.`);
      named[i] = date;
      row.on = date;
    }
    return [name, { date: timetable.nextCut(name, now).date, rows, named }];
  });
  if (placed.length > 0) store.settings.set(SCENARIO_ROWS, Object.fromEntries(placed));
}

/** An exported scenario starts now, so it must hold only the rows that still wait for their cycle. */
export function showUncutRows({ store, schedules, catalog }: OutputHost, now: Instant): void {
  const [options, placed] = [store.settings.get(SCENARIO_OPTIONS), store.settings.get(SCENARIO_ROWS)];
  if (!options || !placed || Object.keys(options.records).length === 0) return;
  const uncut = Object.entries(placed).map(([name, { date, rows, named }]) => {
    const waits = (i: number): boolean => schedules.timetable.cutAt(name, named?.[i] ?? date) > now;
    return [name, catalog.find(name) ? rows.filter((_, i) => waits(i)) : []] as const;
  });
  store.settings.set(SCENARIO_OPTIONS, {
    ...options,
    records: Object.fromEntries(uncut.filter(([, rows]) => rows.length > 0)),
  });
}
