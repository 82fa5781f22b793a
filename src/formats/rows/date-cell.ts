import { FieldError } from "../../records/encode-field.js";
import type { Field } from "../../records/layout.js";
import { fitsPicture, isIsoDate, readDate, readTime, writeDate } from "../../records/pictures.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const DATE_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/,
  /^(?<year>(?:19|20)\d\d)(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})$/,
  /^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d\d)$/,
  /^(?<day>\d\d?)[- ](?<month>[a-z]{3,})[- ](?<year>\d{4}|\d\d)$/i,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?),? (?<year>\d{4})$/i,
];

/** An ISO date from ISO, US month/day/year, a month's name or the field's own picture. */
export function readDateCell(written: string, field: Field): string {
  if (/^0+$/.test(written)) return "";
  const picture = field.format ?? "";
  const text = written.replace(/[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/, "");
  const date = (fitsPicture(text, picture) ? readDate(text, picture) : undefined) ?? spelledDate(text);
  if (date === undefined) {
    const cause = /^\d{5}$/.test(text)
      ? "looks like a spreadsheet's day number"
      : "is not a real date in a form that we read";
    throw new FieldError(field, written, `${cause}; write it as 2026-03-10 or as month/day/year`);
  }
  if (readDate(writeDate(date, picture) ?? "", picture) === date) return date;
  throw new FieldError(field, written, "is outside 1970 to 2069, the years that two digits can hold");
}

function spelledDate(text: string): string | undefined {
  const { year = "", month = "", day = "" } = DATE_FORMS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  const monthNumber = Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const digits = year + String(monthNumber).padStart(2, "0") + day.padStart(2, "0");
  const date = readDate(digits, year.length === 2 ? "yymmdd" : "ccyymmdd");
  return year !== "" && date !== undefined && isIsoDate(date) ? date : undefined;
}

export function readTimeCell(written: string, { format = "" }: Field): string {
  if (fitsPicture(written, format)) return readTime(written, format) ?? written;
  const [, hours, rest, half] = /^(\d\d?)(:\d\d(?::\d\d)?)\s?(?:([ap])m)?$/i.exec(written) ?? [];
  if (hours === undefined || (half && Number(hours) > 12)) return written;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return String(hour).padStart(2, "0") + rest;
}
