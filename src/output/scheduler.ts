import type { Calendar } from "../calendar/calendar.js";
import { addDays, type IsoDate } from "../calendar/dates.js";
import { type Instant, toEastern } from "../calendar/eastern.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { dateResolver } from "../scenario/seed-state.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import { CycleTable } from "../store/tables/cycle-table.js";
import { type OutputHost, producerOf, resolveDates, SCENARIO_ROWS } from "./cycle-rows.js";

export const BUSINESS_DAYS_KEPT = 5;
// A reload of the oldest kept file outlives it by up to two days.
const BUSINESS_DAYS_STORED = BUSINESS_DAYS_KEPT + 2;
// Enough for the oldest file that can be read and the cycle before it, even if a user's schedule makes them weekly.
const DAYS_OF_HISTORY = 35;

export function oldestKept(calendar: Calendar, today: IsoDate): IsoDate {
  return calendar.addBusinessDays(today, -BUSINESS_DAYS_KEPT);
}

/**
 * Cuts the output files as the clock moves. A cut only fixes the state that its file will show: the records are
 * produced when they are first read. So a jump of any length costs the same, and leaves the same files as many steps.
 */
export class Scheduler {
  private readonly files: readonly FunctionDefinition[];

  constructor(private readonly host: OutputHost) {
    this.files = host.catalog.inDirection("output");
  }

  start(now: Instant): void {
    const { store, catalog, schedules } = this.host;
    this.fixState(now);
    const options = store.settings.get(SCENARIO_OPTIONS);
    if (!options || Object.keys(options.records).length === 0) return;
    const resolve = dateResolver(schedules.calendar, toEastern(now).date);
    const given = Object.entries(options.records).map(([name, rows]) => {
      const { date } = schedules.timetable.nextCut(name, now);
      return [name, { date, rows: resolveDates(rows, catalog.named(name), resolve) }] as const;
    });
    store.settings.set(SCENARIO_ROWS, Object.fromEntries(given));
    this.showUncutRows(now);
  }

  nextDue(instant: Instant): Instant {
    const today = toEastern(instant).date;
    return Math.min(...this.files.map(({ name }) => this.host.schedules.timetable.nextCut(name, instant, today).at));
  }

  /** Gives the cuts whose files are still kept. The earlier ones of a long jump have expired unread. */
  run(from: Instant, to: Instant): { at: string; function: string; date: IsoDate }[] {
    const { store, schedules } = this.host;
    const { calendar, timetable } = schedules;
    const today = toEastern(to).date;
    this.fixState(to);
    if (this.nextDue(from) > to) return [];
    store.history.forgetBefore(timetable.midnight(addDays(today, -DAYS_OF_HISTORY)));
    new CycleTable(store.sql).forgetBefore(calendar.addBusinessDays(today, -BUSINESS_DAYS_STORED));
    this.showUncutRows(to);
    const oldest = oldestKept(calendar, today);
    return this.files.flatMap(({ name }) => {
      const cuts = [];
      for (
        let date = timetable.latestCut(name, to, today);
        date >= oldest;
        date = timetable.neighbour(name, date, -1)
      ) {
        const at = timetable.cutAt(name, date);
        if (at <= from) break;
        cuts.push({ at: toEastern(at).iso, function: name, date });
      }
      return cuts;
    });
  }

  private fixState(at: Instant): void {
    const { store } = this.host;
    store.flush();
    store.history.mark(at, [...new Set(this.files.flatMap((file) => producerOf(file)?.reads ?? []))]);
  }

  /** An exported scenario starts now, so it must hold only the rows that still wait for their cycle. */
  private showUncutRows(now: Instant): void {
    const { store, schedules, catalog } = this.host;
    const [options, given] = [store.settings.get(SCENARIO_OPTIONS), store.settings.get(SCENARIO_ROWS)];
    if (!options || !given || Object.keys(options.records).length === 0) return;
    const uncut = Object.entries(given).filter(
      ([name, { date }]) => catalog.find(name) && schedules.timetable.cutAt(name, date) > now,
    );
    const records = Object.fromEntries(uncut.map(([name, { rows }]) => [name, rows]));
    store.settings.set(SCENARIO_OPTIONS, { ...options, records });
  }
}
