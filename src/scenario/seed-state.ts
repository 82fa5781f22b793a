import type { Calendar } from "../calendar/calendar.js";
import type { IsoDate } from "../calendar/dates.js";
import { COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { RELATIVE_DATE } from "../store/collections/parts.js";
import { mapPath } from "./row-paths.js";

export type ResolveDate = (written: string) => IsoDate;

/** Turns T-1 into the business day before `today`, and leaves an ISO date as it is. */
export function dateResolver(calendar: Calendar, today: IsoDate): ResolveDate {
  const resolved = new Map<string, IsoDate>();
  return (written) => {
    const relative = RELATIVE_DATE.exec(written);
    if (!relative) return written;
    const date = resolved.get(written) ?? calendar.addBusinessDays(today, Number(relative[1] ?? 0));
    resolved.set(written, date);
    return date;
  };
}

export function withIsoDates(name: CollectionName, rows: object[], calendar: Calendar, today: IsoDate): object[] {
  const { dates = [] } = COLLECTIONS[name];
  const resolve = dateResolver(calendar, today);
  return rows.map((row) => dates.reduce((partly, path) => mapPath(partly, path, resolve), row));
}
