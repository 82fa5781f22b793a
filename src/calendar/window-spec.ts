import type * as z from "zod";
import { list, mapping, matching, oneOf, scalar, text } from "../config/schema-parts.js";
import { WEEKDAYS } from "./dates.js";

/** A time on a window's own date, on the calendar day after it, or on the next business day after it. */
export interface Moment {
  day: "same" | "tomorrow" | "next";
  time: string;
}

const TIME = /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/;
const DAY_ORDER = ["same", "tomorrow", "next"];

function readMoment(written: string): Moment | undefined {
  const [, day = "same", time = ""] = /^(?:(tomorrow|next) )?(.*)$/.exec(written) ?? [];
  return TIME.test(time) ? { day: day as Moment["day"], time } : undefined;
}

/** On every date: the next business day can be tomorrow, or later. */
function isBefore(first: Moment, second: Moment): boolean {
  if (DAY_ORDER.indexOf(first.day) > DAY_ORDER.indexOf(second.day)) return false;
  return (first.day === "same" && second.day !== "same") || first.time < second.time;
}

/** When a function is open, on Eastern clocks. The lists take weekdays, holidays' names and holiday classes. */
export const windowSchema = mapping({
  /** When a file's contents are fixed, if that is before it opens. */
  cut: matching(TIME, "a time of day, such as 23:00").optional(),
  opens: scalar(readMoment, 'a time such as "06:00", "tomorrow 06:00" or "next 06:00"'),
  closes: scalar(
    (written): Moment | "replaced" | undefined => (written === "replaced" ? written : readMoment(written)),
    'a time such as "16:00", "tomorrow 16:00" or "next 16:00", or "replaced"',
  ),
  /** The business day that a file's header gives as the date of its data. */
  dated: oneOf(["same", "next", "previous"]).default("same"),
  days: oneOf(["business", "every"]).default("business"),
  except: list(text).default([]),
  also: list(text).default([]),
  /** Holidays on which an older file cannot be collected either. */
  hidden: list(text).default([]),
}).superRefine(({ cut, opens, closes, days, except }, context) => {
  const report = (key: string, message: string): void => context.addIssue({ code: "custom", path: [key], message });
  if (closes !== "replaced" && !isBefore(opens, closes)) report("closes", "must be later than opens");
  if (cut !== undefined && isBefore(opens, { day: "same", time: cut })) report("cut", "must not be later than opens");
  const weekdays = days === "every" ? WEEKDAYS : WEEKDAYS.slice(1, 6);
  if (weekdays.every((weekday) => except.includes(weekday))) report("except", "leaves no day of the week");
});

export type WindowSpec = z.output<typeof windowSchema>;
