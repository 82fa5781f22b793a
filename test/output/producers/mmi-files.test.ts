import fc from "fast-check";
import { expect, test } from "vitest";
import { at, record } from "../../support/records.js";
import { call, details, hostWith, nextDay, outputHeader, put } from "./state-files.js";

const CUSIPS = ["99000CBA2", "99000LCA1", "99000LCB9", "99000LCC7", "99000MDA8", "99000NEA5"];
const [FIRST = "", SECOND = "", THIRD = ""] = CUSIPS;

// Guide 13.06, section 3: the fields that it prints as Numeric, by position and length.
const NUMERIC = {
  214: 9,
  223: 15,
  238: 8,
  390: 8,
  398: 8,
  406: 8,
  414: 2,
  419: 3,
  571: 2,
  574: 1,
  575: 1,
  744: 8,
  797: 15,
};
const ZEROS = Object.fromEntries([
  ...Object.entries(NUMERIC).map(([position, length]) => [position, "0".repeat(length)]),
  ...[895, 916, 937, 958, 979, 1000].map((position) => [position, "0".repeat(17)]),
]);
const NO_FEATURES = Object.fromEntries(
  [62, 97, 98, 102, 103, 104, 105, 145, 200, 208, 210, 211, 212, 213, 812, 1021].map((position) => [position, "N"]),
);
const master = (...fields: Record<number, string>[]) =>
  record(
    1200,
    outputHeader("MMIECM"),
    ZEROS,
    NO_FEATURES,
    { 27: "M", 51: "F", 99: "USD", 736: "US", 743: "B" },
    ...fields,
  );

const masterOf = async (...securities: object[]) => details(await hostWith({ securities }), "MMIECM");
const changes = (rows: string[]) => rows.map((row) => `${at(row, 27, 1)} ${at(row, 53, 9)}`);

test("an issue type and a maturity are enough for a whole MMIECM record", async () => {
  const description = "WILLOW FUNDING PROGRAM SERIES B";
  expect(await masterOf({ cusip: FIRST, description, mmi: { issue: "525", maturity: "2026-04-07" } })).toEqual([
    master(
      { 28: "525", 31: "WILLOW FUNDING PROGR", 52: "D", 53: FIRST, 71: "20260407", 79: "000100000", 88: "000001000" },
      { 106: "Y", 116: "01", 207: "B", 576: "WILL", 580: "WILLOW FUNDING PROGRAM" },
    ),
  ]);
});

test("a medium-term note shows its own terms and its first half-year's payment", async () => {
  const mmi = {
    issue: "530",
    issued: "2025-08-31",
    maturity: "2028-08-31",
    rate: "4.875",
    issuer: "YEW CO",
    acronym: "YF",
  };
  expect(await masterOf({ cusip: FIRST, description: "YEW MTN", minimum: 5000, increment: 500, mmi })).toEqual([
    master(
      {
        28: "530",
        31: "YEW MTN",
        52: "P",
        53: FIRST,
        63: "20250831",
        71: "20280831",
        79: "000005000",
        88: "000000500",
      },
      { 106: "Y", 107: "004875000", 116: "02", 118: "M", 119: "006", 122: "0228", 126: "T", 127: "P", 136: "015" },
      // February 28 is a Saturday.
      { 139: "C", 140: "B", 207: "J", 223: "000000024375000", 238: "20260302", 576: "YF", 580: "YEW CO" },
    ),
  ]);
});

test.each([
  // 1,000 x 3.6% x 216 / 360, due on Columbus Day.
  [
    "at maturity",
    { issue: "330", issued: "2026-03-10", maturity: "2026-10-12", rate: "3.6" },
    "00000002160000020261013",
  ],
  [
    "at maturity, rounded",
    { issue: "504", issued: "2026-03-10", maturity: "2026-03-11", rate: "6" },
    "00000000016666720260311",
  ],
  [
    "by a note that matures early",
    { issue: "531", issued: "2026-01-30", maturity: "2026-03-31", rate: "6" },
    "00000001000000020260331",
  ],
  ["never, at a discount", { issue: "560", issued: "2026-03-10", maturity: "2026-06-10", rate: "4" }, "0".repeat(23)],
])("income per thousand dollars is paid %s", async (_, mmi, amountAndDate) => {
  const [row] = await masterOf({ cusip: FIRST, mmi });
  expect(at(row, 223, 23)).toBe(amountAndDate);
});

