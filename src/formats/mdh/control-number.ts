import { addDays, daysBetween, type IsoDate } from "../../calendar/dates.js";

/** The year, the day of the year, and the session, of which a day has one. */
export function controlNumberOf(date: IsoDate): string {
  const year = date.slice(0, 4);
  return `${year}${String(daysBetween(`${year}-01-01`, date) + 1).padStart(3, "0")}1`;
}

export function dateOfControlNumber(controlNumber: string): IsoDate | undefined {
  if (!/^[12]\d{6}1$/.test(controlNumber)) return undefined;
  const date = addDays(`${controlNumber.slice(0, 4)}-01-01`, Number(controlNumber.slice(4, 7)) - 1);
  return controlNumberOf(date) === controlNumber ? date : undefined;
}
