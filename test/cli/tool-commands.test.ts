import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { explain } from "../../src/tools/explain.js";
import { codeBlock } from "../support/docs.js";
import { ccfsim, run } from "../support/programs.js";
import { at, fixed, lines, linesOf, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import { shell } from "../tools/shell.js";

test("the commands of the docs run", async () => {
  const { status, stdout, stderr } = await shell(codeBlock("docs/tools.md", "ccfsim functions RTP5"));
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const shown of [
    /68-76 +quantity +number/,
    /3 details pass\.\n/,
    /cp037, lf/,
    /password +\*{6}\n/,
    /check digit/,
  ])
    expect(stdout).toMatch(shown);
  expect(stdout).not.toContain("ALDER1");
}, 120_000);

test("the library example of the docs prints what it says", async () => {
  const example = codeBlock("docs/tools.md", "recordCodec(");
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", example]);
  expect(stdout.trim().split("\n")).toEqual([...example.matchAll(/\/\/ (.*)/g)].map((match) => match[1]));
});

test("check names a reject's row, field, columns, value and fix", async () => {
  const input = "Tenders\nfunctionType,participant\n\nZZ,2001\n";
  const { status, stdout } = await ccfsim(["check", "RTP5", "-"], { input });
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Record 2 \(row 4 of your file\)\n {2}EAA79AAE .*\n.*functionType, columns 27-28\n.*"ZZ"\n +Fix: /,
  );
});

test("check warns of a slip, which --strict refuses", async () => {
  const input = lines(transmission([tender()]).map((text) => text.trimEnd()));
  expect(await ccfsim(["check", "-"], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Warning: Trailing blanks"),
  });
  const strict = await ccfsim(["check", "-", "--strict", "--json"], { input });
  expect([strict.status, JSON.parse(strict.stdout)]).toMatchObject([1, { outcome: "refused", code: "112" }]);
});

test("check judges the window against a scenario, and lists more than a thousand errors", async () => {
  const input = lines(transmission(Array(1200).fill(tender())));
  const { stdout } = await ccfsim(["check", "-", "--scenario", "demo", "--now", "2026-03-10T16:00", "--json"], {
    input,
  });
  const { code, errors } = JSON.parse(stdout);
  expect([code, errors.length, errors.at(-1)]).toMatchObject(["P", 1200, { record: 1201, errorCode: "9AAL" }]);
});

test("decode shows a cut-off file as far as it goes, harmlessly, and writes no file of it", async () => {
  const cut = fixed(transmission([tender("VH", 1, { 68: "1 2", 155: "\x1b[2J" })]), 234).subarray(0, -9);
  const { status, stdout, stderr, cwd } = await shell(
    "ccfsim decode cut --format text || ccfsim decode cut -o out.json",
    { cut },
  );
  expect(status).toBe(2);
  expect(stdout).toMatch(/quantity +"1 2000001" +<- is not numeric/);
  expect(stdout).not.toContain("\x1b");
  expect(stderr).toMatch(/Record 3.*stops 225 bytes into a fixed record/);
  expect(readdirSync(cwd).sort()).toEqual(["cut", "examples"]);
});

test("encode takes a masked password from the environment, and decode tells of a slip that is not kept", async () => {
  const clean = lines(transmission([tender()]));
  const script =
    "ccfsim decode marked -o out.json; ccfsim encode out.json || CCFSIM_PASSWORD=ALDER1 ccfsim encode out.json";
  const { bytes, stderr } = await shell(script, { marked: Buffer.concat([Buffer.from("\uFEFF"), clean]) });
  expect(bytes).toEqual(clean);
  expect(stderr).toMatch(/byte offset 0.*\n.*Set CCFSIM_PASSWORD/);
});

test("encode puts an envelope around a user's output function, and nothing around mistakes", async () => {
  const args =
    "encode FEEDUE - --functions examples/functions --envelope cf2 --signon 2001 --now 2026-03-10T07:00".split(" ");
  const [header, detail] = linesOf((await ccfsim(args, { input: "cusip,fee\n99000A109,(3.75)\n" })).bytes);
  expect([at(header, 1, 55), at(detail, 27, 18)]).toEqual([
    "HDR2001FEEDUEFEEDUE03/10/2603/10/2607:00:00004400000001",
    "99000A10900000037N",
  ]);
  expect(await ccfsim(args, { input: "fee\n1\nx\n" })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("row 3"),
  });
});

test.each([
  ["gaaa9aa1", ["error GAAA9AA1"]],
  ["9AA1 GAAA", ["error GAAA9AA1"]],
  ["DABB9ABDGABN9ADC        ", ["error DABB9ABD", "error GABN9ADC"]],
  ["GAAA", ["field code GAAA"]],
  ["9AAE", ["error code 9AAE"]],
  ["CF2ERR 111, x", ["CF2ERR 111", "CCFSUM X"]],
  [" ", ["CCFSUM BLANK"]],
])("explain reads %j", (query, expected) => {
  expect(explain(query, loadCatalog()).map(({ kind, code }) => `${kind} ${code}`)).toEqual(expected);
});

test("explain knows every error of every function, and suggests one for a slip", () => {
  const catalog = loadCatalog();
  for (const definition of catalog.inDirection("input")) {
    for (const { code, text } of catalog.errorsOf(definition)) {
      expect(explain(code, catalog, definition)[0].uses).toContainEqual(expect.objectContaining({ text }));
    }
  }
  expect(() => explain("GAAA9AA", catalog)).toThrow(/did you mean "GAAA9AA/);
});
