import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { type Calendar, HOLIDAY_CLASSES } from "./calendar.js";
import { WEEKDAYS } from "./dates.js";
import type { WindowSpec } from "./window-spec.js";

export type WindowMistake = [key: keyof WindowSpec, message: string];

/** A transmission is judged by the window of the day on which it arrives. */
export function inputWindowMistakes({ cut, opens, closes, dated, hidden }: WindowSpec): WindowMistake[] {
  const mistakes: [wrong: boolean, ...WindowMistake][] = [
    [cut !== undefined, "cut", "is only for an output file"],
    [dated !== "same", "dated", "is only for an output file"],
    [hidden.length > 0, "hidden", "is only for an output file"],
    [opens.day !== "same", "opens", "must be a plain time for an input function"],
    [closes === "replaced" || closes.day !== "same", "closes", "must be a plain time for an input function"],
  ];
  return mistakes.filter(([wrong]) => wrong).map(([, key, message]) => [key, message]);
}

export function unknownDays(spec: WindowSpec, calendar: Calendar): WindowMistake[] {
  const holidays = [...HOLIDAY_CLASSES, ...calendar.entries.map(({ name }) => name)];
  return (["except", "also", "hidden"] as const).flatMap((key) => {
    const known = key === "hidden" ? holidays : [...WEEKDAYS, ...holidays];
    const expected = `${key === "hidden" ? "" : "a weekday, "}a holiday or a class of holidays`;
    return spec[key]
      .filter((day) => !known.includes(day))
      .map((day): WindowMistake => [key, `${quote(day)} is not ${expected}${didYouMean(day, known)}`]);
  });
}
