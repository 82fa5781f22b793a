import fc from "fast-check";
import { expect, test } from "vitest";
import type { RunningHost } from "../../src/index.js";
import { proRata } from "../../src/ledger/holdings.js";
import { sample } from "../sturdiness/size.js";
import { ACTIVITY_FILES } from "../support/output.js";
import { at, lines, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import {
  ACORN,
  ALDER,
  activityOn,
  balancesOn,
  CEDAR,
  CONTRA,
  carriedForward,
  HAZEL,
  kept,
  MAPLE,
  quietHost,
} from "./files.js";

const DAYS = ["2026-03-10", "2026-03-11", "2026-03-12", "2026-03-13", "2026-03-16"];
const END = "2026-03-17T03:00:00-04:00";
const OFFERS = [
  {
    target: ACORN,
    contra: CONTRA,
    end: "T+2",
    payment: { date: "T+3", price: "20", security: HAZEL, rate: "0.3", proration: 55 },
  },
];

const party = fc.constantFrom(ALDER, CEDAR);
const cusip = fc.constantFrom(ACORN, HAZEL, MAPLE);
// Large enough that some debits find too little.
const quantity = fc.integer({ min: 1, max: 12 }).map((lots) => lots * 5000);
const days = fc.integer({ min: 0, max: 2 });
const time = fc.constantFrom("01:00", "09:00", "10:30", "12:05", "19:30", "22:00");

const action = fc.oneof(
  fc
    .tuple(party, cusip, quantity, days, days, fc.constantFrom("cleared", "rejected"))
    .map(([participant, cusip, quantity, a, b, end]) => ({
      deposits: { participant, cusip, quantity, date: `T+${a}`, [end]: `T+${a + b}` },
    })),
  fc.tuple(party, cusip, quantity, days, days).map(([participant, cusip, quantity, a, b]) => ({
    withdrawals: { participant, cusip, quantity, date: `T+${a}`, completed: `T+${a + b}` },
  })),
  fc.tuple(party, cusip, quantity, days, time).map(([from, cusip, quantity, a, time]) => ({
    deliveries: { from, to: from === ALDER ? CEDAR : ALDER, cusip, quantity, date: `T+${a}`, time },
  })),
  fc.tuple(quantity, days, fc.constantFrom("partial-call", "partial-call", "maturity")).map(([quantity, a, type]) => ({
    redemptions: { cusip: MAPLE, date: `T+${a}`, type, ...(type === "partial-call" && { quantity }) },
  })),
  days.map((a) => ({
    distributions: { cusip: HAZEL, functionType: "06", rate: "0.033", record: `T+${a}`, payable: `T+${a + 1}` },
  })),
  fc
    .tuple(party, cusip, quantity)
    .map(([participant, cusip, quantity]) => ({ positions: { participant, cusip, quantity } })),
  fc.integer({ min: 1, max: 9000 }).map((tendered) => ({ tendered })),
  fc.integer({ min: 1, max: 30 }).map((hours) => ({ hours })),
);

/** `pace` is the longest move of the clock, in hours. */
async function play(host: RunningHost, actions, pace: number) {
  const moveBy = async (hours: number) => {
    const target = Math.min(Date.parse(END), Date.parse(host.clock.read().now) + hours * 3_600_000);
    for (let now = Date.parse(host.clock.read().now); now < target; ) {
      now = Math.min(target, now + pace * 3_600_000);
      await host.clock.set({ now: new Date(now).toISOString() });
    }
  };
  await host.reset();
  for (const [i, { hours, tendered, ...rows }] of actions.entries()) {
    if (hours) await moveBy(hours);
    if (tendered) await host.transmit("RTP5", lines(transmission([tender("VH", tendered)], { id: i + 1 })));
    for (const [name, row] of Object.entries(rows)) {
      const keyed = ["deposits", "withdrawals", "deliveries"].includes(name) ? { ...row, reference: `R${i}` } : row;
      // A weekend, a call that is too large and a step that has happened are refused, and must leave no trace.
      await host.state.put(name, keyed).catch((error) => expect(["invalid", "conflict"]).toContain(error.kind));
    }
    expect((await host.state.list("positions")).filter((position) => position.quantity < 0)).toEqual([]);
  }
  await moveBy(1000);
}

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test("the files agree with each other, whatever happens and however the clock moves", async () => {
  const [host, walker] = [await quietHost({ offers: OFFERS }), await quietHost({ offers: OFFERS })];
  const met = new Set();
  for (const actions of sample(fc.array(action, { minLength: 15, maxLength: 40 }), 15)) {
    await play(host, actions, 1000);
    await play(walker, actions, 2.5);
    expect(await walker.scenario.export()).toEqual(await host.scenario.export());

    const rows = async (name: string) => (await host.state.list(name)).filter(({ done }) => done);
    const [deposits, withdrawals, redemptions] = [
      await rows("deposits"),
      await rows("withdrawals"),
      await rows("redemptions"),
    ];
    let balances = new Map([
      [`2001 ${ACORN}`, 50_000],
      [`2001 ${MAPLE}`, 300_000],
      [`2003 ${MAPLE}`, 100_000],
      [`2003 ${HAZEL}`, 2000],
    ]);
    for (const [i, day] of DAYS.entries()) {
      const activity = await activityOn(host, day);
      balances = carriedForward(balances, activity);
      expect(await balancesOn(host, day), day).toEqual(balances);
      for (const { type, status } of activity) met.add(status + type);

      // What is only delivered or tendered stays in the security or its contra.
      const moves = activity.filter(
        ({ type, status, isAdjustment }) => type === "026" && status === "M" && !isAdjustment,
      );
      for (const group of [[ACORN, CONTRA], [HAZEL], [MAPLE]]) {
        expect(sum(moves.filter(({ holding }) => group.includes(holding.slice(5))).map((move) => move.quantity))).toBe(
          0,
        );
      }

      const fast = (row, step: string) => row[step] === day && row.done.includes(step) && row.cusip !== HAZEL;
      const expected = [
        ...deposits.filter((row) => fast(row, "cleared")).map((row) => `${row.cusip} ${row.quantity}`),
        ...withdrawals.filter((row) => fast(row, "completed")).map((row) => `${row.cusip} ${-row.quantity}`),
        ...redemptions.filter((row) => fast(row, "date") && row.paid > 0).map((row) => `${row.cusip} ${-row.paid}`),
      ];
      const ofasbl = (await kept(host, "OFASBL", DAYS[i + 1] ?? "2026-03-17")).filter((r) => at(r, 17, 1) === "2");
      expect(ofasbl.map((r) => `${at(r, 7, 9)} ${Number(at(r, 60, 13)) - Number(at(r, 47, 13))}`).sort()).toEqual(
        expected.sort(),
      );

      for (const name of [...ACTIVITY_FILES, "APIBAL", "OFASBL", "STDEPI", "STSWTO", "RAPPFR", "DIREDA"]) {
        expect(await kept(walker, name, day), `${name} of ${day}`).toEqual(await kept(host, name, day));
      }
    }
  }
  // Only these types change a total, and the runs met each of them, and drops too.
  expect([...met].filter((kind) => kind[0] === "M").sort()).toEqual([
    "M026",
    "M030",
    "M032",
    "M080",
    "M095",
    "M097",
    "M220",
  ]);
  expect([...met]).toEqual(expect.arrayContaining(["D026", "D080"]));
}, 180_000);

test("a call is shared in whole denominations that add up, each within one of its exact share", () => {
  const holdings = fc.array(fc.integer({ min: 1, max: 500 }), { minLength: 1, maxLength: 12 });
  for (const [lots, percent] of sample(fc.tuple(holdings, fc.integer({ min: 1, max: 100 })), 300)) {
    const called = Math.ceil((sum(lots) * percent) / 100);
    const shares = proRata(
      lots.map((count) => ({ participant: "", quantity: count * 5000 })),
      called * 5000,
      5000,
    );
    expect(sum(shares)).toBe(called * 5000);
    for (const [i, share] of shares.entries()) {
      expect(share % 5000).toBe(0);
      expect(Math.abs(share / 5000 - (lots[i] * called) / sum(lots))).toBeLessThan(1);
    }
  }
  const odd = [7000, 4000].map((quantity) => ({ participant: "", quantity }));
  expect(proRata(odd, 10_000, 5000)).toEqual([6000, 4000]);
});
