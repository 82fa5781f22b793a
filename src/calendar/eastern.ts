import { DateTime, Duration } from "luxon";
import { InputError } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import { type IsoDate, twoDigits, utcDateAt } from "./dates.js";
import { HOUR_MS, isDaylightTime } from "./daylight-time.js";

/** Milliseconds since 1970 UTC. */
export type Instant = number;

export interface EasternTime {
  date: IsoDate;
  /** 14:30:00 */
  time: string;
  /** 2026-03-10T14:30:00-04:00 */
  iso: string;
}

// Without a locale, luxon asks Intl for the machine's, which is slow.
const locale = "en-US";

export const EARLIEST: Instant = Date.UTC(1973, 0, 1);
export const LATEST: Instant = Date.UTC(2200, 0, 1);

export function toEastern(instant: Instant): EasternTime {
  const hoursBehind = isDaylightTime(instant) ? 4 : 5;
  const wall = new Date(instant - hoursBehind * HOUR_MS);
  const date = utcDateAt(wall.getTime());
  const time = `${twoDigits(wall.getUTCHours())}:${twoDigits(wall.getUTCMinutes())}:${twoDigits(wall.getUTCSeconds())}`;
  return { date, time, iso: `${date}T${time}-0${hoursBehind}:00` };
}

/** `time` is HH:MM or HH:MM:SS on Eastern clocks; 24:00 is the end of the day. */
export function easternInstant(date: IsoDate, time: string): Instant {
  const seconds = Number(time.slice(0, 2)) * 3600 + Number(time.slice(3, 5)) * 60 + Number(time.slice(6, 8));
  const wall = Date.parse(date) + seconds * 1000;
  return onEasternClocks((hoursBehind) => wall + hoursBehind * HOUR_MS);
}

/** An ISO time; one without an offset is Eastern. */
export function readInstant(text: string): Instant | undefined {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return undefined;
  const iso = text.replace(" ", "T");
  const instant = onEasternClocks((hoursBehind) =>
    DateTime.fromISO(iso, { zone: `UTC-${hoursBehind}`, locale }).toMillis(),
  );
  return instant >= EARLIEST && instant < LATEST ? instant : undefined;
}

/** A time that autumn repeats is the first of the two, and one that spring skips is an hour later. */
function onEasternClocks(instantIf: (hoursBehind: number) => Instant): Instant {
  const daylight = instantIf(4);
  return isDaylightTime(daylight) ? daylight : instantIf(5);
}

export const INSTANT_EXPECTED = "an ISO time from 1973 to 2199, such as 2026-03-10T10:30:00";

export function parseInstant(text: string): Instant {
  const instant = readInstant(text);
  if (instant === undefined) throw new InputError(`${quote(text)} is not ${INSTANT_EXPECTED}.`);
  return instant;
}

/** Days and longer units keep the time on Eastern clocks; hours and shorter ones are elapsed time. */
export function addDuration(instant: Instant, text: string): Instant {
  const duration = Duration.fromISO(text, { locale });
  if (!duration.isValid || !/\d/.test(text)) {
    throw new InputError(`${quote(text)} is not an ISO duration, such as PT2H or P1D.`);
  }
  return DateTime.fromMillis(instant, { zone: "America/New_York", locale }).plus(duration).toMillis();
}
