import { expect, test } from "vitest";
import { send } from "../../support/host.js";
import { at, header, record, transmission } from "../../support/records.js";
import { details, hostWith, nextDay, outputHeader } from "./state-files.js";

const [ACORN, CONTRA, HAZEL] = ["99000A109", "99000A992", "99000D103"];
const securities = [
  { cusip: ACORN, description: "ACORN CORPORATION COMMON CLASS A" },
  { cusip: CONTRA },
  { cusip: HAZEL },
];
const certificate = (number: string, quantity: number, more: object = {}) => ({
  participant: "2001",
  cusip: ACORN,
  number,
  quantity,
  from: "2026-02-02",
  ...more,
});
const offer = (sequence: number, more: object = {}) => ({ target: ACORN, contra: CONTRA, sequence, ...more });

test("RAMPOS gives a participant its own certificates in custody whose security has an offer", async () => {
  const host = await hostWith({
    securities,
    offers: [offer(1, { activity: "52M", end: "2026-03-31" })],
    certificates: [
      certificate("A1", 300, { box: "SEG0001", account: "10-44120" }),
      certificate("GONE", 1, { to: "2026-03-10" }),
      certificate("NOT YET", 2, { from: "2026-03-11" }),
      certificate("NO OFFER", 3, { cusip: HAZEL }),
      certificate("B1", 75, { participant: "2002" }),
    ],
  });
  const common = { 27: "R", 30: ACORN, 40: "ACORN CORPORATION CO", 60: "52M", 63: "20260331", 119: "0000000" };
  expect(await details(host, "RAMPOS")).toEqual([
    record(145, outputHeader("RAMPOS"), common, {
      71: "SEG0001",
      78: "10-44120",
      98: "00002001",
      106: "0000000000300",
    }),
  ]);
  expect(await details(host, "RAMPOS", "2002")).toEqual([
    record(145, outputHeader("RAMPOS"), common, { 98: "00002002", 106: "0000000000075" }),
  ]);
});

test.each([
  ["the next to end", [{ end: "2026-03-09" }, { end: "2026-04-01" }, { end: "2026-03-10" }, {}], ["20260310"]],
  ["one with no end before one that is over", [{ end: "2026-03-09" }, {}], ["00000000"]],
  ["the last that ended", [{ end: "2026-03-05" }, { end: "2026-03-09" }, { end: "2026-03-02" }], ["20260309"]],
  ["none that is historical", [{ end: "2026-03-20", status: "historical" }], []],
])("of a security's offers RAMPOS shows %s", async (_, terms, criticalDates) => {
  const offers = terms.map((more, i) => offer(i + 1, more));
  const host = await hostWith({ securities, offers, certificates: [certificate("A1", 300)] });
  expect((await details(host, "RAMPOS")).map((row) => at(row, 63, 8))).toEqual(criticalDates);
});

test("an AMO5 inquiry comes back in tomorrow's AIMBIN, and only in that one", async () => {
  const host = await hostWith({
    now: "2026-03-10T10:30:00-04:00",
    securities,
    certificates: [certificate("AC0000000017", 300, { registration: "ALDER SEC" })],
  });
  const inquiry = (cusip: string) => record(100, header("AIMCBI"), { 13: "REF001", 27: `00${cusip}0`, 39: "20260305" });
  const file = transmission([inquiry(HAZEL), inquiry(ACORN)], { activity: "AMO5" });
  expect((await send(host, file, "AMO5?signon=2001", 100)).code).toBe(" ");
  expect(await details(host, "AIMBIN")).toEqual([]);

  await nextDay(host);
  const asked = { 13: "REF001", 19: "00002001", 27: "00002001", 44: "20260305", 52: "20260310" };
  const found = { 35: ACORN, 60: "F", 61: "AC0000000017", 73: "0000000000300", 86: "ALDER SEC", 146: "20260202" };
  expect(await details(host, "AIMBIN")).toEqual([
    record(160, outputHeader("AIMBIN"), asked, found),
    record(160, outputHeader("AIMBIN"), asked, { 35: HAZEL, 60: "N", 73: "0000000000000", 146: "00000000" }),
  ]);
  expect(await details(host, "AIMBIN", "2002")).toEqual([]);

  await nextDay(host);
  expect(await details(host, "AIMBIN")).toEqual([]);
});

test("AIMBIN answers an inquiry with what was held when its as-of date ended", async () => {
  const inquiry = (asOf: string, more: object = {}) => ({
    date: "T-1",
    participant: "2001",
    cusip: HAZEL,
    asOf,
    ...more,
  });
  const host = await hostWith({
    securities,
    certificates: [
      certificate("UNASKED", 1),
      certificate("FIRST", 1, { cusip: HAZEL, from: "2026-03-03", to: "2026-03-05" }),
      certificate("SECOND", 1, { cusip: HAZEL, from: "2026-03-04" }),
      certificate("BIRCH", 1, { participant: "2002" }),
    ],
    inquiries: [
      ...["02", "03", "04", "05"].map((day) => inquiry(`2026-03-${day}`)),
      inquiry("2026-02-27", { date: "T-2" }),
      inquiry("2026-02-26", { date: "T" }),
      inquiry("2026-03-02", { participant: "2002", cusip: ACORN, userReference: "é\nA" }),
    ],
  });
  expect((await details(host, "AIMBIN")).map((row) => `${at(row, 44, 8)} ${at(row, 60, 13).trim()}`)).toEqual([
    "20260302 N",
    "20260303 FFIRST",
    "20260304 FFIRST",
    "20260304 FSECOND",
    "20260305 FSECOND",
  ]);
  expect((await details(host, "AIMBIN", "2002")).map((row) => at(row, 13, 6) + at(row, 61, 5))).toEqual([
    "??A   BIRCH",
  ]);
});
