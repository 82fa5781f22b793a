import { expect, test } from "vitest";
import { at, record } from "../../support/records.js";
import { details, hostWith, nextDay, outputHeader, put } from "./state-files.js";

const securities = [
  { cusip: "99000KAD9", debt: true, minimum: 250_000, increment: 1000, eligible: false },
  { cusip: "99000A109" },
  { cusip: "99000BAA5", debt: true, minimum: 100_000, increment: 5000 },
  { cusip: "99000D103", minimum: 999_999_999 },
  { cusip: "99000HAB0", debt: true, minimum: 99_999, increment: 1 },
];

test("DTFRDI lists every security with a minimum, and flags large debt minimums as MAA", async () => {
  const row = (cusip: string, eligible: string, minimum: string, increment: string, maa: string) =>
    record(46, { 3: cusip, 13: "0".repeat(14), 27: eligible, 28: minimum, 37: increment, 46: maa });
  expect(await details(await hostWith({ securities }), "DTFRDI")).toEqual([
    row("99000BAA5", "E", "000100000", "000005000", "1"),
    row("99000D103", "E", "999999999", "000000001", "0"),
    row("99000HAB0", "E", "000099999", "000000001", "0"),
    row("99000KAD9", "N", "000250000", "000001000", "1"),
  ]);
});

test("DRIMAS leaves out the securities that are not eligible", async () => {
  const row = (cusip: string, minimum: string, increment: string, maa: string) =>
    record(100, outputHeader("DRIMAS"), { 29: cusip, 39: minimum, 48: increment, 57: maa });
  expect(await details(await hostWith({ securities }), "DRIMAS")).toEqual([
    row("99000BAA5", "000100000", "000005000", "1"),
    row("99000D103", "999999999", "000000001", "0"),
    row("99000HAB0", "000099999", "000000001", "0"),
  ]);
});

test("a security added through the API is in the next DRIMAS, and not in the one already cut", async () => {
  const host = await hostWith({});
  await put(host, "securities", [{ cusip: "99000JAC4", minimum: 25_000 }]);
  expect(await details(host, "DRIMAS")).toEqual([]);
  await nextDay(host);
  expect((await details(host, "DRIMAS")).map((row) => at(row, 29, 9))).toEqual(["99000JAC4"]);
});

test("ELPA lists every participant with its chills, the start of its name and a filler of low-values", async () => {
  const host = await hostWith({
    participants: [
      { id: "2001", name: "ALDER SECURITIES AND TRUST" },
      { id: "2002", name: "BIRCH", chilled: true },
      { id: "00712006", locked: true },
    ],
  });
  const filler = { 19: "\0".repeat(12) };
  expect(await details(host, "ELPA", "2002")).toEqual([
    record(30, { 1: "1", 2: "2001", 6: "ALDER SECU", 16: "1", 17: "N", 18: "N" }, filler),
    record(30, { 1: "1", 2: "2002", 6: "BIRCH", 16: "1", 17: "Y", 18: "Y" }, filler),
    record(30, { 1: "1", 2: "2006", 16: "0", 17: "N", 18: "N" }, filler),
  ]);
});
