import type { Calendar } from "./calendar.js";
import { addDays, type IsoDate } from "./dates.js";
import { easternInstant, type Instant, toEastern } from "./eastern.js";
import type { WindowSpec } from "./window-spec.js";

/** One day's opening of a function. It includes `opensAt` and excludes `closesAt`. */
export interface Window {
  date: IsoDate;
  opensAt: Instant;
  closesAt: Instant;
}

export type InputStatus = "open" | "closed-day" | "not-yet-open" | "past-cutoff";

const MOST_WINDOWS_REMEMBERED = 4096;

/** When each function is open. */
export class Timetable {
  // Time zone arithmetic is slow, and every record or block asks about the same few days.
  private readonly remembered = new Map<string, Window | undefined>();

  constructor(
    private readonly calendar: Calendar,
    readonly specs: ReadonlyMap<string, WindowSpec>,
  ) {}

  windowOn(name: string, date: IsoDate): Window | undefined {
    const key = `${name} ${date}`;
    if (!this.remembered.has(key)) {
      if (this.remembered.size >= MOST_WINDOWS_REMEMBERED) this.remembered.clear();
      this.remembered.set(key, this.computeWindow(name, date));
    }
    return this.remembered.get(key);
  }

  /** The window that is open at `instant`, or else the next one. */
  currentOrNext(name: string, instant: Instant): Window {
    for (let date = toEastern(instant).date; ; date = addDays(date, 1)) {
      const window = this.windowOn(name, date);
      if (window && instant < window.closesAt) return window;
    }
  }

  inputStatus(name: string, instant: Instant, date: IsoDate): InputStatus {
    const window = this.windowOn(name, date);
    if (!window) return "closed-day";
    return instant < window.opensAt ? "not-yet-open" : instant < window.closesAt ? "open" : "past-cutoff";
  }

  private computeWindow(name: string, date: IsoDate): Window | undefined {
    const spec = this.specs.get(name);
    if (!spec) throw new Error(`${name} has no window.`);
    if (!this.calendar.isBusinessDay(date)) return undefined;
    return { date, opensAt: easternInstant(date, spec.opens), closesAt: easternInstant(date, spec.closes) };
  }
}
