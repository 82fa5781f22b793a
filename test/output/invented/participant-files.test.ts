import { describe, expect, test } from "vitest";
import { at } from "../../support/records.js";
import {
  BONDS,
  CONTRA,
  DAYS,
  daily,
  dateAt,
  inOrder,
  PARTICIPANTS,
  recordsOf,
  SHARES,
  seen,
  signed,
  units,
} from "./files.js";

const TWO_WEEKS = DAYS.slice(0, 10);
const SECURITIES = [...BONDS, ...SHARES].sort();

describe("CMOADJ", () => {
  test("the total is principal plus interest, and the two sides of a trade cancel out", async () => {
    const files = await daily("CMOADJ", TWO_WEEKS);
    for (const { day, records } of files) {
      for (const record of records) {
        const [principal, interest, total] = [signed(record, 31, 13), signed(record, 44, 13), signed(record, 57, 15)];
        expect(total).toBe(principal + interest);
        const repaid = (units(record, 72, 9) * (signed(record, 118, 14) - signed(record, 132, 14))) / 10n ** 10n;
        expect(principal).toBe(signed(record, 81, 13) > 0n ? -repaid : repaid);
        const [settled, delivered, payable] = [110, 102, 23].map((n) => dateAt(record, n, "ccyymmdd"));
        expect(inOrder(settled, delivered, day, payable)).toBe(true);
        expect(at(record, 222, 9)).toMatch(/^\d{6}-\d\d$/);
        for (const coupon of [192, 207]) expect(Number(signed(record, coupon, 15)) / 1e7).toBeCloseTo(5, -1);

        const other = records.find((r) => at(r, 222, 9) === at(record, 222, 9) && at(r, 1, 8) === at(record, 94, 8));
        expect(signed(other ?? "", 57, 15)).toBe(-total);
      }
      expect(seen(records, 1, 9)).toEqual(PARTICIPANTS.map((id) => `${id}S`));
    }
    expect(seen(recordsOf(files), 12, 9)).toEqual(BONDS);
    expect(seen(recordsOf(files), 22, 1)).toEqual(["A", "O"]);
  });
});

describe("RDCERT", () => {
  test("the fields of 76P and 76D are filled only with that activity", async () => {
    const files = await daily("RDCERT", TWO_WEEKS);
    for (const { day, records } of files) {
      for (const record of records) {
        const activity = at(record, 35, 3);
        const refunding = /^ {2}\w{9} [YN]\w.{47}\d{8} {2}\w{9} [YN]$/;
        expect(at(record, 177, 82)).toMatch(activity === "76P" ? refunding : /^ {61}0{8} {13}$/);
        expect(at(record, 259, 26)).toMatch(activity === "76D" ? /^( {2}\w{9} [YN]){2}$/ : /^ +$/);
        for (const part of [179, 248, 261, 274].filter((n) => at(record, n, 1) !== " ")) {
          expect(at(record, part, 9)).toBe(at(record, part + 10, 1) === "Y" ? CONTRA : at(record, 40, 9));
        }
        expect(units(record, 156, 10)).toBeLessThanOrEqual(units(record, 146, 10));
        expect(units(record, 156, 10) % 5000n).toBe(0n);
        expect(dateAt(record, 118, "mmddccyy")).toBe(day);
        expect(inOrder(dateAt(record, 126, "mmddccyy"), day, dateAt(record, 169, "mmddccyy"))).toBe(true);
      }
    }
    const all = recordsOf(files);
    expect(seen(all, 1, 34)).toEqual(PARTICIPANTS.map((id) => `${"*PRDCERT0101".padEnd(26)}${id}`));
    expect(seen(all, 35, 3)).toEqual(["76 ", "76D", "76P"]);
    for (const flag of [189, 258, 271, 284]) expect(seen(all, flag, 1)).toEqual([" ", "N", "Y"]);
  });
});

