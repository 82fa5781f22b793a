import { weekdayOf } from "../../calendar/dates.js";
import type { ClockReading } from "../../host/control/clock-control.js";

export function clockLine({ now, rate }: ClockReading): string {
  return `${weekdayOf(now.slice(0, 10))} ${now}, ${paceOf(rate)}`;
}

function paceOf(rate: number): string {
  if (rate === 0) return "frozen";
  return rate === 1 ? "running" : `running at ${rate}x`;
}
