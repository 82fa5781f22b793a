import { type EasternTime, type Instant, toEastern } from "./eastern.js";

/** As `toEastern`, for a busy caller: time zone arithmetic is slow, and it asks about the same second again and again. */
export function easternReader(): (instant: Instant) => EasternTime {
  let last: { second: number; time: EasternTime } | undefined;
  return (instant) => {
    const second = Math.floor(instant / 1000);
    if (last?.second !== second) last = { second, time: toEastern(instant) };
    return last.time;
  };
}