test("the most extreme terms that a scenario allows still make records", async () => {
  const terms = { issued: "0001-01-01", maturity: "9999-12-31", rate: "999.999999" };
  const rows = await masterOf(
    { cusip: FIRST, description: "~".repeat(48), minimum: 999_999_999, mmi: { issue: "504", ...terms } },
    { cusip: SECOND, mmi: { issue: "530", ...terms } },
    { cusip: THIRD, mmi: { issue: "999" } },
  );
  expect(rows.map((row) => [row.length, at(row, 28, 3), at(row, 207, 1)])).toEqual([
    [1200, "504", "A"],
    [1200, "530", "J"],
    [1200, "999", " "],
  ]);
});

test("a maturity before the day of issue is refused", async () => {
  const host = await hostWith({});
  for (const [issued, maturity] of [
    ["2026-03-10", "2026-03-09"],
    ["T+10", "T+9"],
  ]) {
    const response = await call(host, "state/securities", [{ cusip: FIRST, mmi: { issue: "525", issued, maturity } }]);
    expect(await response.text()).toMatch(/mmi\.maturity.*is before issued/);
  }
});

test("an MMI security added through the API is an add in the next MMIECU alone", async () => {
  const host = await hostWith({ securities: [{ cusip: FIRST, mmi: { issue: "502" } }] });
  await put(host, "securities", [{ cusip: SECOND, mmi: { issue: "525", maturity: "2026-06-01" } }, { cusip: THIRD }]);
  expect(await details(host, "MMIECU")).toEqual([]);
  await nextDay(host);
  const [, added] = await details(host, "MMIECM");
  expect(await details(host, "MMIECU")).toEqual([`*PMMIECU0101${" ".repeat(14)}A${added?.slice(27)}`]);
  await nextDay(host);
  expect(await details(host, "MMIECU")).toEqual([]);
});

test("MMIECU adds paper for its day of issue and deletes it after its maturity", async () => {
  const mmi = { issue: "525", issued: "2026-03-11", maturity: "2026-03-13" };
  const host = await hostWith({ securities: [{ cusip: FIRST, mmi }] });
  const days = [];
  for (let day = 0; day < 5; day++) {
    days.push(changes(await details(host, "MMIECU")));
    await nextDay(host);
  }
  expect(days).toEqual([[], [`A ${FIRST}`], [], [], [`D ${FIRST}`]]);
});

test("a change is an update only if the record shows it", async () => {
  const paper = (cusip: string, rate: string, more: object = {}) => ({ cusip, mmi: { issue: "525", rate }, ...more });
  const host = await hostWith({ securities: [FIRST, SECOND, THIRD].map((cusip) => paper(cusip, "4.5")) });
  await put(host, "securities", [
    paper(FIRST, "4.50", { chilled: true }),
    paper(SECOND, "4.6"),
    paper(THIRD, "9", { eligible: false }),
  ]);
  await nextDay(host);
  const rows = await details(host, "MMIECU");
  expect(changes(rows)).toEqual([`U ${SECOND}`, `D ${THIRD}`]);
  expect(rows.map((row) => at(row, 107, 9))).toEqual(["004600000", "004500000"]);
});

test("MMIECU is exactly the difference between one day's MMIECM and the next", async () => {
  const security = fc.record({
    cusip: fc.constantFrom(...CUSIPS),
    eligible: fc.constantFrom(true, true, true, false),
    mmi: fc.option(
      fc.record({ issue: fc.constantFrom("525", "530"), maturity: fc.constantFrom("2026-03-18", "2027-01-04") }),
      { nil: undefined },
    ),
  });
  const days = fc.sample(fc.uniqueArray(security, { selector: ({ cusip }) => cusip }), { seed: 4, numRuns: 20 });
  const host = await hostWith({});
  const copy = new Map<string, string>();
  const seen = new Set<string>();
  for (const securities of days) {
    if (securities.length > 0) await put(host, "securities", securities);
    await nextDay(host);
    for (const row of await details(host, "MMIECU")) {
      const [action, cusip] = [at(row, 27, 1), at(row, 53, 9)];
      seen.add(action);
      expect(copy.has(cusip)).toBe(action !== "A");
      if (action === "D") copy.delete(cusip);
      else copy.set(cusip, row.slice(27));
    }
    expect(copy).toEqual(new Map((await details(host, "MMIECM")).map((row) => [at(row, 53, 9), row.slice(27)])));
  }
  expect([...seen].sort()).toEqual(["A", "D", "U"]);
});
