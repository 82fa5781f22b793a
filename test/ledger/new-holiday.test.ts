import { expect, test } from "vitest";
import { folderWith, loggedHost } from "../host/startup/support.js";
import { scratchFolder, testHost } from "../support/host.js";
import { at } from "../support/records.js";
import { activityOn, balancesOn, carriedForward, kept, QUIET } from "./files.js";

const EVENTS = ["deposits", "withdrawals", "deliveries", "redemptions", "distributions", "ivorsTransactions"];
const WEEKDAYS = [10, 11, 12, 13, 16, 17, 18, 19, 20, 23, 24].map((day) => `2026-03-${day}`);

const closedOn = (dates: string[]) =>
  folderWith({ "h.yaml": `holidays: [${dates.map((on) => `{ name: Storm ${on}, class: all-closed, on: ${on} }`)}]` });
const marketOf = (securities: number) => ({ ...QUIET, generate: { seed: 1, perDay: 10, securities } });
const eventsOf = async (host) => (await Promise.all(EVENTS.map((name) => host.state.list(name)))).flat();
const stepsOn = (dates: string[], events) =>
  events.filter((row) =>
    ["date", "stopped", "cleared", "rejected", "completed", "published", "record", "payable", "settles"].some((step) =>
      dates.includes(row[step]),
    ),
  );

test.each([
  [12, ["2026-03-12"]],
  [12, ["2026-03-11", "2026-03-12", "2026-03-16"]],
  [0, ["2026-03-12"]],
])("invented events make way for new holidays, and the files still agree (%i securities, %s)", async (count, dates) => {
  const data = scratchFolder();
  const first = await testHost({ data, scenario: marketOf(count) });
  const [events, notices] = [await eventsOf(first), await kept(first, "RAPPFR", "2026-03-10")];
  expect(stepsOn(dates, events).length).toBeGreaterThan(5);
  await first.stop();

  const { host, warnings } = await loggedHost({ data, scenario: undefined, schedules: closedOn(dates) });
  expect(warnings).toContain(
    `DTC is now closed on ${dates[0]}, so invented events from then on are a business day later.`,
  );
  expect(await eventsOf(host)).toHaveLength(events.length);
  expect(stepsOn(dates, await eventsOf(host))).toEqual([]);
  // A file that was cut keeps its dates. It is made again, and its five business days now reach further.
  expect(await kept(host, "RAPPFR", "2026-03-10")).toEqual(expect.arrayContaining(notices));

  let balances = await balancesOn(host, "2026-03-09");
  const closes = new Map();
  for (const day of WEEKDAYS.filter((date) => !dates.includes(date))) {
    // APIBAL opens at 01:00 on the next day.
    await host.clock.set({ now: `${day}T23:00` });
    await host.clock.advance({ by: "PT3H" });
    const activity = await activityOn(host, day);
    expect(activity.filter(({ status }) => status !== "M")).toEqual([]);
    balances = carriedForward(balances, activity);
    expect(await balancesOn(host, day), day).toEqual(balances);
    for (const record of (await kept(host, "OFASBL", day)).filter((other) => at(other, 17, 1) === "1")) {
      expect(at(record, 29, 13), day).toBe(closes.get(at(record, 7, 9)) ?? at(record, 29, 13));
      closes.set(at(record, 7, 9), at(record, 68, 13));
    }
    const due = stepsOn([day], await eventsOf(host));
    expect(
      due.filter((row) => Object.keys(row).some((step) => row[step] === day && !row.done?.includes(step))),
    ).toEqual([]);
  }
});

test("an invented offer is paid on the day after a new holiday", async () => {
  const data = scratchFolder();
  const first = await testHost({ data, scenario: marketOf(4) });
  expect(await first.state.list("offers")).toMatchObject([{ payment: { date: "2026-03-30" } }]);
  const [{ target, sequence, payment }] = await first.state.list("offers");
  await first.stop();
  const { host } = await loggedHost({ data, schedules: closedOn(["2026-03-30"]), now: "2026-03-31T10:00" });
  expect(await host.state.list("offers", { target, sequence })).toMatchObject([
    { payment: { ...payment, date: "2026-03-31" }, done: ["payment"] },
  ]);
});

test("so do those of an export that is loaded with a holiday more", async () => {
  const scenario = await (await testHost({ scenario: marketOf(4) })).scenario.export();
  const events = EVENTS.flatMap((name) => scenario[name]);
  expect(stepsOn(["2026-03-12"], events)).not.toEqual([]);
  const moved = await eventsOf(await testHost({ scenario, schedules: closedOn(["2026-03-12"]) }));
  expect([moved.length, stepsOn(["2026-03-12"], moved)]).toEqual([events.length, []]);
});
