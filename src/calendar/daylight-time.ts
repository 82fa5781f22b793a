import { DAY_MS } from "./dates.js";

/*
 * New York's daylight time since 1967. Asking Intl takes many times as long, and the host asks for every block and
 * posting. A test holds these rules against Node's time zone data, so a change in the law would show there.
 */

export const HOUR_MS = 3_600_000;

/** Clocks change at 02:00, which is 07:00 UTC in spring and 06:00 UTC in autumn. */
export function isDaylightTime(instant: number): boolean {
  const year = new Date(instant).getUTCFullYear();
  return instant >= firstDay(year) + 7 * HOUR_MS && instant < lastDay(year) + 6 * HOUR_MS;
}

function firstDay(year: number): number {
  if (year >= 2007) return sundayFrom(year, 3, 8);
  if (year >= 1987) return sundayFrom(year, 4, 1);
  if (year === 1975) return sundayFrom(year, 2, 23);
  if (year === 1974) return sundayFrom(year, 1, 6);
  return sundayFrom(year, 4, 24);
}

function lastDay(year: number): number {
  return year >= 2007 ? sundayFrom(year, 11, 1) : sundayFrom(year, 10, 25);
}

/** The UTC midnight that starts the first Sunday on or after the date. */
function sundayFrom(year: number, month: number, day: number): number {
  const start = Date.UTC(year, month - 1, day);
  return start + ((7 - new Date(start).getUTCDay()) % 7) * DAY_MS;
}
