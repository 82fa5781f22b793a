import { renameSync } from "node:fs";
import { delimiter } from "node:path";
import pino from "pino";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { SCENARIO, testHost } from "../support/host.js";
import { ccfsim } from "../support/programs.js";
import { EXAMPLES, folderOf, functionFile, ownFunction } from "./function-folder.js";

const NOTE = [{ length: 1, name: "note", type: "text" }];

test("the flag can be repeated, and the variable can list folders or name one with the delimiter in it", async () => {
  const own = ownFunction({}, NOTE);
  const both = /HOLDNG[\s\S]*MINE/;
  expect((await ccfsim(["functions", "--functions", own, "--functions", EXAMPLES])).stdout).toMatch(both);
  const withVariable = (value: string) => ccfsim(["functions"], { env: { CCFSIM_FUNCTIONS: value } });
  expect((await withVariable(own + delimiter + EXAMPLES)).stdout).toMatch(both);
  const odd = `${folderOf({})}/a${delimiter}b`;
  renameSync(own, odd);
  expect((await withVariable(odd)).stdout).toContain("MINE");
});

test("a command warns about a folder with nothing to read and a file that an editor renamed", async () => {
  const { status, stderr } = await ccfsim(["functions", "--functions", folderOf({ "late.yaml.txt": "" })]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/adds nothing[\s\S]*late\.yaml\.txt/)]);
});

test("a later folder's function counts, with a warning, but two in one folder are a mistake", () => {
  const [first, second] = ["First", "Second"].map((title) => ownFunction({ title }, NOTE));
  const catalog = loadCatalog([first, second]);
  expect([catalog.named("MINE").title, catalog.warnings]).toEqual(["Second", [expect.stringContaining(first)]]);
  expect(loadCatalog([first, `${first}/`]).warnings).toEqual([]);
  const file = functionFile({}, NOTE);
  expect(() => loadCatalog(folderOf({ "a.yaml": file, "b.yaml": file }))).toThrow("MINE is also in");
});

test("mdhName on an output is a warning and opens nothing, and a signon may still list it", async () => {
  const scenario = { ...SCENARIO, signons: [{ ...SCENARIO.signons[0], functions: ["MIN1"] }] };
  const functions = [EXAMPLES, ownFunction({ mdhName: "MIN1" }, NOTE)];
  const warnings: string[] = [];
  const logger = pino({ level: "warn" }, { write: (line) => warnings.push(JSON.parse(line).msg) });
  const host = await testHost({ scenario, functions, logger });
  expect(warnings).toEqual([
    expect.stringMatching(/mine.yaml:\d+: functions\[0\].mdhName does nothing.*mailbox: true/),
  ]);
  expect(host.functions.get("MINE").mdhName).toBeUndefined();
});
