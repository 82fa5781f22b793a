import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findSuites } from "../../src/suites/reading/find-suites.js";
import { ccfsim } from "../support/programs.js";
import { folderWith, oneTest, readSuiteText, SEND } from "./suite-files.js";

const RUN = "run: exit 0";

test.each([
  ["expect: {}", "checks nothing"],
  ["expect:", "a step needs one of"],
  ["expect: { state: [] }", "checks nothing"],
  ["expect: { clock: {} }", "checks nothing"],
  ["expect: { inOrder: true, journal: [{ kind: fault }] }", "has nothing to order"],
  ["expect: { journal: [{ function: RPT5, count: 0 }] }", 'did you mean "RTP5"'],
  ["expect: { journal: [{ function: RTP5, error: AAAH9AAX, count: 0 }] }", 'no RTP5 error "AAAH9AAX"'],
  ["expect: { journal: [{ code: 999 }] }", 'no code "999"'],
  ["expect: { journal: [{ count: 1, atLeast: 1 }] }", "cannot go with count"],
  ["expect: { sent: [{ function: ELPA }] }", 'no input function "ELPA"'],
  ["expect: { sent: [{ function: RTP5, where: { quantty: 1 }, count: 0 }] }", 'did you mean "quantity"'],
  ["expect: { sent: [{ function: RTP5, where: { quantity: } }] }", "quantity: has no value"],
  ["expect: { journal: [{ function: RTP5, count: }] }", "count: has no value"],
  ["expect: { file: [{ function: RTP5 }] }", 'no output function "RTP5"'],
  ["expect: { file: [{ function: ELPA, layout: other }] }", 'no ELPA layout "other"'],
  ["expect: { file: [{ function: ELPA, signon: 2009 }] }", "no signon 00002009"],
  ["expect: { state: [{ collection: securities, where: { mmi.rat: 1 }, count: 0 }] }", 'did you mean "rate"'],
  ["expect: { state: [{ collection: positions, where: { quantity: many }, count: 0 }] }", "is not a whole number"],
  ["{ ifExit: 0, expect: { journal: [{}] } }", "needs a run step before it"],
  ["expect: { exitCode: 3, journal: [{}] }", "put `exit` beside `run`"],
  ["expct: { journal: [{}] }", 'did you mean "expect"'],
  ["{ run: x, expect: { journal: [{}] } }", "cannot share a step"],
  ["{ run: x, exit: 256 }", "an exit code from 0 to 255"],
  ["{ run: x, timout: 5 }", 'did you mean "timeout"'],
  ['run: " "', "is not some text"],
  ["clock: 2026-03-09T10:00", "cannot go back"],
  ["clock: noon", "is not an ISO time"],
  ["clock: { by: 2 hours }", "is not an ISO duration"],
  ["clock: { by: PT1H, businessDays: 1 }", "needs one of by and businessDays"],
  ["send: { function: RTP5 }", "needs one of file and rows"],
  ["send: { function: RTP5, file: gone.csv }", "Cannot read gone.csv"],
  ["send: { function: RTP6, file: tender.csv }", 'did you mean "RTP'],
  ["send: { function: RTP5, rows: [{ quantity: many }] }", "many"],
  ["put: {}", "has no rows"],
  ["put: { position: [] }", 'did you mean "positions"'],
  ["put: { positions: [{ participant: 2999, cusip: 99000A109, quantity: 1 }] }", "is not in participants"],
  ["fault: { effect: { cf2err: 999 } }", "there is no 999"],
])("the step %s is a mistake on its line", (step, words) => {
  const read = () => readSuiteText(oneTest(step, RUN));
  expect(read).toThrow(/has a mistake:\n.*a\.ccf\.yaml:5: /);
  expect(read).toThrow(words);
});

test.each([
  ["", "is empty"],
  ["tests: []", "needs a test"],
  [`format: 2\n${oneTest(RUN)}`, /:1: format: .*a newer ccfsim/],
  [`signon: 2009\n${oneTest(RUN)}`, /:1: signon: the scenario has no signon/],
  [`scenario: gone.yaml\n${oneTest(RUN)}`, /:1: scenario: Cannot read/],
  [`scenario:\n  signons:\n    - { id: 2001 }\n${oneTest(RUN)}`, /:3: scenario.signons\[0\].password: is required/],
  [oneTest(SEND), /:4: .*checks nothing/],
  [`${oneTest(RUN)}  - { name: One, steps: [run: x] }`, /:6: .*an earlier test has this name/],
])("a suite's own mistake is placed: %j", (text, words) => {
  expect(() => readSuiteText(text)).toThrow(words);
});

test("suites are found below a folder, once each and in order", () => {
  const names = ["b.ccf.yaml", "a/c.ccf.yml", "node_modules/d.ccf.yaml", "e.yaml"];
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ""])));
  expect(findSuites([folder, join(folder, "b.ccf.yaml")])).toEqual([join(folder, names[1]), join(folder, names[0])]);
});

test("the mistakes of all files come before anything runs, and replace an older report", async () => {
  const cwd = folderWith({
    "a.ccf.yaml": oneTest("run: touch ran"),
    "b.ccf.yaml": oneTest("expect: {}", "clock: noon"),
    "c.ccf.yaml": "tests: []",
    "report.xml": "passed",
  });
  const { status, stderr } = await ccfsim(["test", "--junit", "report.xml"], { cwd });
  expect(status).toBe(2);
  expect(stderr.match(/\w\.ccf\.yaml:\d/g)).toEqual(["b.ccf.yaml:5", "b.ccf.yaml:6", "c.ccf.yaml:1"]);
  expect(existsSync(join(cwd, "ran"))).toBe(false);
  expect(readFileSync(join(cwd, "report.xml"), "utf8")).toContain('errors="1"');
});

test.each([
  ["test empty", "No test was found"],
  ["test --grep other", "No test was found"],
  ["test --junit a.ccf.yaml", "that is a suite's name"],
  ["test --jobs 2 --sftp-port 2222", "cannot share a fixed port"],
  ["certify RTP5 --run x --signon 2009", "has no signon"],
])("`ccfsim %s` exits 2", async (line, words) => {
  const cwd = folderWith({ "a.ccf.yaml": oneTest(RUN), "empty/notes.txt": "" });
  expect(await ccfsim(line.split(" "), { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
