import type { IsoDate } from "../../calendar/dates.js";

/** An ID that is unique across days: the date as ccyymmdd, then a count of `length` digits. */
export function serial(date: IsoDate, count: number, length: number): string {
  return date.replaceAll("-", "") + String(count % 10 ** length).padStart(length, "0");
}
