/** A calendar date as ISO text, 2026-03-10, which sorts and compares as text. */
export type IsoDate = string;

export const DAY_MS = 86_400_000;
export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"] as const;
export type Weekday = (typeof WEEKDAYS)[number];

export function dateOf(year: number, month: number, day: number): IsoDate {
  return utcDateAt(Date.UTC(year, month - 1, day));
}

/** Several times faster than `toISOString`. */
export function utcDateAt(milliseconds: number): IsoDate {
  const date = new Date(milliseconds);
  const year = date.getUTCFullYear();
  if (Number.isNaN(year)) throw new RangeError("The date is not on the calendar.");
  return `${String(year).padStart(4, "0")}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

export function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return utcDateAt(Date.parse(date) + days * DAY_MS);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

export function weekdayOf(date: IsoDate): Weekday {
  return WEEKDAYS[new Date(date).getUTCDay()] as Weekday;
}

export function isWeekend(date: IsoDate): boolean {
  const weekday = weekdayOf(date);
  return weekday === "Saturday" || weekday === "Sunday";
}
