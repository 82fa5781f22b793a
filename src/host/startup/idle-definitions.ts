import type { Schedules } from "../../calendar/load-schedules.js";
import { type Folders, unreadFiles } from "../../config/folders.js";

export interface DefinitionFolders {
  functions?: Folders;
  schedules?: string;
}

/** Holidays that depend on the weekday come round within this many years. */
const YEARS_IN_A_CYCLE = 28;
const LAST_YEAR = 2200;

/** What the user's schedule folder holds that can have no effect. */
export function* idleDefinitions(
  folders: DefinitionFolders,
  { calendar, cutoffs, timetable }: Schedules,
): Generator<string> {
  if (folders.schedules === undefined) return;
  yield* unreadFiles("schedules", folders.schedules);
  for (const { name, on, since } of calendar.entries) {
    if (since === undefined) continue;
    const years = Array.from({ length: LAST_YEAR + YEARS_IN_A_CYCLE - since }, (_, i) => since + i);
    if (!years.some((year) => on(year)))
      yield `The holiday ${name} never comes, as its date is before ${since}, its since.`;
  }
  const closes = timetable.specs.get("RTP5")?.closes;
  if (typeof closes !== "object" || closes.day !== "same") return;
  for (const [name, time] of Object.entries(cutoffs)) {
    if (time > closes.time) yield `The cutoff ${name} at ${time} is never reached, as RTP5 closes at ${closes.time}.`;
  }
}
