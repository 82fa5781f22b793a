import type { VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import type { CalendarDay } from "../../host/control/calendar-day.js";
import type { ClockReading } from "../../host/control/clock-control.js";
import { send } from "../api.js";
import { dateOf, longDate, moment, timeOf, zoneOf } from "../format.js";
import { ClockContext, useAction, useLoad } from "../hooks.js";
import { Button } from "../parts/button.js";
import { Choice, Form } from "../parts/form.js";
import { Problem } from "../parts/states.js";
import { Explained } from "../terms/explained.js";
import { nextCutoff } from "./cutoffs.js";
import { DayKind } from "./day-kind.js";

const SPEEDS = {
  1: "Real time",
  10: "10×",
  60: "A minute a second",
  600: "10 minutes a second",
  3600: "An hour a second",
};

/** Every input function is open by then, and the day's events have happened. */
const MORNING = "09:00";

export function ClockPanel(): VNode {
  const { now, rate } = useContext(ClockContext);
  const today = useLoad<CalendarDay>(`api/calendar?date=${dateOf(now)}`, { live: false });
  const next = useLoad<CalendarDay>(today.data && `api/calendar?date=${today.data.nextBusinessDay}`, { live: false });
  const cutoff = today.stale ? undefined : nextCutoff([today.data ?? [], next.data ?? []].flat(), now);
  const [chosenSpeed, setSpeed] = useState(1);
  const speed = rate || chosenSpeed;
  const action = useAction();
  const set = (change: Partial<ClockReading>): Promise<void> => action.run(() => send("PUT", "api/clock", change));

  function toggle(): void {
    setSpeed(speed);
    void set({ rate: rate ? 0 : speed });
  }
  function changeSpeed(value: string): void {
    setSpeed(Number(value));
    if (rate) void set({ rate: Number(value) });
  }

  return (
    <>
      <section class="card clock" aria-label="The clock">
        <div>
          <p>
            <time dateTime={now}>{timeOf(now)}</time> <span class="muted">{zoneOf(now)}</span>{" "}
            {rate === 0 && <span class="badge plain">paused</span>}
          </p>
          <h1>
            {longDate(now)} {today.data && !today.stale && <DayKind day={today.data} />}
          </h1>
          <p class="muted">
            <Explained>{cutoff ? `Next cutoff: ${cutoff.name}, ${moment(cutoff.at, now)}` : "\xa0"}</Explained>
          </p>
        </div>
        <div class="stack">
          <div class="row inline end">
            <Choice
              label="Speed"
              options={Object.entries({ [speed]: `${speed}×`, ...SPEEDS })}
              value={String(speed)}
              onChange={changeSpeed}
            />
            <Button onClick={toggle}>{rate ? "Pause" : "Run"}</Button>
            <Button off={!cutoff || action.busy} onClick={() => set({ now: cutoff?.at })}>
              Next cutoff
            </Button>
            <Button
              off={action.busy || !today.data || today.stale}
              onClick={() => set({ now: `${today.data?.nextBusinessDay}T${MORNING}` })}
            >
              Next business day
            </Button>
          </div>
          <Form
            key={dateOf(now)}
            class="row inline end"
            onSubmit={({ date, time = "" }) => set({ now: `${date}T${time.padStart(5, "0")}:00` })}
          >
            <label>
              Date
              <input name="date" type="date" required defaultValue={dateOf(now)} />
            </label>
            <label>
              Eastern time
              <input
                name="time"
                size={6}
                required
                placeholder="hh:mm"
                pattern="([01]?\d|2[0-3]):[0-5]\d"
                title="As in 14:30"
              />
            </label>
            <button type="submit">Move the clock</button>
          </Form>
        </div>
      </section>
      <Problem error={action.error} />
    </>
  );
}
