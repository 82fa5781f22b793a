import { z } from "zod";
import { didYouMean } from "../config/nearest.js";
import { documentsIn, once, packagePath } from "../config/package-files.js";
import { formatVersion, list, mapping, matching, oneOf, scalar, text, wholeNumber } from "../config/schema-parts.js";
import { SourceDocument } from "../config/source-document.js";
import { Calendar, HOLIDAY_CLASSES, type HolidayEntry } from "./calendar.js";
import { HOLIDAY_RULE_EXPECTED, readHolidayRule } from "./holiday-rule.js";
import { Timetable } from "./timetable.js";
import { type WindowSpec, windowSchema } from "./window-spec.js";

const cutoffTime = matching(/^([01]\d|2[0-3]):[0-5]\d$/, "a time of day, such as 15:00");

export const scheduleFileSchema = mapping({
  format: formatVersion(1),
  holidays: list(
    mapping({
      name: text,
      class: oneOf(HOLIDAY_CLASSES),
      on: scalar(readHolidayRule, HOLIDAY_RULE_EXPECTED),
      since: wholeNumber(1900, 2200).optional(),
    }),
  ).default([]),
  windows: z.record(z.string(), windowSchema).default({}),
  cutoffs: mapping({ atop1: cutoffTime.optional(), atop2: cutoffTime.optional() }).default({}),
});

type ScheduleFile = z.output<typeof scheduleFileSchema>;

export interface Schedules {
  calendar: Calendar;
  timetable: Timetable;
  /** Times of day inside a function's window. */
  cutoffs: ScheduleFile["cutoffs"];
}

const builtInFiles = once(() =>
  documentsIn(packagePath("schedules")).map((file) => SourceDocument.fromFile(file).readAll(scheduleFileSchema, file)),
);

/**
 * Our schedules, then the windows that function files declare, then the user's folder. A later window replaces an
 * earlier one of the same function, and the user's holidays replace ours of the same name.
 */
export function loadSchedules(functions: readonly { name: string; window?: WindowSpec }[], folder?: string): Schedules {
  const names = functions.map(({ name }) => name);
  const ours = builtInFiles();
  const theirs = folder === undefined ? [] : documentsIn(folder).map((file) => readUsersFile(file, names));
  const specs = new Map([
    ...ours.flatMap((file) => Object.entries(file.windows)),
    ...functions.flatMap(({ name, window }) => (window ? [[name, window] as const] : [])),
    ...theirs.flatMap((file) => Object.entries(file.windows)),
  ]);
  const added: HolidayEntry[] = theirs.flatMap((file) => file.holidays);
  const kept = ours.flatMap((file) => file.holidays).filter(({ name }) => !added.some((entry) => entry.name === name));
  const calendar = new Calendar([...kept, ...added]);
  const cutoffs: Schedules["cutoffs"] = Object.assign({}, ...[...ours, ...theirs].map((file) => file.cutoffs));
  return { calendar, timetable: new Timetable(calendar, specs), cutoffs };
}

function readUsersFile(file: string, functionNames: string[]): ScheduleFile {
  const document = SourceDocument.fromFile(file);
  const schedule = document.readAll(scheduleFileSchema, "The schedule");
  for (const name of Object.keys(schedule.windows)) {
    if (!functionNames.includes(name))
      document.report(["windows", name], `no such function${didYouMean(name, functionNames)}`);
  }
  document.throwProblems("The schedule");
  return schedule;
}
