import { addDays } from "../../calendar/dates.js";
import { toEastern } from "../../calendar/eastern.js";
import { SourceDocument } from "../../config/documents/source-document.js";
import { InputError } from "../../config/input-error.js";
import { mapping, wholeNumber } from "../../config/schema-parts.js";
import { datedPostings } from "../../ledger/export-state.js";
import { oldestKept } from "../../ledger/retention.js";
import type { CarriedPosting } from "../../scenario/carried-postings.js";
import { dateResolver } from "../../scenario/seed-state.js";
import { cusip, date, entityId } from "../../store/collections/parts.js";
import type { HostCore } from "../core.js";

export type ListedPosting = CarriedPosting;

const count = wholeNumber(0, Number.MAX_SAFE_INTEGER);
const filterSchema = mapping({
  participant: entityId.optional(),
  cusip: cusip.optional(),
  date: date.optional(),
  offset: count.default(0),
  limit: count.default(Number.MAX_SAFE_INTEGER),
});

export interface PostingQuery {
  participant?: string | number;
  cusip?: string;
  /** ISO, or business days from today such as T-1. */
  date?: string;
  offset?: number;
  limit?: number;
}

/** The changes of positions in the days that are kept. */
export class Postings {
  constructor(private readonly core: HostCore) {}

  /** Oldest first. Those that were dropped moved nothing, and are left out. */
  list(query: PostingQuery = {}): Promise<ListedPosting[]> {
    const { store, schedules } = this.core;
    const { calendar, timetable } = schedules;
    return this.core.read((now) => {
      const filter = SourceDocument.fromValue("postings", query).readAll(filterSchema, "The filter");
      const { participant, cusip, offset, limit } = filter;
      if (participant && !store.state.participants.get(participant))
        throw new InputError(`${participant} is not in participants.`);
      if (cusip && !store.state.securities.get(cusip)) throw new InputError(`${cusip} is not in securities.`);
      const today = toEastern(now).date;
      const oldest = oldestKept(calendar, today);
      const day = filter.date && dateResolver(calendar, today)(filter.date);
      if (day && day < oldest)
        throw new InputError(`The postings of ${day} are no longer kept. The oldest are of ${oldest}.`);
      const period = {
        from: timetable.midnight(day ?? oldest),
        until: day ? timetable.midnight(addDays(day, 1)) : undefined,
      };
      const page: ListedPosting[] = [];
      let skipped = 0;
      for (const posting of datedPostings(store, { ...period, participant, cusip })) {
        if (page.length >= limit) break;
        if (!posting.dropped && skipped++ >= offset) page.push(posting);
      }
      return page;
    });
  }
}
