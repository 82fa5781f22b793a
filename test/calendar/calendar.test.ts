import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSchedules } from "../../src/calendar/load-schedules.js";
import { scratchFolder, send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

const { calendar } = loadSchedules([]);

test("2026 has its thirteen holidays", () => {
  const days = [...calendar.holidaysIn(2026)].map(
    ([date, holiday]) => `${date.slice(5)} ${holiday.class.split("-")[0]}`,
  );
  expect(days.join(", ")).toBe(
    "01-01 all, 01-19 all, 02-16 all, 04-03 exchange, 05-25 all, 06-19 all, 07-03 exchange, 07-04 all, 09-07 all, 10-12 banks, 11-11 banks, 11-26 all, 12-25 all",
  );
});

test.each(["1981-04-17", "2000-04-21", "2008-03-21", "2024-03-29", "2038-04-23", "2049-04-16"])(
  "%s is Good Friday",
  (date) => {
    expect(calendar.holidayOn(date)?.name).toBe("Good Friday");
  },
);

test("a Sunday holiday moves to Monday, a Saturday one leaves Friday open, and Juneteenth starts in 2022", () => {
  expect(["2027-07-05", "2026-07-03", "2020-06-19", "2022-06-20"].map((date) => calendar.isBusinessDay(date))).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test.each([
  ["2026-07-03", "exchange-closed"],
  ["2027-06-18", "exchange-closed"],
  ["2027-12-24", "exchange-closed"],
  ["2027-12-31", undefined],
  ["2021-06-18", undefined],
  ["2026-12-24", undefined],
  ["2028-11-10", undefined],
])("%s, the day before a holiday, is %s and has the usual windows", async (date, holidayClass) => {
  const host = await testHost({ now: `${date}T10:30` });
  const { holiday } = await (await fetch(`${host.url}/api/calendar?date=${date}`)).json();
  expect(holiday?.class).toBe(holidayClass);
  expect((await send(host, transmission([tender()]))).code).toBe(" ");
  expect(loadSchedules([]).timetable.runsOn("IDMSTR", date)).toBe(true);
});

test("with no time given, the host starts running at 10:30 on a day that DTC and the banks are open", async () => {
  expect(calendar.latestBankingDay("2026-10-12")).toBe("2026-10-09");
  const { now, rate } = (await testHost({ scenario: {} })).clock.read();
  expect([now.slice(11, 16), rate, calendar.isBankingDay(now.slice(0, 10))]).toEqual(["10:30", 1, true]);
});

test("business days keep the time of day across a weekend and a change to daylight saving", async () => {
  const { clock } = await testHost({ now: "2026-03-06T09:15" });
  expect((await clock.advance({ businessDays: 1 })).now).toBe("2026-03-09T09:15:00-04:00");
  expect((await clock.advance({ by: "PT2H" })).now).toBe("2026-03-09T11:15:00-04:00");
  await expect(clock.advance({ by: "-PT1S" })).rejects.toThrow("only moves forward");
});

test("a user's schedule adds a holiday and moves a window", async () => {
  const schedules = scratchFolder();
  const holiday = "holidays: [{ name: Storm, class: all-closed, on: 2026-03-11 }]";
  writeFileSync(join(schedules, "ours.yaml"), `${holiday}\nwindows: { RTP5: { opens: "06:00", closes: "10:00" } }`);
  const host = await testHost({ schedules });
  expect((await send(host, transmission([tender()]))).code).toBe("P");
  expect(host.functions.get("RTP5").opensAt).toBe("2026-03-12T06:00:00-04:00");
});
