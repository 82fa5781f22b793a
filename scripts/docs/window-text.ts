import { HOLIDAY_CLASSES } from "../../src/calendar/calendar.js";
import type { Moment, WindowSpec } from "../../src/calendar/window-spec.js";

const DAYS = { same: "", tomorrow: " the day after", next: " the next business day" };

export function momentText(moment: Moment | "replaced"): string {
  return moment === "replaced" ? "when it is replaced" : moment.time + DAYS[moment.day];
}

function listText(days: string[]): string {
  const named = days.map((day) => (HOLIDAY_CLASSES.some((name) => name === day) ? `${day} holidays` : day));
  return new Intl.ListFormat("en-GB").format(named);
}

export function daysText({ days, except, also, hidden }: WindowSpec): string {
  return [
    days === "every" ? "every day" : "business days",
    also.length > 0 && ` and ${listText(also)}`,
    except.length > 0 && ` except ${listText(except)}`,
    hidden.length > 0 && `; hidden on ${also.length > 0 ? "other " : ""}${listText(hidden)}`,
  ]
    .filter(Boolean)
    .join("");
}

export function windowText(spec: WindowSpec): string {
  const { cut, opens, closes } = spec;
  const until = closes === "replaced" ? "until replaced" : `to ${momentText(closes)}`;
  return `${cut ? `cut at ${cut}, open ` : ""}${momentText(opens)} ${until}, on ${daysText(spec)}`;
}
