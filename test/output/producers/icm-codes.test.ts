import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/load-catalog.js";
import { scratchFolder } from "../../support/host.js";
import { at, record } from "../../support/records.js";
import { details, hostWith, outputHeader } from "./state-files.js";

const catalog = loadCatalog();
const distinct = (codes: string[]) => [...new Set(codes)].sort();
const rowOf = (rows: string[], code: string) => rows.find((row) => at(row, 27, 4) === code);

test("ICMFLD and ICMERR hold, once each, the codes that the input functions can return", async () => {
  const host = await hostWith({});
  const functions = await (await fetch(`${host.url}/api/functions`)).json();
  const errors = functions.flatMap((definition) => definition.errors);
  expect(distinct(errors.map((error) => error.fieldCode + error.errorCode)).length).toBeGreaterThanOrEqual(200);
  const codesIn = async (name: string) => (await details(host, name)).map((row) => at(row, 27, 4));
  expect(await codesIn("ICMFLD")).toEqual(distinct(errors.map((error) => error.fieldCode)));
  expect(await codesIn("ICMERR")).toEqual(distinct(errors.map((error) => error.errorCode)));
});

test("each of our codes has a written text that fits its field, and no text is left over", () => {
  const { fieldCodes = {}, errorCodes = {} } = catalog.named("ICMFLD").file;
  expect(Object.keys(fieldCodes).sort()).toEqual(distinct(catalog.allErrors.map((error) => error.fieldCode)));
  expect(Object.keys(errorCodes).sort()).toEqual(distinct(catalog.allErrors.map((error) => error.errorCode)));
  for (const text of Object.values(fieldCodes)) expect(text).toMatch(/^[ -~]{1,74}$/);
  for (const { text, short } of Object.values(errorCodes))
    expect(`${text}\n${short}`).toMatch(/^[ -~]{1,74}\n[ -~]{1,12}$/);
});

test("a code's record has its texts at the guide's positions", async () => {
  const host = await hostWith({});
  expect(rowOf(await details(host, "ICMFLD"), "GAAA")).toBe(
    record(104, outputHeader("ICMFLD"), { 27: "GAAA", 31: "CUSIP number" }),
  );
  expect(rowOf(await details(host, "ICMERR"), "9AAL")).toBe(
    record(128, outputHeader("ICMERR"), {
      27: "9AAL",
      31: "Received after the cutoff",
      105: "PAST CUTOFF",
      117: "1999-01-04",
    }),
  );
});

test("the codes of a user's function are there too, with texts written or derived", async () => {
  const functions = scratchFolder();
  writeFileSync(
    join(functions, "own.yaml"),
    `
functions:
  - { name: OWN5, direction: input, title: Our own, window: { opens: "06:00", closes: "16:00" } }
layouts:
  - name: detail
    length: 30
    header: true
    fields:
      - { at: 27, length: 2, name: branch, type: number, about: The branch office, edits: { numeric: XAAA9XXA } }
      - { at: 29, length: 2, name: desk, type: text, edits: { required: XAAB9XXB } }
errors:
  - { code: XAAA9XXA, text: "Not a branch – ${"x".repeat(80)}" }
  - { code: XAAB9XXB, text: The desk is blank }
  - { code: XAAC9AAF, text: The book is not numeric }
fieldCodes: { XAAB: Trading desk }
errorCodes: { 9XXB: { text: Left blank, short: EMPTY } }
`,
  );
  const host = await hostWith({}, { functions });
  const [fields, errors] = [await details(host, "ICMFLD"), await details(host, "ICMERR")];
  expect(["XAAA", "XAAB", "XAAC"].map((code) => at(rowOf(fields, code), 31, 74).trim())).toEqual([
    "The branch office",
    "Trading desk",
    "The book is not numeric",
  ]);
  expect(["9XXA", "9XXB", "9AAF"].map((code) => at(rowOf(errors, code), 31, 86))).toEqual([
    `${"Not a branch ? ".padEnd(74, "x")}NOT A BRANCH`,
    record(86, { 1: "Left blank", 75: "EMPTY" }),
    record(86, { 1: "Not numeric", 75: "NOT NUMERIC" }),
  ]);
});
