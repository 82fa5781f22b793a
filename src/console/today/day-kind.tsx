import type { VNode } from "preact";
import type { CalendarDay } from "../../host/control/calendar-day.js";

const MEANINGS = {
  "all-closed": "DTC is closed",
  "banks-closed": "banks are closed, DTC is open",
  "exchange-closed": "the exchange is closed, DTC is open",
};

/** Says nothing of an ordinary business day. */
export function DayKind({ day: { holiday, businessDay } }: { day: CalendarDay }): VNode | null {
  if (!holiday) return businessDay ? null : <span class="badge plain">DTC is closed</span>;
  return (
    <span class="badge warn">
      {holiday.name}: {MEANINGS[businessDay ? holiday.class : "all-closed"]}
    </span>
  );
}
