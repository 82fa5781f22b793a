// The optional keys of events, in the positions that the guides give their fields.
import { expect, test } from "vitest";
import { testHost } from "../support/host.js";
import { at } from "../support/records.js";
import { ACORN, ALDER, BIRCH, HAZEL, held, kept, MAPLE, quietHost } from "./files.js";

const deposit = { reference: "D1", participant: ALDER, cusip: ACORN, quantity: 100, date: "T", cleared: "T+1" };
const withdrawal = { reference: "W1", participant: ALDER, cusip: ACORN, quantity: 10, date: "T", completed: "T+2" };

/** Opening, debits, credits and closing. */
async function fastFigures(host, date: string) {
  const [balance] = (await kept(host, "OFASBL", date)).filter((record) => at(record, 7, 9) === ACORN);
  return [0, 1, 2, 3].map((n) => `${Number(at(balance, 29 + 13 * n, 13))}.${at(balance, 81 + 5 * n, 5)}`);
}

test("fractions carry and borrow in the FAST balance, move no position, and outlast an export", async () => {
  const host = await quietHost({
    deposits: [
      { ...deposit, fraction: "0.75" },
      { ...deposit, reference: "D2", fraction: "0.5" },
    ],
    withdrawals: [{ ...withdrawal, fraction: "0.30001" }],
  });
  await host.clock.advance({ businessDays: 3 });
  expect((await kept(host, "STDEPI", "2026-03-11")).map((record) => at(record, 362, 5))).toEqual(["75000", "50000"]);
  expect(await fastFigures(host, "2026-03-12")).toEqual(["900000.00000", "0.00000", "201.25000", "900201.25000"]);
  expect(await fastFigures(host, "2026-03-13")).toEqual(["900201.25000", "10.30001", "0.00000", "900190.94999"]);
  expect(await held(host, ALDER, ACORN)).toBe(50_190);

  const copy = await testHost({ scenario: await host.scenario.export() });
  for (const date of ["2026-03-12", "2026-03-13"]) {
    expect(await fastFigures(copy, date)).toEqual(await fastFigures(host, date));
  }

  await host.state.put("securities", { cusip: ACORN, fastBalance: 900_000, fastFraction: "0.1" });
  await host.clock.advance({ businessDays: 1 });
  expect((await fastFigures(host, "2026-03-16")).at(-1)).toBe("900000.10000");
});

test.each([
  ["deposits", { ...deposit, fraction: "1.5" }, /fraction.*a part of a share/],
  ["deposits", { ...deposit, cusip: MAPLE, fraction: "0.5" }, /fraction: goes only with shares/],
  ["withdrawals", { ...withdrawal, cusip: MAPLE, fraction: "0.5" }, /fraction: goes only with shares/],
  ["securities", { cusip: MAPLE, debt: true, fastBalance: 5, fastFraction: "0.5" }, /fastFraction: goes only with/],
  ["securities", { cusip: ACORN, fastFraction: "0.5" }, /fastFraction: needs fastBalance/],
  ["idUsers", { number: 1, changed: "T", abroadCountryCode: "GB" }, /abroadCountryCode: goes only with reach 2/],
  ["idUsers", { number: 1, changed: "T", reach: 2, abroadCity: "LONDON" }, /abroadCountryCode: is required/],
])("a key that no file could show is refused in %s (%#)", async (name, row, message) => {
  await expect((await quietHost()).state.put(name, row)).rejects.toThrow(message);
});

test("each change flag of an IVORS transaction sets its own position", async () => {
  const flags = ["settlementDate", "transactionType", "decision", "bidPrice", "accruedInterest"];
  const trade = { participant: ALDER, sponsor: BIRCH, cusip: HAZEL, type: "RC", quantity: 1, date: "T" };
  const host = await quietHost({
    ivorsTransactions: flags.map((flag, id) => ({ ...trade, id, [`${flag}Changed`]: true })),
  });
  await host.clock.advance({ businessDays: 1 });
  const records = (await kept(host, "IVREOD", "2026-03-10")).filter((record) => at(record, 404, 1) === "T");
  expect(records.map((record) => [164, 259, 261, 277, 293].map((n) => at(record, n, 1)).join(""))).toEqual([
    "YNNNN",
    "NYNNN",
    "NNYNN",
    "NNNYN",
    "NNNNY",
  ]);
});

test("an ID user's international record has the address abroad, if there is one", async () => {
  const user = { changed: "T", reach: 2, city: "BOSTON", state: "MA", countryCode: "US" };
  const host = await quietHost({
    idUsers: [
      { ...user, number: 1, abroadCity: "LONDON", abroadCountryCode: "GB" },
      { ...user, number: 2 },
    ],
  });
  await host.clock.advance({ businessDays: 1 });
  const records = await kept(host, "IDMSTR", "2026-03-10");
  expect(
    records.map((record) => at(record, 20, 1) + at(record, 210, 6) + at(record, 250, 2) + at(record, 267, 2)),
  ).toEqual(["0BOSTONMAUS", "1LONDON  GB", "0BOSTONMAUS", "1BOSTONMAUS"]);
});

test("RAPPFR rounds half a cent up", async () => {
  const call = { cusip: MAPLE, date: "T+3", type: "partial-call", quantity: 5000, interestRate: "0.000001" };
  const [record] = await kept(await quietHost({ redemptions: [call] }), "RAPPFR", "2026-03-10");
  expect(at(record, 129, 14)).toBe("00000005000.01");
});
