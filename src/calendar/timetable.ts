import type { Calendar } from "./calendar.js";
import { addDays, type IsoDate, weekdayOf } from "./dates.js";
import { easternInstant, type Instant, toEastern } from "./eastern.js";
import type { Moment, WindowSpec } from "./window-spec.js";

/** One day's opening of a function. It includes `opensAt` and excludes `closesAt`. */
export interface Window {
  date: IsoDate;
  /** When an output file's contents are fixed. */
  cutAt: Instant;
  opensAt: Instant;
  closesAt: Instant;
}

export type InputStatus = "open" | "closed-day" | "not-yet-open" | "past-cutoff";

/** When each function is open. */
export class Timetable {
  constructor(
    private readonly calendar: Calendar,
    readonly specs: ReadonlyMap<string, WindowSpec>,
  ) {}

  /** Whether the function has a window of that date. */
  runsOn(name: string, date: IsoDate): boolean {
    const { days, except, also } = this.specOf(name);
    if (this.isAmong(except, date)) return false;
    return days === "every" || this.calendar.isBusinessDay(date) || this.isAmong(also, date);
  }

  /** The nearest date after `date`, or with a step of -1 before it, on which the function runs. */
  neighbour(name: string, date: IsoDate, step: 1 | -1): IsoDate {
    let day = addDays(date, step);
    while (!this.runsOn(name, day)) day = addDays(day, step);
    return day;
  }

  windowOn(name: string, date: IsoDate): Window | undefined {
    return this.runsOn(name, date) ? this.windowOf(name, date) : undefined;
  }

  /** For a date on which the function is known to run. */
  windowOf(name: string, date: IsoDate): Window {
    const { opens, closes } = this.specOf(name);
    const closesAt =
      closes === "replaced" ? this.instantOf(this.neighbour(name, date, 1), opens) : this.instantOf(date, closes);
    return { date, cutAt: this.cutAt(name, date), opensAt: this.instantOf(date, opens), closesAt };
  }

  cutAt(name: string, date: IsoDate): Instant {
    const { cut, opens } = this.specOf(name);
    return this.instantOf(date, cut === undefined ? opens : { day: "same", time: cut });
  }

  /** The date of the latest cut up to and including `instant`, which falls on `today`. */
  latestCut(name: string, instant: Instant, today: IsoDate = toEastern(instant).date): IsoDate {
    let date = this.neighbour(name, addDays(today, 1), -1);
    while (this.cutAt(name, date) > instant) date = this.neighbour(name, date, -1);
    return date;
  }

  /** The first cut after `instant`, which falls on `today`. */
  nextCut(name: string, instant: Instant, today?: IsoDate): { date: IsoDate; at: Instant } {
    const date = this.neighbour(name, this.latestCut(name, instant, today), 1);
    return { date, at: this.cutAt(name, date) };
  }

  /** The date of the data in the file that is cut on `date`. */
  dataDate(name: string, date: IsoDate): IsoDate {
    return this.calendar.addBusinessDays(date, { same: 0, next: 1, previous: -1 }[this.specOf(name).dated]);
  }

  /** The stretch that is open at `instant`, or else the next one. Where two windows overlap, the newer counts. */
  currentOrNext(name: string, instant: Instant): Window {
    for (let date = this.latestOpening(name, instant); ; date = this.neighbour(name, date, 1)) {
      const stretch = this.stretches(name, date).find(({ closesAt }) => instant < closesAt);
      if (stretch) return stretch;
    }
  }

  /** The date of the newest window that has opened, whether or not it has closed again. */
  latestOpening(name: string, instant: Instant): IsoDate {
    let date = this.latestCut(name, instant);
    while (this.windowOf(name, date).opensAt > instant) date = this.neighbour(name, date, -1);
    return date;
  }

  /** The window of `date`, in pieces if it spans a day on which the file is hidden. */
  stretches(name: string, date: IsoDate): Window[] {
    const { hidden } = this.specOf(name);
    let rest = this.windowOf(name, date);
    if (hidden.length === 0) return [rest];
    const pieces: Window[] = [];
    for (let day = addDays(date, 1); this.midnight(day) < rest.closesAt; day = addDays(day, 1)) {
      if (!this.isAmong(hidden, day) || this.runsOn(name, day)) continue;
      pieces.push({ ...rest, closesAt: this.midnight(day) });
      rest = { ...rest, opensAt: Math.max(rest.opensAt, this.midnight(addDays(day, 1))) };
    }
    return [...pieces, rest].filter(({ opensAt, closesAt }) => opensAt < closesAt);
  }

  inputStatus(name: string, instant: Instant, date: IsoDate): InputStatus {
    const window = this.windowOn(name, date);
    if (!window) return "closed-day";
    if (instant < window.opensAt) return "not-yet-open";
    return instant < window.closesAt ? "open" : "past-cutoff";
  }

  /** An input function's cutoff, as 16:00:00, for a date on which it is known to run. */
  cutoffTime(name: string, date: IsoDate): string {
    return toEastern(this.windowOf(name, date).closesAt).time;
  }

  midnight(date: IsoDate): Instant {
    return easternInstant(date, "00:00");
  }

  private specOf(name: string): WindowSpec {
    const spec = this.specs.get(name);
    if (!spec) throw new Error(`${name} has no window.`);
    return spec;
  }

  private isAmong(days: readonly string[], date: IsoDate): boolean {
    if (days.length === 0) return false;
    const holiday = this.calendar.holidayOn(date);
    return days.some((day) => day === weekdayOf(date) || day === holiday?.name || day === holiday?.class);
  }

  private instantOf(date: IsoDate, { day, time }: Moment): Instant {
    if (day === "same") return easternInstant(date, time);
    return easternInstant(day === "next" ? this.calendar.addBusinessDays(date, 1) : addDays(date, 1), time);
  }
}
