import { DateTime, Duration, IANAZone } from "luxon";
import { InputError } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import type { IsoDate } from "./dates.js";

/** Milliseconds since 1970 UTC. */
export type Instant = number;

export interface EasternTime {
  date: IsoDate;
  /** 14:30:00 */
  time: string;
  /** 2026-03-10T14:30:00-04:00 */
  iso: string;
}

const EASTERN = IANAZone.create("America/New_York");
const OPTIONS = { zone: EASTERN, locale: "en-US" };

export const EARLIEST: Instant = Date.UTC(1973, 0, 1);
export const LATEST: Instant = Date.UTC(2200, 0, 1);

export function toEastern(instant: Instant): EasternTime {
  const offsetMinutes = EASTERN.offset(instant);
  const wall = new Date(instant + offsetMinutes * 60_000).toISOString();
  return { date: wall.slice(0, 10), time: wall.slice(11, 19), iso: `${wall.slice(0, 19)}-0${-offsetMinutes / 60}:00` };
}

/** `time` is HH:MM or HH:MM:SS on Eastern clocks; 24:00 is the end of the day. */
export function easternInstant(date: IsoDate, time: string): Instant {
  return DateTime.fromISO(`${date}T${time}`, OPTIONS).toMillis();
}

/** An ISO time; one without an offset is Eastern. */
export function readInstant(text: string): Instant | undefined {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return undefined;
  const instant = DateTime.fromISO(text.replace(" ", "T"), OPTIONS).toMillis();
  return instant >= EARLIEST && instant < LATEST ? instant : undefined;
}

export const INSTANT_EXPECTED = "an ISO time from 1973 to 2199, such as 2026-03-10T10:30:00";

export function parseInstant(text: string): Instant {
  const instant = readInstant(text);
  if (instant === undefined) throw new InputError(`${quote(text)} is not ${INSTANT_EXPECTED}.`);
  return instant;
}

/** Days and longer units keep the time on Eastern clocks; hours and shorter ones are elapsed time. */
export function addDuration(instant: Instant, text: string): Instant {
  const duration = Duration.fromISO(text, { locale: OPTIONS.locale });
  if (!duration.isValid || !/\d/.test(text)) {
    throw new InputError(`${quote(text)} is not an ISO duration, such as PT2H or P1D.`);
  }
  return DateTime.fromMillis(instant, OPTIONS).plus(duration).toMillis();
}
