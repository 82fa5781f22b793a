import type { Holiday } from "../../calendar/calendar.js";
import { addDays, type IsoDate, weekdayOf } from "../../calendar/dates.js";
import { easternInstant, type Instant, readInstant, toEastern } from "../../calendar/eastern.js";
import type { Timetable, Window } from "../../calendar/timetable.js";
import { InputError } from "../../config/input-error.js";
import { quote } from "../../config/schema-parts.js";
import { isIsoDate } from "../../records/pictures.js";
import type { HostCore } from "../core.js";

export interface CalendarDay {
  date: IsoDate;
  weekday: string;
  holiday: Holiday | null;
  businessDay: boolean;
  nextBusinessDay: IsoDate;
  /** The end of tenders and covers for each class of offer, on a day when RTP5 is open. */
  cutoffs: { name: string; at: string }[];
  functions: {
    name: string;
    direction: "input" | "output";
    title: string;
    /** Those that touch the day. `date` is the day that a window belongs to, and it ends when a newer one opens. */
    windows: { date: IsoDate; cutAt?: string; opensAt: string; closesAt: string }[];
  }[];
}

/** One day's timetable; today's if no date is given. */
export function calendarDay(
  { catalog, schedules, clock }: HostCore,
  date: IsoDate = toEastern(clock.now()).date,
): CalendarDay {
  if (!isIsoDate(date) || readInstant(date) === undefined) {
    throw new InputError(`${quote(date)} is not a date from 1973 to 2199, such as 2026-03-10.`);
  }
  const { calendar, timetable } = schedules;
  const iso = (instant: Instant): string => toEastern(instant).iso;
  const cutoffs = Object.entries(timetable.runsOn("RTP5", date) ? schedules.cutoffs : {});
  return {
    date,
    weekday: weekdayOf(date),
    holiday: calendar.holidayOn(date) ?? null,
    businessDay: calendar.isBusinessDay(date),
    nextBusinessDay: calendar.addBusinessDays(date, 1),
    cutoffs: cutoffs.map(([name, time]) => ({ name, at: iso(easternInstant(date, time)) })),
    functions: catalog.functions.map(({ name, direction, title }) => ({
      name,
      direction,
      title,
      windows: windowsTouching(timetable, name, date).map((window) => ({
        date: window.date,
        cutAt: direction === "output" ? iso(window.cutAt) : undefined,
        opensAt: iso(window.opensAt),
        closesAt: iso(window.closesAt),
      })),
    })),
  };
}

function windowsTouching(timetable: Timetable, name: string, day: IsoDate): Window[] {
  const [start, end] = [timetable.midnight(day), timetable.midnight(addDays(day, 1))];
  const windows: Window[] = [];
  for (let date = timetable.latestOpening(name, start); date <= day; ) {
    const next = timetable.neighbour(name, date, 1);
    const replacedAt = timetable.windowOf(name, next).opensAt;
    windows.push(
      ...timetable.stretches(name, date).map((part) => ({ ...part, closesAt: Math.min(part.closesAt, replacedAt) })),
    );
    date = next;
  }
  return windows.filter(({ opensAt, closesAt }) => opensAt < end && Math.max(start, opensAt) < closesAt);
}
