import type { Calendar } from "../calendar/calendar.js";
import { wallClock } from "../calendar/clock.js";
import { easternInstant, type Instant, toEastern } from "../calendar/eastern.js";

/** Where the clock starts if nothing says: a recent time at which a newcomer finds the host open. */
export function usualStart(calendar: Calendar): Instant {
  return easternInstant(calendar.latestBankingDay(toEastern(wallClock()).date), "10:30");
}
