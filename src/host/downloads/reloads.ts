import { addDays, type IsoDate } from "../../calendar/dates.js";
import { type Instant, toEastern } from "../../calendar/eastern.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { InputError } from "../../config/input-error.js";
import { mapping, matching, text } from "../../config/schema-parts.js";
import { BUSINESS_DAYS_KEPT, oldestKept } from "../../ledger/retention.js";
import { dateResolver } from "../../scenario/seed-state.js";
import { date as writtenDate } from "../../store/collections/parts.js";
import { mayUse } from "../../store/collections/signons.js";
import { DeletedOutputTable } from "../../store/tables/deleted-output-table.js";
import { ReloadTable } from "../../store/tables/reload-table.js";
import type { HostCore } from "../core.js";
import type { NameTimes } from "../name-times.js";
import { signonNamed } from "../signons.js";
import { checkMayUse, RELOAD_NAME } from "./file-finder.js";

export interface ReloadRequest {
  function: string;
  /** The day on which the file was cut: ISO, or business days from today such as T-2. */
  date: string;
  /** SPEC0 to SPEC9. */
  as: string;
  signon: string;
}

export interface Reload extends ReloadRequest {
  closesAt: string;
}

export const reloadSchema = mapping({
  function: text,
  date: writtenDate,
  as: matching(RELOAD_NAME, "one of SPEC0 to SPEC9"),
  signon: text,
});

/** Spools a kept file again for one signon, under a special name. */
export class Reloads {
  constructor(
    private readonly core: HostCore,
    private readonly times: NameTimes,
  ) {}

  /** By function, the dates that the signon can have reloaded, oldest first. */
  kept(signonId: string): Promise<Record<string, IsoDate[]>> {
    return this.core.read((now) => {
      const signon = signonNamed(this.core.store, signonId);
      const files = this.core.catalog.inDirection("output").filter(({ name }) => mayUse(signon, name));
      return Object.fromEntries(files.map(({ name }) => [name, this.keptDates(name, now)]));
    });
  }

  /** Replaces what the signon had under that name. */
  add(request: ReloadRequest): Promise<Reload> {
    const { store, catalog, schedules } = this.core;
    return this.core.transact((now) => {
      const asked = SourceDocument.fromValue("reload", request).readAll(reloadSchema, "The reload");
      const { name } = catalog.named(asked.function, "output");
      const signon = signonNamed(store, asked.signon);
      checkMayUse(signon, name);
      const today = toEastern(now).date;
      const date = dateResolver(schedules.calendar, today)(asked.date);
      const kept = this.keptDates(name, now);
      if (!kept.includes(date)) {
        const reason = this.whyNotKept(name, date, today);
        throw new InputError(
          `${name} of ${date} cannot be reloaded: ${reason}. Kept: ${kept.join(", ") || "none"}.`,
          "conflict",
          { kept },
        );
      }
      const closesAt = schedules.timetable.midnight(addDays(schedules.calendar.addBusinessDays(today, 1), 1));
      new ReloadTable(store.sql).put({
        signon: signon.id,
        name: asked.as,
        function: name,
        date,
        opensAt: now,
        closesAt,
      });
      new DeletedOutputTable(store.sql).remove(signon.id, asked.as);
      this.times.renew(signon.id, `/out/${asked.as}`);
      return { function: name, date, as: asked.as, signon: signon.id, closesAt: toEastern(closesAt).iso };
    });
  }

  private keptDates(name: string, now: Instant): IsoDate[] {
    const { calendar, timetable } = this.core.schedules;
    const oldest = oldestKept(calendar, toEastern(now).date);
    const dates = [];
    for (let date = timetable.latestOpening(name, now); date >= oldest; date = timetable.neighbour(name, date, -1)) {
      dates.unshift(date);
    }
    return dates;
  }

  private whyNotKept(name: string, date: IsoDate, today: IsoDate): string {
    const { calendar, timetable } = this.core.schedules;
    if (date < oldestKept(calendar, today)) return `files are kept for only ${BUSINESS_DAYS_KEPT} business days`;
    return timetable.runsOn(name, date) ? "it has not opened yet" : "no file is cut on that day";
  }
}
