import { addDays, type IsoDate } from "../../../calendar/dates.js";
import { type Instant, toEastern } from "../../../calendar/eastern.js";
import { InputError } from "../../../config/input-error.js";
import { oldestKept } from "../../../ledger/retention.js";
import { mayUse, type Signon } from "../../../store/collections/signons.js";
import type { HostCore } from "../../core.js";
import type { Files } from "../../downloads/files.js";
import type { ScheduledWork, WorkDone } from "../../scheduled-work.js";

interface Opening {
  name: string;
  /** Of the cycle, which may have been cut on an earlier day. */
  date: IsoDate;
  opensAt: Instant;
}

/**
 * Queues the records of RAPPFR and of files with `mailbox` when they open, and removes old mailboxes. Most mailboxes
 * are never read, so the records are copied in at the first reading, in front of whatever came after the opening.
 */
export class MailboxFeed implements ScheduledWork {
  private readonly queued: readonly string[];

  constructor(
    private readonly core: HostCore,
    private readonly files: Files,
  ) {
    this.queued = core.catalog.queuedFiles.map(({ name }) => name);
  }

  nextDue(instant: Instant): Instant {
    const { timetable } = this.core.schedules;
    const nextOpening = (name: string): Instant =>
      timetable.windowOf(name, timetable.neighbour(name, timetable.latestOpening(name, instant), 1)).opensAt;
    return Math.min(...this.queued.map(nextOpening));
  }

  /** A file's own cut is what the clock reports, so this adds nothing to the list. */
  run(from: Instant, to: Instant): WorkDone[] {
    if (this.nextDue(from) > to) return [];
    const { store, schedules } = this.core;
    store.mailbox.removeBefore(oldestKept(schedules.calendar, toEastern(to).date));
    // Only the day on which the clock stood can have mailboxes that were in use before an opening.
    const { date } = toEastern(from);
    const opened = this.openingsOn(date, to);
    const earlier = opened.filter(({ opensAt }) => opensAt <= from);
    if (earlier.length === opened.length) return [];
    for (const id of store.mailbox.signonsInUse(date)) {
      const signon = store.state.signons.get(id);
      if (!signon) continue;
      const undo = store.savepoint();
      try {
        this.fill(signon, date, earlier, "first");
        this.fill(signon, date, opened, "last");
      } catch (error) {
        // A file that cannot be written must not stop the clock. Whoever reads the mailbox is told why.
        if (!(error instanceof InputError)) throw error;
        undo();
      }
    }
    return [];
  }

  /** Inside a transaction, before these days' mailboxes are read. */
  catchUp(signon: Signon, firstDay: IsoDate, lastDay: IsoDate, now: Instant): void {
    for (let date = firstDay; date <= lastDay; date = addDays(date, 1))
      this.fill(signon, date, this.openingsOn(date, now), "first");
  }

  /** Those of a calendar day, up to an instant, in order. */
  private openingsOn(day: IsoDate, upTo: Instant): Opening[] {
    const { timetable } = this.core.schedules;
    const [start, end] = [timetable.midnight(day), Math.min(upTo, timetable.midnight(addDays(day, 1)) - 1)];
    const openings: Opening[] = [];
    for (const name of this.queued) {
      for (let date = timetable.latestOpening(name, end); ; date = timetable.neighbour(name, date, -1)) {
        const { opensAt } = timetable.windowOf(name, date);
        if (opensAt < start) break;
        openings.push({ name, date, opensAt });
      }
    }
    return openings.sort((a, b) => a.opensAt - b.opensAt || a.date.localeCompare(b.date));
  }

  private fill(signon: Signon, date: IsoDate, openings: Opening[], place: "first" | "last"): void {
    const { mailbox } = this.core.store;
    const filled = mailbox.filledWith(signon.id, date);
    const waiting = openings.filter(({ name }) => !filled.includes(name));
    if (waiting.length === 0) return;
    const names = new Set(waiting.map(({ name }) => name));
    // Once a mailbox has been filled its numbers may be known, so a file that a restart has added goes behind.
    mailbox.fill(signon.id, date, names, this.recordsOf(waiting, signon), filled.length > 0 ? "last" : place);
  }

  private *recordsOf(openings: Opening[], signon: Signon): Generator<string> {
    for (const { name, date } of openings) if (mayUse(signon, name)) yield* this.files.recordsOf(name, date, signon);
  }
}
