import { describe, expect, test } from "vitest";
import { SCENARIO, testHost } from "../../support/host.js";
import { detailsOf } from "../../support/output.js";
import { at } from "../../support/records.js";
import { BONDS, BUSY, DAYS, daily, dateAt, filesOf, inOrder, recordsOf, SHARES, seen, signed, units } from "./files.js";

const AGENTS = ["00002002", "50001207"];
const sum = (records: string[], position: number, length: number) =>
  records.reduce((total, record) => total + units(record, position, length), 0n);

describe("OFASBL", () => {
  test("a security in which nothing moves has a balance record alone, which closes where it opened", async () => {
    const securities = [{ cusip: "99000A109", fast: true, fastBalance: 900, transferAgent: "2001" }];
    const records = await detailsOf(
      await testHost({ scenario: { ...SCENARIO, securities, positions: [], offers: [] } }),
      "OFASBL",
    );
    expect(records.map((record) => [at(record, 17, 1), ...[29, 42, 55, 68].map((n) => units(record, n, 13))])).toEqual([
      ["1", 900n, 0n, 0n, 900n],
    ]);
  });

  test("activity sums to the balance before it, and each close is the next day's opening", async () => {
    const files = await daily("OFASBL");
    const closes = new Map<string, string>();
    let [quiet, carried] = [0, 0];
    for (const [i, { records }] of files.entries()) {
      const accounts: string[][] = [];
      for (const record of records) at(record, 17, 1) === "1" ? accounts.push([record]) : accounts.at(-1)?.push(record);
      for (const [balance = "", ...moves] of accounts) {
        expect(dateAt(balance, 23, "yymmdd")).toBe(DAYS[i - 1] ?? "2026-05-08");
        expect(moves.map((move) => at(move, 1, 31) + at(move, 83, 8))).toEqual(
          moves.map(
            (_, n) =>
              `${at(balance, 1, 16)}2${String(n + 1).padStart(5, "0")}   ${at(balance, 23, 6)}${at(balance, 101, 8)}`,
          ),
        );
        const [opening, debits, credits, closing] = [0, 1, 2, 3].map(
          (n) => units(balance, 29 + 13 * n, 13) * 100_000n + units(balance, 81 + 5 * n, 5),
        ) as [bigint, bigint, bigint, bigint];
        expect(sum(moves, 47, 13) * 100_000n + sum(moves, 73, 5)).toBe(debits);
        expect(sum(moves, 60, 13) * 100_000n + sum(moves, 78, 5)).toBe(credits);
        expect(opening - debits + credits).toBe(closing);

        // A bond is near par and valued in cents; a share is $7 to $99 and valued to five decimals.
        const centsEach = (signed(balance, 109, 18) * (BONDS.includes(at(balance, 7, 9)) ? 100_000n : 100n)) / closing;
        expect(centsEach).toBeGreaterThan(BONDS.includes(at(balance, 7, 9)) ? 90n : 700n);
        expect(centsEach).toBeLessThan(BONDS.includes(at(balance, 7, 9)) ? 110n : 9900n);

        if (i > 0) expect(at(balance, 29, 13) + at(balance, 81, 5)).toBe(closes.get(at(balance, 1, 15)));
        closes.set(at(balance, 1, 15), at(balance, 68, 13) + at(balance, 96, 5));
        if (moves.length === 0) quiet++;
        if (units(balance, 86, 5) > 0n) carried++;
      }
      expect(seen(records, 1, 4)).toEqual(["1207", "2002"]);
    }
    expect(Math.min(quiet, carried)).toBeGreaterThan(0);
  });
});

