import fc from "fast-check";
import { DateTime, Settings } from "luxon";
import cron from "node-cron";
import { expect, onTestFinished, test, vi } from "vitest";
import { addDays, weekdayOf } from "../../src/calendar/dates.js";
import { EARLIEST, easternInstant, LATEST, readInstant, toEastern } from "../../src/calendar/eastern.js";
import { testHost } from "../support/host.js";

const NEW_YORK = { zone: "America/New_York", locale: "en-US" };
const instants = fc.integer({ min: EARLIEST / 1000, max: LATEST / 1000 - 1 }).map((seconds) => seconds * 1000);

function expectAsLuxon(instant: number) {
  const theirs = DateTime.fromMillis(instant, NEW_YORK);
  const [date, time] = [theirs.toFormat("yyyy-MM-dd"), theirs.toFormat("HH:mm:ss")];
  const iso = theirs.toISO({ suppressMilliseconds: true }) ?? "";
  const first = Math.min(...theirs.getPossibleOffsets().map((reading) => reading.toMillis()));
  expect(toEastern(instant + 999)).toEqual({ date, time, iso });
  expect([easternInstant(date, time), readInstant(`${date} ${time}`), readInstant(iso)]).toEqual([
    first,
    first,
    instant,
  ]);
}

test("Eastern times agree with luxon", () => {
  fc.assert(fc.property(instants, expectAsLuxon), { seed: 13, numRuns: 500 });
});

test("clocks change in the same second as luxon's, in every year", () => {
  const offsetAt = (instant: number) => DateTime.fromMillis(instant, NEW_YORK).offset;
  for (let year = 1973; year < 2200; year++) {
    for (const month of [0, 6]) {
      let [before, after] = [Date.UTC(year, month, 1), Date.UTC(year, month + 6, 1)];
      const old = offsetAt(before);
      while (after - before > 3_600_000) {
        const middle = before + Math.floor((after - before) / 7_200_000) * 3_600_000;
        if (offsetAt(middle) === old) before = middle;
        else after = middle;
      }
      expectAsLuxon(after - 1000);
      expectAsLuxon(after);
    }
  }
});

test("days and weekdays agree with luxon", () => {
  const property = fc.property(instants, fc.integer({ min: -4000, max: 4000 }), (instant, days) => {
    const start = DateTime.fromMillis(instant, { zone: "utc", locale: "en-US" });
    const date = start.toISODate() ?? "";
    expect([addDays(date, days), weekdayOf(date)]).toEqual([start.plus({ days }).toISODate(), start.weekdayLong]);
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});

test("24:00 ends the day, and a time that spring skips is an hour later", () => {
  expect(toEastern(easternInstant("2026-03-08", "24:00")).iso).toBe("2026-03-09T00:00:00-04:00");
  expect(toEastern(easternInstant("2026-03-08", "02:30")).iso).toBe("2026-03-08T03:30:00-04:00");
});

function setMachineTime(iso: string) {
  vi.setSystemTime(iso);
  Settings.resetCaches();
  onTestFinished(() => void vi.useRealTimers());
}

test.each(["2026-01-15", "2026-07-15"])("on %s too, a time that autumn repeats is the first one", async (today) => {
  setMachineTime(today);
  const host = await testHost({ now: "2026-11-01T01:30" });
  expect((await (await fetch(`${host.url}/api/clock`)).json()).now).toBe("2026-11-01T01:30:00-04:00");
});

test("a running host is woken during the hour that its machine repeats", async () => {
  vi.stubEnv("TZ", "America/New_York");
  onTestFinished(() => void vi.unstubAllEnvs());
  await testHost({ scenario: {} });
  await vi.waitUntil(() => cron.getTasks().size > 0, 10_000);
  setMachineTime("2026-11-01T01:59:59-04:00");
  const [task] = cron.getTasks().values();
  expect(task.getNextRun()).toEqual(new Date("2026-11-01T01:00:00-05:00"));
});
