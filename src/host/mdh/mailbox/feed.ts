import { addDays, type IsoDate } from "../../../calendar/dates.js";
import { type Instant, toEastern } from "../../../calendar/eastern.js";
import { oldestKept } from "../../../ledger/retention.js";
import { mayUse, type Signon } from "../../../store/collections/signons.js";
import type { HostCore } from "../../core.js";
import type { Files } from "../../downloads/files.js";
import type { ScheduledWork, WorkDone } from "../../scheduled-work.js";

const QUEUED_FILE = "RAPPFR";

/**
 * Queues each day's RAPPFR records when their file opens, and removes old mailboxes. Most mailboxes are never read, so
 * the records are copied in at the first reading, in front of whatever came after the opening.
 */
export class MailboxFeed implements ScheduledWork {
  constructor(
    private readonly core: HostCore,
    private readonly files: Files,
  ) {}

  nextDue(instant: Instant): Instant {
    const { timetable } = this.core.schedules;
    const next = timetable.neighbour(QUEUED_FILE, timetable.latestOpening(QUEUED_FILE, instant), 1);
    return timetable.windowOf(QUEUED_FILE, next).opensAt;
  }

  /** The file's own cut is what the clock reports, so this adds nothing to the list. */
  run(from: Instant, to: Instant): WorkDone[] {
    if (this.nextDue(from) > to) return [];
    const { store, schedules } = this.core;
    store.mailbox.removeBefore(oldestKept(schedules.calendar, toEastern(to).date));
    // Only the day on which the clock stood can hold messages from before its opening. They stay in front.
    const { date } = toEastern(from);
    if (this.hasOpened(date, from) || !this.hasOpened(date, to)) return [];
    for (const id of store.mailbox.signonsWithMessages(date)) {
      const signon = store.state.signons.get(id);
      if (signon) this.fill(signon, date, "last");
    }
    return [];
  }

  /** Inside a transaction, before these days' mailboxes are read. */
  catchUp(signon: Signon, firstDay: IsoDate, lastDay: IsoDate, now: Instant): void {
    for (let date = firstDay; date <= lastDay; date = addDays(date, 1)) {
      if (this.hasOpened(date, now)) this.fill(signon, date, "first");
    }
  }

  private hasOpened(date: IsoDate, instant: Instant): boolean {
    const window = this.core.schedules.timetable.windowOn(QUEUED_FILE, date);
    return window !== undefined && window.opensAt <= instant;
  }

  private fill(signon: Signon, date: IsoDate, place: "first" | "last"): void {
    const { mailbox } = this.core.store;
    if (mailbox.isFilled(signon.id, date)) return;
    const records = mayUse(signon, QUEUED_FILE) ? this.files.recordsOf(QUEUED_FILE, date, signon) : [];
    mailbox.fill(signon.id, date, records, place);
  }
}