describe("RAPPFR", () => {
  test("the FAST balance is the one with which OFASBL closes on the morning of the first notice", async () => {
    const { on } = await filesOf(BUSY);
    for (const [i, day] of DAYS.slice(0, 5).entries()) {
      // The balances of the days before the start are not known.
      if (i === 0) continue;
      const balances = (await on(day, "OFASBL")).filter((record) => at(record, 17, 1) === "1");
      const isNew = (record: string) => dateAt(record, 71, "mm/dd/ccyy") === DAYS[i + 5];
      const fast = (await on(day, "RAPPFR")).filter((record) => isNew(record) && units(record, 60, 11) > 0n);
      expect(fast.length).toBeGreaterThan(0);
      for (const record of fast) {
        const balance = balances.find((other) => at(other, 7, 9) === at(record, 51, 9)) ?? "";
        expect(units(record, 60, 11)).toBe(units(balance, 68, 13));
      }
    }
  });

  test("the quantities determine what is due, what stays uncalled, and its certificates", async () => {
    const files = await daily("RAPPFR");
    for (const { day, records } of files) {
      for (const record of records) {
        const [principal, redeemed] = [units(record, 81, 11), units(record, 118, 11)];
        const rate = units(record, 92, 13) + units(record, 105, 13);
        expect(at(record, 92, 26)).toMatch(/^(\d{6}\.\d{6}){2}$/);
        expect(at(record, 129, 14) + at(record, 193, 14)).toMatch(/^(\d{11}\.\d\d){2}$/);
        expect(units(record, 129, 14) * 10_000n).toBe(redeemed * rate);
        expect(units(record, 193, 14) * 10_000n).toBe(units(record, 180, 13) * rate);

        const uncalled = units(record, 207, 11);
        expect(uncalled).toBe(principal - redeemed);
        if (at(record, 45, 2) !== "PC") expect(uncalled).toBe(0n);
        const [full, rest] = [uncalled / 5_000_000n, uncalled % 5_000_000n];
        const wanted = [full && `${full} @ $5,000,000`, rest && `1 @ $${rest.toLocaleString("en-US")}`];
        expect(at(record, 218, 35).trimEnd()).toBe(wanted.filter(Boolean).join(" + ") || "Not Applicable");

        const physical = units(record, 60, 11) === 0n;
        expect(at(record, 156, 24)).toMatch(physical ? /^(R\d{11})\1$/ : /^ +$/);
        const certificates = records.filter((other) => at(other, 27, 129) === at(record, 27, 129));
        expect(sum(certificates, 180, 13)).toBe(physical ? principal : 0n);
        expect(at(record, 47, 4)).toMatch(/^\d{3}[A-Z]$/);
        expect(dateAt(record, 71, "mm/dd/ccyy") > day).toBe(true);
      }
    }
    const all = recordsOf(files);
    expect(seen(all, 1, 26)).toEqual(AGENTS.map((agent) => `*PRAPPFR0101      ${agent}`));
    expect(seen(all, 35, 10)).toEqual(["00002002  ", "5000120707"]);
    expect(seen(all, 45, 2)).toEqual(["FC", "M ", "PC"]);
    // Without these, the checks of what stays uncalled and of the certificates would have nothing to check.
    expect(all.some((record) => at(record, 218, 35).includes(" + "))).toBe(true);
    expect(all.some((record) => at(record, 45, 2) !== "PC" && units(record, 180, 13) === 5_000_000n)).toBe(true);
    expect(seen(all, 51, 9)).toEqual(BONDS);
    expect(seen(all, 156, 1)).toEqual([" ", "R"]);
    expect(seen(all, 253, 8)).toEqual(AGENTS);
  });

  test("each agent has rows every day, and no file has a call after its bond's payoff", async () => {
    const { on } = await filesOf(BUSY, "2026-07-13T09:00:00");
    let payoffs = 0;
    // Five weeks without a holiday.
    for (const date of Array.from({ length: 25 }, (_, i) => Date.UTC(2026, 6, 13 + i + 2 * Math.floor(i / 5)))) {
      const records = await on(new Date(date).toISOString().slice(0, 10), "RAPPFR");
      expect(seen(records, 19, 8)).toEqual(AGENTS);
      for (const payoff of records.filter((record) => at(record, 45, 2) !== "PC")) {
        const ofBond = records.filter((record) => at(record, 51, 9) === at(payoff, 51, 9));
        expect(seen(ofBond, 71, 10).at(-1)).toBe(at(payoff, 71, 10));
        payoffs++;
      }
    }
    expect(payoffs).toBeGreaterThan(0);
  });

  test("an invented maturity or full call leaves the scenario's bonds and positions as they are", async () => {
    const positions = BONDS.map((cusip) => ({ participant: "00002001", cusip, quantity: 500_000 }));
    const host = await testHost({ scenario: { ...BUSY, positions, generate: { seed: 7, perDay: 20 } } });
    await host.clock.advance({ businessDays: 20 });
    const paid = (await host.state.list("redemptions")).filter(({ done }) => done?.includes("date"));
    expect(paid.some(({ type }) => type === "maturity" || type === "full-call")).toBe(true);
    expect(await host.state.list("positions")).toEqual(positions);
    const deposits = BONDS.map((cusip) => ({ reference: cusip, participant: 2001, cusip, quantity: 5000, date: "T" }));
    await host.state.put("deposits", deposits);
    expect((await host.state.list("positions")).map(({ quantity }) => quantity)).toEqual([505_000, 505_000, 505_000]);
  });
});

