/* Dates and times between their pictures, such as `mm/dd/yy` or `hhmmss`, and ISO text. */

/** Two-digit years from 70 are read as 19xx and the others as 20xx. */
const FIRST_YEAR_OF_1900S = 70;

const DAY_MILLISECONDS = 86_400_000;

/** A year with a month and a day, or with `ddd`, the day of the year. */
export function isDatePicture(picture: string): boolean {
  const parts = picture.match(/ccyy|yyyy|yy|mm|ddd|dd|[^/. -]/g) ?? [];
  const sorted = parts.map((token) => (token.endsWith("yy") ? "yy" : token)).toSorted();
  return ["dd,mm,yy", "ddd,yy"].includes(sorted.join());
}

export function isTimePicture(picture: string): boolean {
  return /^hh([:.]?)mm(\1ss)?$/.test(picture);
}

export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year > 0 && day >= 1 && day <= days;
}

/** Digits where the picture has letters, and its separators elsewhere. */
export function fitsPicture(text: string, picture: string): boolean {
  if (text.length !== picture.length) return false;
  for (let i = 0; i < picture.length; i++) {
    const character = text.charAt(i);
    if (picture.charAt(i) >= "a" ? character < "0" || character > "9" : character !== picture.charAt(i)) return false;
  }
  return true;
}

function part(text: string, picture: string, token: string): string | undefined {
  const at = picture.indexOf(token);
  return at < 0 ? undefined : text.slice(at, at + token.length);
}

export function readDate(text: string, picture: string): string | undefined {
  const year = part(text, picture, "ccyy") ?? part(text, picture, "yyyy") ?? withCentury(part(text, picture, "yy"));
  const month = part(text, picture, "mm");
  const date = month ? `${year}-${month}-${part(text, picture, "dd")}` : dayOfYear(year, part(text, picture, "ddd"));
  return isIsoDate(date) && date.startsWith(year) ? date : undefined;
}

function withCentury(year = ""): string {
  return (Number(year) >= FIRST_YEAR_OF_1900S ? "19" : "20") + year;
}

function dayOfYear(year: string, day = ""): string {
  return new Date(Date.parse(`${year}-01-01`) + (Number(day) - 1) * DAY_MILLISECONDS).toISOString().slice(0, 10);
}

export function writeDate(date: string, picture: string): string | undefined {
  if (!isIsoDate(date)) return undefined;
  const year = date.slice(0, 4);
  const withYear = picture.replace(/ccyy|yyyy/, year).replace("yy", year.slice(2));
  if (picture.includes("mm")) return withYear.replace("mm", date.slice(5, 7)).replace("dd", date.slice(8));
  const day = (Date.parse(date) - Date.parse(`${year}-01-01`)) / DAY_MILLISECONDS + 1;
  return withYear.replace("ddd", String(day).padStart(3, "0"));
}

const ISO_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;

export function readTime(text: string, picture: string): string | undefined {
  const time = ["hh", "mm", "ss"].flatMap((token) => part(text, picture, token) ?? []).join(":");
  return ISO_TIME.test(time) ? time : undefined;
}

export function writeTime(time: string, picture: string): string | undefined {
  const [, hours, minutes, seconds = "00"] = ISO_TIME.exec(time) ?? [];
  if (!hours || !minutes || (seconds !== "00" && !picture.includes("ss"))) return undefined;
  return picture.replace("hh", hours).replace("mm", minutes).replace("ss", seconds);
}
