import { basename } from "node:path";
import * as z from "zod";
import { SourceDocument } from "../config/documents/source-document.js";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { once } from "../config/once.js";
import { documentsIn, packagePath } from "../config/package-files.js";
import { type Prebuilt, readPrebuilt } from "../config/prebuilt.js";
import { formatVersion, list, mapping, matching, oneOf, scalar, text, wholeNumber } from "../config/schema-parts.js";
import { Calendar, HOLIDAY_CLASSES, type HolidayEntry } from "./calendar.js";
import { inputWindowMistakes, unknownDays } from "./check-window.js";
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

interface Scheduled {
  name: string;
  direction: "input" | "output";
  window?: WindowSpec;
}

export interface Schedules {
  calendar: Calendar;
  timetable: Timetable;
  /** Times of day inside a function's window. */
  cutoffs: ScheduleFile["cutoffs"];
  /** About how the user's files were read. */
  warnings: string[];
}

/** Only parsed, since a checked schedule holds functions. */
export const OUR_SCHEDULES: Prebuilt<[name: string, value: unknown][]> = {
  name: "schedules",
  files: () => documentsIn(packagePath("schedules")),
  make: (files) => files.map((file) => [basename(file), SourceDocument.fromFile(file).value]),
};

const builtInFiles = once(() =>
  readPrebuilt(OUR_SCHEDULES).map(([name, value]) =>
    SourceDocument.fromValue(name, value).readAll(scheduleFileSchema, name),
  ),
);

/**
 * Our schedules, then the windows that function files declare, then the user's folder. A later window replaces an
 * earlier one of the same function, and the user's holidays replace ours of the same name.
 */
export function loadSchedules(functions: readonly Scheduled[], folder?: string): Schedules {
  const ours = builtInFiles();
  const documents = folder === undefined ? [] : documentsIn(folder).map((file) => SourceDocument.fromFile(file));
  const theirs = documents.map((document) => ({ document, ...document.readAll(scheduleFileSchema, "The schedule") }));
  const specs = new Map([
    ...ours.flatMap((file) => Object.entries(file.windows)),
    ...functions.flatMap(({ name, window }) => (window ? [[name, window] as const] : [])),
    ...theirs.flatMap((file) => Object.entries(file.windows)),
  ]);
  const added: HolidayEntry[] = theirs.flatMap((file) => file.holidays);
  const kept = ours.flatMap((file) => file.holidays).filter(({ name }) => !added.some((entry) => entry.name === name));
  const calendar = new Calendar([...kept, ...added]);
  for (const { document, windows } of theirs) checkUsersWindows(document, windows, functions, calendar);
  for (const { name, window } of functions) {
    const [mistake] = window ? unknownDays(window, calendar) : [];
    if (mistake) throw new InputError(`In the function file of ${name}, window.${mistake.join(": ")}`);
  }
  const cutoffs: Schedules["cutoffs"] = Object.assign({}, ...[...ours, ...theirs].map((file) => file.cutoffs));
  const warnings = documents.flatMap((document) => document.warnings);
  return { calendar, timetable: new Timetable(calendar, specs), cutoffs, warnings };
}

function checkUsersWindows(
  document: SourceDocument,
  windows: ScheduleFile["windows"],
  functions: readonly Scheduled[],
  calendar: Calendar,
): void {
  const names = functions.map(({ name }) => name);
  for (const [name, spec] of Object.entries(windows)) {
    const direction = functions[names.indexOf(name)]?.direction;
    if (!direction) document.report(["windows", name], `no such function${didYouMean(name, names)}`);
    const mistakes = [...unknownDays(spec, calendar), ...(direction === "input" ? inputWindowMistakes(spec) : [])];
    for (const [key, message] of mistakes) document.report(["windows", name, key], message);
  }
  document.throwProblems("The schedule");
}
