import { addDays, type IsoDate } from "../calendar/dates.js";
import { type Instant, toEastern } from "../calendar/eastern.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { BUSINESS_DAYS_STORED, DAYS_OF_HISTORY, oldestKept } from "../ledger/retention.js";
import { CycleTable } from "../store/tables/cycle-table.js";
import type { OutputHost } from "./cycle-context.js";
import { producerOf } from "./cycle-rows.js";
import { placeScenarioRows, showUncutRows } from "./scenario-rows.js";

/**
 * Cuts the output files as the clock moves. A cut only fixes the state that its file will show: the records are
 * produced when they are first read. So a jump of any length costs the same, and leaves the same files as many steps.
 */
export class Scheduler {
  private readonly files: readonly FunctionDefinition[];

  constructor(private readonly host: OutputHost) {
    this.files = host.catalog.inDirection("output");
    host.store.history.watch(this.files.flatMap((file) => producerOf(file)?.reads ?? []));
  }

  start(now: Instant): void {
    placeScenarioRows(this.host, now);
    showUncutRows(this.host, now);
  }

  resume(): void {
    new CycleTable(this.host.store.sql).forgetCounts();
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
    store.fixState(to);
    if (this.nextDue(from) > to) return [];
    const horizon = timetable.midnight(addDays(today, -DAYS_OF_HISTORY));
    store.history.forgetBefore(horizon);
    store.postings.forgetBefore(horizon);
    new CycleTable(store.sql).forgetBefore(calendar.addBusinessDays(today, -BUSINESS_DAYS_STORED));
    showUncutRows(this.host, to);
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
}
