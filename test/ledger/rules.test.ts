import { describe, expect, test } from "vitest";
import { call } from "../sturdiness/requests.js";
import { send, testHost } from "../support/host.js";
import { areasOf, loggedOn } from "../support/mdh.js";
import { at, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import {
  ACORN,
  ALDER,
  activityOn,
  BIRCH,
  balancesOn,
  CEDAR,
  CONTRA,
  carriedForward,
  EVENTS,
  HAZEL,
  held,
  kept,
  MAPLE,
  QUIET,
  quietHost,
} from "./files.js";

const DEPOSIT = { reference: "D1", participant: ALDER, cusip: ACORN, quantity: 700, date: "T" };
const CALL = { cusip: MAPLE, date: "T+6", type: "partial-call", quantity: 100_000 };
const TRADE = {
  id: "C1",
  deliverer: ALDER,
  receiver: CEDAR,
  cusip: ACORN,
  quantity: 1,
  tradeFactor: 1,
  actualFactor: 1,
  date: "T",
};

describe("a row with a mistake is refused with its place, and nothing of the request is applied", () => {
  test.each([
    ["deposits", { participant: "2009" }, /\[1\]\.participant: 00002009 is not in participants/],
    ["deposits", { date: "T+2", cleared: "T+1" }, /\[1\]\.cleared: 2026-03-11 is before date, 2026-03-12/],
    ["deposits", { cleared: "2026-05-25" }, /\[1\]\.cleared: DTC is closed on 2026-05-25, which is Memorial Day/],
    ["deposits", { date: "2026-03-14" }, /\[1\]\.date: DTC is closed on 2026-03-14, which is a Saturday/],
    ["deposits", { quantity: 1_000_000_000 }, /\[1\]\.quantity: .* to 999999999/],
    ["deposits", { cleared: "T", rejected: "T" }, /\[1\]\.rejected: cannot go with cleared/],
    ["redemptions", { quantity: 405_000 }, /\[1\]\.quantity: 405000 is more than the 400000/],
    ["redemptions", { quantity: 1234 }, /\[1\]\.quantity: 1234 is no multiple of 5000/],
    ["redemptions", { principalRate: "999999" }, /\[1\]\.principalRate: makes the amount in RAPPFR/],
    ["redemptions", { published: "T+8" }, /\[1\]\.date: 2026-03-19 is before published/],
    ["redemptions", { type: "defeasance" }, /\[1\]\.into: /],
    ["cmoAdjustments", { time: "15:00" }, /\[1\]\.time: is after 14:30/],
  ])("%s with %o", async (name, changes, message) => {
    const host = await quietHost();
    const before = await host.scenario.export();
    const [good, otherKey] = {
      deposits: [DEPOSIT, { reference: "D2" }],
      redemptions: [CALL, { date: "T+7" }],
      cmoAdjustments: [TRADE, { id: "C2" }],
    }[name];
    const { status, json } = await call(host, `POST /api/state/${name}`, [good, { ...good, ...otherKey, ...changes }]);
    expect([status, json.detail]).toEqual([400, expect.stringMatching(message)]);
    expect(await host.scenario.export()).toEqual(before);
    expect(await host.journal.list()).toEqual([]);
  });

  test("in a scenario it has its line", async () => {
    const text = `now: 2026-03-10\nparticipants: [{ id: 1 }]\nsecurities: [{ cusip: ${ACORN} }]\nwithdrawals:\n  - { reference: W, participant: 1, cusip: ${ACORN}, quantity: 1, date: 2026-12-25 }\n`;
    await expect(testHost({ scenario: Buffer.from(text) })).rejects.toThrow(
      /:5: withdrawals\[0\]\.date: DTC is closed/,
    );
  });
});

test("a step of earlier today happens at once, and only once however often the row is posted", async () => {
  const host = await quietHost();
  const [row] = await host.state.put("deposits", DEPOSIT);
  await host.state.put("deposits", DEPOSIT);
  await host.state.put("deposits", row);
  expect([row.done, await held(host, ALDER, ACORN)]).toEqual([["date"], 50_700]);
  expect(await host.postings.list({ cusip: ACORN })).toEqual([
    { at: "2026-03-10T10:30:00-04:00", participant: ALDER, cusip: ACORN, quantity: 700, type: "030", reference: "D1" },
  ]);
  expect(await host.journal.list()).toMatchObject([
    { kind: "event", door: "clock", details: { key: "D1", step: "date" } },
  ]);
});

test("what has happened cannot be changed or removed, and what has not can", async () => {
  const host = await quietHost({
    deposits: [
      { ...DEPOSIT, cleared: "T+1" },
      { ...DEPOSIT, reference: "D2", date: "T+1" },
    ],
  });
  const refusals = [
    await call(host, "POST /api/state/deposits", { ...DEPOSIT, quantity: 1 }),
    await call(host, "DELETE /api/state/deposits?reference=D1"),
  ];
  expect(refusals.map(({ status, json }) => `${status} ${json.detail}`)).toEqual([
    expect.stringMatching(/^409 deposits\[0\]\.quantity: cannot change/),
    expect.stringMatching(/^409 D1 cannot be removed/),
  ]);
  await host.state.put("deposits", { ...DEPOSIT, rejected: "T+2" });
  await host.state.remove("deposits", { reference: "D2" });
  const { ran } = await host.clock.advance({ businessDays: 3 });
  expect(ran.filter(({ event }) => event)).toMatchObject([
    { at: "2026-03-12T09:00:00-04:00", function: "deposits", event: { key: "D1", step: "rejected" } },
  ]);
  expect(await held(host, ALDER, ACORN)).toBe(50_000);
});

test("history and memos show in their files and move nothing", async () => {
  const host = await quietHost({
    deposits: [
      { ...DEPOSIT, date: "T-2" },
      { ...DEPOSIT, reference: "D2", quantity: 9, memo: true },
    ],
  });
  const open = async (day: string) => (await kept(host, "STDEPI", day)).map((record) => Number(at(record, 65, 11)));
  await host.clock.advance({ businessDays: 1 });
  expect([await open("T-3"), await open("T-2"), await open("T")]).toEqual([[], [700], [700, 9]]);
  expect([await held(host, ALDER, ACORN), await host.postings.list()]).toEqual([50_000, []]);
});

test("a step that finds too little is dropped with the later ones, and can be given a new date", async () => {
  const withdrawal = { ...DEPOSIT, reference: "W1", quantity: 50_001, completed: "T+1" };
  const host = await quietHost({ withdrawals: [withdrawal] });
  await host.clock.advance({ businessDays: 2 });
  expect(await host.journal.list({ kind: "event" })).toMatchObject([
    {
      outcome: "rejected",
      summary: expect.stringContaining("00002001 holds 50000 of 99000A109, and 50001 are needed"),
    },
  ]);
  const [drop, ...others] = await kept(host, "DTFMTE", "T-2");
  expect([at(drop, 3, 1), at(drop, 201, 2), at(drop, 267, 3), at(drop, 808, 16).trim(), others]).toEqual([
    "D",
    "W1",
    "022",
    "",
    [],
  ]);
  expect([
    await kept(host, "DTFMTH", "T-2"),
    await kept(host, "STSWTO", "T-1"),
    await held(host, ALDER, ACORN),
  ]).toEqual([[], [], 50_000]);
  await host.state.put("withdrawals", { ...withdrawal, quantity: 50_000 });
  expect(await held(host, ALDER, ACORN)).toBe(0);
});

test("a position changes only by postings, which say where they came from", async () => {
  const host = await quietHost({ offers: [{ target: ACORN, contra: CONTRA }] });
  await send(host, transmission([tender("VH", 100), tender("VH", 7, { 2: "T" })]));
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  expect(areasOf(await line.ask(line.input("RTP1", [tender("VH", 20)])))[0].trim()).toBe("");
  await host.state.put("positions", { participant: ALDER, cusip: ACORN, quantity: 60_000 });
  await host.state.remove("positions", { participant: ALDER, cusip: MAPLE });
  await host.clock.advance({ businessDays: 1 });
  const records = await kept(host, "DTFMTH", "T-1");
  expect(
    records.map(
      (r) => `${at(r, 2, 1)} ${at(r, 30, 9)} ${at(r, 544, 1)} ${at(r, 457, 13)} ${at(r, 568, 1)} ${at(r, 59, 4)}`,
    ),
  ).toEqual([
    `2 ${ACORN} 2 000000000010{ 0 4444`,
    `2 ${CONTRA} 1 000000000010{ 0 4444`,
    `9 ${ACORN} 2 000000000002{ 0 4444`,
    `9 ${CONTRA} 1 000000000002{ 0 4444`,
    `0 ${ACORN} 1 000000001012{ 1     `,
    `0 ${MAPLE} 2 000000030000{ 1     `,
  ]);
  expect(new Set(records.map((record) => at(record, 808, 16))).size).toBe(6);
});

test("a maturity ends a security, with its certificates and whatever was still to come", async () => {
  const host = await quietHost({
    redemptions: [{ cusip: MAPLE, date: "T+1", type: "maturity" }],
    deposits: [{ ...DEPOSIT, cusip: MAPLE, date: "T+2" }],
    certificates: [{ participant: ALDER, cusip: MAPLE, number: "R1", quantity: 5000, from: "T-9" }],
  });
  expect((await kept(host, "RAPPFR", "T")).map((r) => at(r, 45, 2) + at(r, 118, 25))).toEqual([
    "M 0000040000000000400000.00",
  ]);
  await host.clock.advance({ businessDays: 3 });
  expect(await host.state.list("certificates")).toMatchObject([{ to: "2026-03-11" }]);
  expect(await host.state.list("deposits")).toMatchObject([{ dropped: "date" }]);
  const inFast = async (day: string) => (await kept(host, "OFASBL", day)).some((record) => record.includes(MAPLE));
  expect([await inFast("T-1"), await inFast("T"), await held(host, ALDER, MAPLE)]).toEqual([true, false, 0]);
  await expect(host.state.put("deposits", { ...DEPOSIT, reference: "D2", cusip: MAPLE })).rejects.toThrow(
    /redeemed in full on 2026-03-11/,
  );
});

test("a pre-refunding swings each holding into two CUSIPs", async () => {
  const host = await quietHost({
    redemptions: [{ ...CALL, date: "T+1", type: "pre-refunding", into: [CONTRA, ACORN] }],
  });
  await host.clock.advance({ businessDays: 1 });
  expect([await held(host, CEDAR, MAPLE), await held(host, CEDAR, CONTRA), await held(host, CEDAR, ACORN)]).toEqual([
    0, 25_000, 75_000,
  ]);
  expect(new Set((await kept(host, "DTFMTM", "T")).map((r) => at(r, 417, 3) + at(r, 176, 9)))).toEqual(
    new Set([`008${MAPLE}`]),
  );
  expect(await kept(host, "RAPPFR", "T-1")).toEqual([]);
});

test("a split goes to those who held at the close of the record date", async () => {
  const host = await quietHost({
    distributions: [{ cusip: HAZEL, functionType: "02", rate: "0.3333", record: "T", payable: "T+2" }],
    deliveries: [{ reference: "O1", from: CEDAR, to: ALDER, cusip: HAZEL, quantity: 2000, date: "T+1" }],
  });
  await host.clock.advance({ businessDays: 2 });
  expect([await held(host, CEDAR, HAZEL), await held(host, ALDER, HAZEL)]).toEqual([666, 2000]);
});

test("money that is too much for one activity record is spread over several", async () => {
  const host = await quietHost({
    redemptions: [{ cusip: MAPLE, date: "T+1", type: "full-call", principalRate: "100000" }],
  });
  await host.clock.advance({ businessDays: 1 });
  const records = (await kept(host, "DTFMTM", "T")).filter((record) => at(record, 23, 4) === "2001");
  expect(records.map((r) => `${at(r, 457, 13)} ${at(r, 558, 10)}`)).toEqual(Array(4).fill("000000007500{ 7500000000"));
});

test("a paying agent gets a balance on each day on which its money market instrument pays", async () => {
  const mmi = { issue: "530", issued: "2025-09-11", maturity: "2026-09-12", rate: "4" };
  const host = await quietHost({ securities: [...QUIET.securities, { cusip: "99000MDA8", payingAgent: BIRCH, mmi }] });
  await host.clock.advance({ by: "P1Y" });
  const balances = await host.state.list("mmiBalances");
  expect(balances.map(({ payingAgent, date }) => `${payingAgent} ${date}`)).toEqual(
    ["2026-03-11", "2026-09-11", "2026-09-14"].map((date) => `${BIRCH} ${date}`),
  );
});

test("a scenario's record joins the cycle that `on` names, and that day's later files", async () => {
  const host = await quietHost({ records: { CMOAD1: [{ for: ALDER, on: "T+2", transactionId: "MINE" }] } });
  await host.clock.advance({ businessDays: 3 });
  const count = async (name: string, day: string) => (await kept(host, name, day)).length;
  expect([
    await count("CMOAD1", "T-2"),
    await count("CMOAD1", "T-1"),
    await count("CMOADJ", "T-1"),
    await count("CMOAD1", "T"),
  ]).toEqual([0, 1, 1, 0]);
  await expect(quietHost({ records: { CMOAD1: [{ on: "2026-03-14" }] } })).rejects.toThrow(
    "records.CMOAD1[0].on: no CMOAD1 is cut on 2026-03-14",
  );
});

test("an export and a snapshot carry events and postings, so that nothing is lost or done twice", async () => {
  const host = await testHost({ scenario: EVENTS });
  await host.clock.set({ now: "2026-03-12T10:00" });
  const copy = await testHost({ scenario: await host.scenario.export() });
  const { id } = await host.snapshots.take();
  const ending = async (one) => {
    await one.clock.set({ now: "2026-03-18T10:00" });
    const before = await balancesOn(one, "2026-03-11");
    expect(carriedForward(before, await activityOn(one, "2026-03-12"))).toEqual(await balancesOn(one, "2026-03-12"));
    return [
      await one.scenario.export(),
      before,
      await activityOn(one, "2026-03-11"),
      await kept(one, "OFASBL", "2026-03-13"),
    ];
  };
  const expected = await ending(host);
  expect(await ending(copy)).toEqual(expected);
  await host.snapshots.restore(id);
  expect(await ending(host)).toEqual(expected);
});

test.each([
  [{ "bid.mni": 1 }, /offers.bid has no key "mni"/],
  [{ status: "activ" }, /cannot be filtered by status/],
  [{ bid: 1 }, /is a mapping/],
])("a filter of %o, which no row can match, is an error", async (where, message) => {
  await expect((await quietHost()).state.list("offers", where)).rejects.toThrow(message);
});

test("a filter's value is read as a row's would be", async () => {
  const host = await quietHost({
    offers: [{ target: ACORN, contra: CONTRA, start: "T-5", oddLots: true, bid: { min: "20.50", max: 21 } }],
  });
  expect(await host.state.list("offers", { start: "T-5", oddLots: "yes", "bid.min": 20.5 })).toHaveLength(1);
});
