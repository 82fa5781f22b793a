import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runSuites } from "../../src/suites/running/run-suites.js";
import { ccfsim } from "../support/programs.js";
import { EXAMPLE, readSuiteText, said } from "./suite-files.js";

test("the example passes as it stands, in plain lines", async () => {
  const { status, stdout, stderr } = await ccfsim(["test", "examples/suites"]);
  expect(stdout.replace(/in [\d.]+ s/, "in 1 s")).toBe(
    [
      "examples/suites/tenders.ccf.yaml",
      "  ok    A file whose answer was lost is applied once",
      "  ok    A tender after the cutoff fails the job",
      "  ok    Tendered shares are under the contra in the next morning's balances",
      "\n3 passed, 0 failed, in 1 s.\n",
    ].join("\n"),
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

const text = readFileSync(EXAMPLE, "utf8");

test.each([
  [0, "participant: 2001", "participant: 2002", "participant is 00002001, not 2002"],
  [0, "2001, quantity: 2000", "2001, quantity: 2001", "quantity is 2000, not 2001"],
  [0, "DESK }, count: 1", "DESK }, count: 2", "and found 1."],
  [0, "functionType: VH", "functionType: VP", "functionType is VH, not VP"],
  [0, "REORG DESK", "BACK OFFICE", 'contactName is "REORG DESK", not "BACK OFFICE"'],
  [1, "exit: nonzero", "exit: 0", "Expected exit code 0, and the program exited with 1."],
  [1, "AAAH9AAL", "CAAY9ACA", "error is AAAH9AAL, not CAAY9ACA"],
  [2, "cusip: 99000A992", "cusip: 99000B990", "cusip is 99000A992, not 99000B990"],
  [2, "992, quantity: 2000", "992, quantity: 2500", "quantity is 2000, not 2500"],
  [2, "992, quantity: 2000 }, count: 1", "992, quantity: 2000 }, count: 0", "and found 1."],
])("test %i with %s changed to %s fails at that line, with what was found", async (index, before, after, found) => {
  const suite = readSuiteText(text.replace(before, after));
  const [{ tests }] = await runSuites([{ ...suite, tests: [suite.tests[index]] }]);
  const line = text.slice(0, text.indexOf(before)).split("\n").length;
  expect(tests[0].failures.map(({ place }) => place)).toEqual([{ line, text: expect.stringContaining(after) }]);
  expect(said(tests[0])).toContain(found);
});
