import { addDays, type IsoDate, isWeekend } from "./dates.js";
import type { HolidayRule } from "./holiday-rule.js";

export const HOLIDAY_CLASSES = ["all-closed", "banks-closed", "exchange-closed"] as const;
export type HolidayClass = (typeof HOLIDAY_CLASSES)[number];

export interface Holiday {
  name: string;
  class: HolidayClass;
}

export interface HolidayEntry extends Holiday {
  on: HolidayRule;
  since?: number;
}

const MOST_DAYS_REMEMBERED = 4096;

/** Which days DTC and the banks are open. */
export class Calendar {
  private readonly years = new Map<number, Map<IsoDate, Holiday>>();
  // The ledger counts business days for every step of every event.
  private readonly following = new Map<IsoDate, IsoDate>();
  private readonly preceding = new Map<IsoDate, IsoDate>();

  constructor(readonly entries: readonly HolidayEntry[]) {}

  holidayOn(date: IsoDate): Holiday | undefined {
    return this.holidaysIn(Number(date.slice(0, 4))).get(date);
  }

  holidaysIn(year: number): ReadonlyMap<IsoDate, Holiday> {
    let holidays = this.years.get(year);
    if (!holidays) {
      holidays = new Map();
      for (const entry of this.entries) {
        const date = year >= (entry.since ?? 0) ? entry.on(year) : undefined;
        // Where two holidays meet, the one that closes DTC counts.
        if (date && holidays.get(date)?.class !== "all-closed")
          holidays.set(date, { name: entry.name, class: entry.class });
      }
      this.years.set(year, holidays);
    }
    return holidays;
  }

  /** Monday to Friday, unless a holiday closes DTC. */
  isBusinessDay(date: IsoDate): boolean {
    return !isWeekend(date) && this.holidayOn(date)?.class !== "all-closed";
  }

  /** A business day on which the banks are open too. */
  isBankingDay(date: IsoDate): boolean {
    return this.isBusinessDay(date) && this.holidayOn(date)?.class !== "banks-closed";
  }

  /** Counts back if `days` is negative. Zero days is `date` itself, business day or not. */
  addBusinessDays(date: IsoDate, days: number): IsoDate {
    let day = date;
    for (let left = Math.abs(days); left > 0; left--) day = this.neighbour(day, days > 0 ? 1 : -1);
    return day;
  }

  latestBankingDay(onOrBefore: IsoDate): IsoDate {
    let day = onOrBefore;
    while (!this.isBankingDay(day)) day = addDays(day, -1);
    return day;
  }

  private neighbour(date: IsoDate, step: 1 | -1): IsoDate {
    const known = step > 0 ? this.following : this.preceding;
    let day = known.get(date);
    if (day === undefined) {
      day = addDays(date, step);
      while (!this.isBusinessDay(day)) day = addDays(day, step);
      if (known.size >= MOST_DAYS_REMEMBERED) known.clear();
      known.set(date, day);
    }
    return day;
  }
}
