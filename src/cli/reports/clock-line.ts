import { weekdayOf } from "../../calendar/dates.js";
import type { ClockReading } from "../../host/control/clock-control.js";

export function clockLine({ now, rate }: ClockReading): string {
  const pace = rate === 0 ? "frozen" : rate === 1 ? "running" : `running at ${rate}x`;
  return `${weekdayOf(now.slice(0, 10))} ${now}, ${pace}`;
}
