import { describe, expect, test } from "vitest";
import { post, testHost } from "../../support/host.js";
import { digits, ebcdic, fixed, lines, overwrite, record, transmission } from "../../support/records.js";
import { tender } from "../../support/tenders.js";
import { shell } from "../shell.js";

const adjustment = (i: number, changes: Record<number, string> = {}) =>
  record(240, { 1: "00002001S", 12: "99000A109", 22: "A20260310", 31: `${digits(i, 12)}A`, 146: `ID${i}` }, changes);

function cmoadj(details: string[], loaded = "03/10/2615:00:00") {
  const end = (identifier: string, sequence: string) =>
    record(240, {
      1: `${identifier}2001CMOADJCMOADJ03/10/26${loaded}0240${digits(details.length, 8)}0003`,
      75: sequence,
    });
  return [end("HDR", "000000"), ...details, end("TLR", "999999")];
}

const some = (...numbers: number[]) => numbers.map((i) => adjustment(i));
const diff = (a: string[], b: string[], flags = "") => shell(`ccfsim diff a b ${flags}`, { a: lines(a), b: lines(b) });

describe("two output files", () => {
  test("show the one changed field between ASCII lines and fixed EBCDIC, in a heap that could hold neither", async () => {
    const details = Array.from({ length: 100_000 }, (_, i) => adjustment(i));
    const changed = details.with(77_777, adjustment(77_777, { 43: "J" }));
    const files = { a: lines(cmoadj(details)), b: ebcdic(fixed(cmoadj(changed, "03/11/2609:12:13"), 240)) };
    expect(await shell("NODE_OPTIONS=--max-old-space-size=24 ccfsim diff a b", files)).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `Record 77779 (adjustment)
  principalAdjustment, columns 31-43: "7777.71" in A, "-7777.71" in B
Records: 1 changed, 0 only in A, 0 only in B, 100001 the same.
`,
    });
  }, 60_000);

  test("are the same if only ignored fields and the form of a sign differ", async () => {
    const other = [adjustment(1, { 43: "1", 156: "ELSE", 174: "WHERE" })];
    const flags = "--ignore accountInformation1 --ignore accountInformation2";
    expect(await diff(cmoadj(some(1)), cmoadj(other), flags)).toMatchObject({
      status: 0,
      stdout: "No differences in 3 records.\n",
    });
  });

  test("are matched out of order by --key, and repeated keys in turn", async () => {
    const b = [adjustment(4), adjustment(3, { 22: "O" }), adjustment(1), adjustment(1, { 9: "X" }), adjustment(1)];
    const { status, stdout } = await diff(cmoadj(some(1, 1, 1, 2, 3)), cmoadj(b), "--key idControlNumber");
    expect(status).toBe(1);
    expect(stdout).toBe(`Record 3 of A and 5 of B (adjustment)
  funds, column 9: "S" in A, "X" in B
Record 6 of A and 3 of B (adjustment)
  kind, column 22: "A" in A, "O" in B
Record 5 (adjustment) is only in A
Record 2 (adjustment) is only in B
Records: 2 changed, 1 only in A, 1 only in B, 4 the same.
`);
  });

  test("show no data with --no-values, and list no more than --max", async () => {
    const { stdout } = await diff(cmoadj(some(1, 2)), cmoadj(some(7, 8)), "--no-values --max 1");
    expect(stdout).toBe(`Record 2 (adjustment)
  principalAdjustment, columns 31-43: differs
  idControlNumber, columns 146-155: differs
Records: 2 changed, 0 only in A, 0 only in B, 2 the same. 1 more not listed; raise --max to see all.
`);
  });

  test("are compared by value across code pages and envelopes, packed fields and high-values included", async () => {
    const { status, stdout, stderr } = await shell(`
      ccfsim samples APIBAL --out a >/dev/null
      ccfsim samples APIBAL --out b --encoding cp1047 --framing rdw --envelope none >/dev/null
      ccfsim diff a/no-value.dat b/no-value.dat
      ccfsim diff a/awkward-text.dat b/awkward-text.dat --ebcdic cp1047
      ccfsim diff a/awkward-text.dat b/awkward-text.dat`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^(No differences in \d+ records?\.\n){2}Record/);
    expect(stdout).toContain('recordKey, columns 11-18: "[]^|!~{}" in A, "Ý¨¬|!~{}" in B');
    expect(stderr).toContain("A has the envelope ndm and B has none, so only the details are compared.");
  }, 60_000);

  test("are never called the same if both are damaged alike", async () => {
    const cut = cmoadj(some(1, 2)).slice(0, -1);
    expect(await diff(cut, cut)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("B: The file has no trailer"),
    });
  });

  test.for([
    ["--ignore cusp", 'these files have no field "cusp"; did you mean "cusip"'],
    ["--key recordCount", 'the details have no field "recordCount"'],
    ["--ebcdic cp500", "--ebcdic must be cp037 or cp1047"],
  ])("refuse %s", async ([flags, cause]) => {
    const file = cmoadj(some(1));
    expect(await diff(file, file, flags)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });
});

describe("two replies", () => {
  test("differ in their errors but not in their times, and are not compared with an output file", async () => {
    const host = await testHost();
    const a = await post(host, lines(transmission([tender(), tender("ZZ")])));
    const [summary, reject] = a.toString("latin1").split("\n");
    const b = ebcdic(fixed([overwrite(summary, 114, "11:22:33"), overwrite(reject, 243, "GAAA9ABB")], 274));
    const files = { a, b, c: lines(cmoadj([])) };
    const { stdout, stderr, status } = await shell("ccfsim diff a b --no-values || ccfsim diff a c", files);
    expect(stdout).toBe(`Record 2 (reject)
  errors: "EAA79AAE" in A, "EAA79AAE GAAA9ABB" in B
Records: 1 changed, 0 only in A, 0 only in B, 1 the same.
`);
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringContaining("a reply of RTP5 and the second is an output file of CMOADJ"),
    });
  });
});
