import { isIsoDate } from "../records/pictures.js";
import { addDays, dateOf, type IsoDate, WEEKDAYS, type Weekday, weekdayOf } from "./dates.js";

/** The date on which a holiday is kept in a year, if it falls in that year. */
export type HolidayRule = (year: number) => IsoDate | undefined;

const MONTHS = "January February March April May June July August September October November December".split(" ");
const ORDINALS = ["first", "second", "third", "fourth"];

export const HOLIDAY_RULE_EXPECTED =
  'a date (2027-01-04), a yearly date ("July 4", "July 3 if Friday"), a weekday ("last Monday of May") or a day near Easter ("Easter-2")';

export function readHolidayRule(text: string): HolidayRule | undefined {
  if (isIsoDate(text)) return (year) => (text.startsWith(String(year)) ? text : undefined);
  const easter = /^Easter([+-]\d{1,2})$/.exec(text);
  if (easter) return (year) => addDays(easterSunday(year), Number(easter[1]));
  const [first = "", second = "", link, last = ""] = text.split(" ");
  if (link === undefined) return yearlyDate(MONTHS.indexOf(first) + 1, Number(second));
  if (link === "if" && isWeekday(last)) return yearlyDate(MONTHS.indexOf(first) + 1, Number(second), last);
  return link === "of" ? nthWeekday(first, second, MONTHS.indexOf(last) + 1) : undefined;
}

function isWeekday(text: string): text is Weekday {
  return WEEKDAYS.some((name) => name === text);
}

function yearlyDate(month: number, day: number, onlyOn?: Weekday): HolidayRule | undefined {
  if (!isIsoDate(`2001-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`)) return undefined;
  return (year) => {
    const date = dateOf(year, month, day);
    if (onlyOn) return weekdayOf(date) === onlyOn ? date : undefined;
    return weekdayOf(date) === "Sunday" ? addDays(date, 1) : date;
  };
}

function nthWeekday(ordinal: string, weekday: string, month: number): HolidayRule | undefined {
  const weeks = ORDINALS.indexOf(ordinal);
  if (month === 0 || (weeks < 0 && ordinal !== "last") || !isWeekday(weekday)) return undefined;
  return (year) => {
    let date = weeks < 0 ? addDays(dateOf(year, month + 1, 1), -7) : dateOf(year, month, 1 + 7 * weeks);
    while (weekdayOf(date) !== weekday) date = addDays(date, 1);
    return date;
  };
}

/** Oudin's method for the Gregorian Easter. */
function easterSunday(year: number): IsoDate {
  const quotient = (a: number, b: number): number => Math.floor(a / b);
  const golden = year % 19;
  const century = quotient(year, 100);
  const epact = (century - quotient(century, 4) - quotient(8 * century + 13, 25) + 19 * golden + 15) % 30;
  const daysToFullMoon = epact - (epact === 29 || (epact === 28 && golden > 10) ? 1 : 0);
  const fullMoonWeekday = (year + quotient(year, 4) + daysToFullMoon + 2 - century + quotient(century, 4)) % 7;
  return dateOf(year, 3, 28 + daysToFullMoon - fullMoonWeekday);
}