describe("deposits", () => {
  test("STDEPI has aging fields only with status AGD", async () => {
    const files = await daily("STDEPI", TWO_WEEKS);
    for (const { day, records } of files) {
      for (const record of records) {
        const aging = at(record, 90, 3) === "AGD";
        expect(at(record, 131, 231)).toMatch(aging ? /^\w.{224}26\d{4}$/ : /^ {225}0{6}$/);
        const dates = [59, 93, 125, ...(aging ? [356] : [])].map((n) => dateAt(record, n, "yymmdd"));
        expect(inOrder(...dates, day)).toBe(true);
        expect(units(record, 76, 13)).toBeGreaterThan(units(record, 65, 11) * 90n);
      }
    }
    const all = recordsOf(files);
    expect(seen(all, 1, 26)).toEqual(PARTICIPANTS.map((id) => `*PSTDEPI0101      ${id}`));
    expect(seen(all, 27, 12)).toEqual(SECURITIES.map((cusip) => `US${cusip}0`));
    expect(seen(all, 89, 1)).toEqual(["L", "R"]);
    expect(seen(all, 90, 3)).toEqual(["AGD", "I/T", "PDR", "STP"]);
    expect(seen(all, 99, 6)).toEqual(["FAST  ", "N/FAST"]);
  });

  test("DTFLGD later closes each deposit that it reported in transfer, once and for the same quantity", async () => {
    const files = await daily("DTFLGD");
    const all = recordsOf(files);
    const quantityOf = (record: string) => at(record, [47, 59, 81, 81][Number(at(record, 9, 1))], 14);
    const keyOf = (record: string) => at(record, 1, 8) + at(record, 10, 37);
    const opened = recordsOf(files.slice(0, 10)).filter((record) => at(record, 9, 1) === "0");
    expect(opened.length).toBeGreaterThan(30);
    for (const first of opened) {
      const [, last = "", ...more] = all.filter((record) => keyOf(record) === keyOf(first));
      expect([at(last, 9, 1), quantityOf(last), more]).toEqual([expect.stringMatching(/[13]/), quantityOf(first), []]);
      const issued = at(last, 9, 1) === "1" ? [dateAt(last, 53, "mmddyy")] : [];
      expect(inOrder(dateAt(last, 41, "mmddyy"), ...issued, dateAt(last, 47, "mmddyy"))).toBe(true);
    }
    expect(seen(all, 9, 1)).toEqual(["0", "1", "2", "3"]);
    expect(seen(all, 10, 9)).toEqual(SECURITIES);
    for (const { records } of files) expect(seen(records, 1, 8)).toEqual(PARTICIPANTS);
  });
});

describe("STSWTO", () => {
  test("lists the day's withdrawals with every kind of mailing", async () => {
    const files = await daily("STSWTO", DAYS.slice(0, 3));
    for (const { day, records } of files) {
      for (const record of records) {
        expect(record).toMatch(/^\d{4}99\w{7}\d{6}0{11}W\d{14}[0-3]\d{13} {21}$/);
        expect(dateAt(record, 14, "mmddyy")).toBe(day);
      }
      expect(seen(records, 1, 4)).toEqual(["1207", "2001", "2002", "2003"]);
    }
    expect(seen(recordsOf(files), 46, 1)).toEqual(["0", "1", "2", "3"]);
  });
});

describe("IPOCLD", () => {
  test("available is allocated less flipped, and is negative for some", async () => {
    const files = await daily("IPOCLD", ["2026-05-11", "2026-06-10"]);
    const shares = (record: string, position: number) =>
      signed(record, position, 13) * 10n ** 7n + signed(record, position + 13, 7);
    for (const { day, records } of files) {
      for (const record of records) {
        const tracked = at(record, 27, 1) === "I";
        expect(dateAt(record, tracked ? 158 : 88, "ccyymmdd")).toBe(day);
        expect(at(record, 40, 8)).toBe(at(record, 19, 8));
        if (tracked) expect(shares(record, 118)).toBe(shares(record, 98) - shares(record, 138));
        else expect(shares(record, 68)).toBeGreaterThan(0n);
        if (at(record, 96, 1) === "Y") expect(at(record, 68, 8)).toBe(at(record, 40, 8));
      }
    }
    const all = recordsOf(files);
    const tracked = all.filter((record) => at(record, 27, 1) === "I");
    expect(seen(all, 27, 1)).toEqual(["F", "I"]);
    expect(seen(all, 28, 12)).toEqual(SHARES.map((cusip) => `00${cusip}0`));
    expect([seen(tracked, 96, 1), seen(tracked, 97, 1)]).toEqual([
      ["N", "Y"],
      [" ", "1"],
    ]);
    expect(tracked.some((record) => shares(record, 118) < 0n)).toBe(true);
  });
});