describe("IVORS", () => {
  test("the settlement amount is the units at their price, and every code turns up", async () => {
    const files = await daily("IVREOD", DAYS.slice(0, 10));
    for (const { day, records } of files) {
      for (const record of records) {
        const amount = (units(record, 134, 14) * (units(record, 262, 15) + units(record, 278, 15))) / 10n ** 9n;
        expect(units(record, 294, 13)).toBe(at(record, 257, 2) === "RI" ? 0n : amount);
        expect([dateAt(record, 27, "ccyymmdd"), dateAt(record, 148, "ccyymmdd")]).toEqual([day, day]);
        expect(dateAt(record, 156, "ccyymmdd") > day).toBe(true);
        expect(at(record, 19, 8)).toBe(at(record, at(record, 404, 1) === "T" ? 221 : 193, 8));
      }
      const forAgents = records.filter((record) => at(record, 404, 1) === "T");
      expect(seen(forAgents, 27, 15)).toHaveLength(forAgents.length);
    }
    const all = recordsOf(files);
    expect(seen(all, 1, 18)).toEqual(["*PIVREOD0101      "]);
    expect(seen(all, 42, 12)).toEqual(SHARES.map((cusip) => `US${cusip}0`));
    expect(seen(all, 257, 2)).toEqual(["RC", "RI", "SC"]);
    expect(seen(all, 404, 1)).toEqual(["S", "T"]);
    for (const flag of [164, 259, 261, 277, 293, 307]) expect(seen(all, flag, 1)).toEqual(["N", "Y"]);
  });
});

describe("DIREDA", () => {
  test("payments lie ahead, after their record dates, and every type turns up", async () => {
    const weeks = Array.from({ length: 20 }, (_, week) => [1, 2, 3].map((n) => Date.UTC(2026, 4, 11 + week * 7 + n)));
    const files = await daily(
      "DIREDA",
      weeks.flat().map((time) => new Date(time).toISOString().slice(0, 10)),
    );
    for (const { day, records } of files) {
      for (const record of records) {
        const [expected, paid, announced, recorded] = [27, 35, 57, 68].map((n) => dateAt(record, n, "ccyymmdd"));
        expect(inOrder(recorded, announced, paid, expected) && day < announced).toBe(true);
      }
    }
    const all = recordsOf(files);
    expect(seen(all, 1, 26)).toEqual(AGENTS.map((agent) => `*PDIREDA0101      ${agent}`));
    expect(seen(all, 45, 12)).toEqual([...BONDS, ...SHARES].sort().map((cusip) => `00${cusip}0`));
    expect(seen(all, 65, 2).join(" ")).toBe("02 06 07 08 11 12 13 14 15 16 17 18 19 20 21 25 30 35");
    const types = new Set(all.map((record) => at(record, 47, 9) + at(record, 67, 1)));
    expect(types).toEqual(new Set([...BONDS.map((cusip) => `${cusip}6`), ...SHARES.map((cusip) => `${cusip}0`)]));
  });

  test("an invented market has every issue type, and each security keeps its own", async () => {
    const generate = { seed: 7, perDay: 100, securities: 66 };
    const all = recordsOf(await daily("DIREDA", [DAYS[0], DAYS[5]], { ...BUSY, generate }));
    expect(seen(all, 67, 1).join("")).toBe("0123456789ABCDEFGHIJKLMNOPRSTUVWXYZ");
    expect(new Set(all.map((record) => at(record, 47, 9) + at(record, 67, 1))).size).toBe(seen(all, 47, 9).length);
  });
});
