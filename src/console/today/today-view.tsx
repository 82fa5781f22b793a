import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import type { CalendarDay } from "../../host/control/calendar-day.js";
import { withQuery } from "../api.js";
import { dateOf, dayAfter, shortDate } from "../format.js";
import { ClockContext, useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Await } from "../parts/states.js";
import { amend, type Route } from "../route.js";
import { ClockPanel } from "./clock-panel.js";
import { DayKind } from "./day-kind.js";
import { StartHere } from "./start-here.js";
import { Legend, Timeline } from "./timeline.js";

export function TodayView({ route }: { route: Route }): VNode {
  const { now } = useContext(ClockContext);
  const today = dateOf(now);
  const loaded = useLoad<CalendarDay>(withQuery("api/calendar", { date: route.query.date ?? today }), { live: false });
  const day = loaded.data;
  function browse(days: number): void {
    const date = dayAfter(day?.date ?? today, days);
    amend({ date: date === today ? null : date });
  }
  return (
    <>
      <ClockPanel />
      <StartHere />
      <section class="card" aria-label="Timeline">
        <div class="card-head">
          <h2>
            Windows {day && (day.date === today ? "today" : `on ${shortDate(day.date)}`)}{" "}
            {day && day.date !== today && <DayKind day={day} />}
          </h2>
          <Legend />
          <div class="row tight">
            <Button class="small" aria-label="Show the day before" onClick={() => browse(-1)}>
              ‹
            </Button>
            <Button class="small" off={!route.query.date} onClick={() => amend({ date: null })}>
              Today
            </Button>
            <Button class="small" aria-label="Show the day after" onClick={() => browse(1)}>
              ›
            </Button>
          </div>
        </div>
        <Await loaded={loaded}>{(shown) => <Timeline day={shown} now={now} />}</Await>
      </section>
    </>
  );
}
