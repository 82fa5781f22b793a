import type { Calendar } from "../calendar/calendar.js";
import type { IsoDate } from "../calendar/dates.js";

export const BUSINESS_DAYS_KEPT = 5;
/** A reload of the oldest kept file outlives it by up to two days. */
export const BUSINESS_DAYS_STORED = BUSINESS_DAYS_KEPT + 2;
/** Enough for the oldest file that can be read and the cycle before it, even if a user's schedule makes them weekly. */
export const DAYS_OF_HISTORY = 35;

export function oldestKept(calendar: Calendar, today: IsoDate): IsoDate {
  return calendar.addBusinessDays(today, -BUSINESS_DAYS_KEPT);
}
