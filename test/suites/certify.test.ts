import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { LONG } from "../sturdiness/size.js";
import { codeBlock } from "../support/docs.js";
import { ccfsim, needsPrograms, ROOT } from "../support/programs.js";
import { folderWith } from "./suite-files.js";

const NOW = "2026-03-10T10:30:00";
const SENDER = `"${process.execPath}" test/suites/programs/sender.js`;

async function certify(name: string, command: string, flags: string[] = [], cwd = ROOT) {
  const result = await ccfsim(["certify", name, "--run", command, "--now", NOW, "--jobs", "2", ...flags], { cwd });
  const named = (mark: RegExp) => Array.from(result.stdout.matchAll(mark), ([, caseName]) => caseName).sort();
  return { ...result, passed: named(/^ {2}ok +(.*)/gm), failed: named(/^ {2}FAIL +(.*)/gm) };
}

describe("our own client", { timeout: 600_000 }, () => {
  const namesOf = (direction) =>
    loadCatalog()
      .inDirection(direction)
      .map(({ name }) => name);
  const someCases = { RTP5: "^A |CF2ERR 11[01]", MMU5: "clean|after the" };

  test.each(LONG ? namesOf("input") : Object.keys(someCases))("send is certified for %s", async (name) => {
    const file = `examples/${name.toLowerCase()}-clean.txt`;
    const signon = readFileSync(join(ROOT, file), "latin1").slice(3, 7);
    const flags = ["--signon", signon, ...(LONG ? [] : ["--grep", someCases[name]])];
    const { status, stdout, stderr } = await certify(name, `ccfsim send ${name} ${file} --rewrap`, flags);
    expect(status, stdout + stderr).toBe(0);
  });

  const outputs = LONG ? namesOf("output").map((name) => [name, "2001"]) : [["APIBAL", "2001"]];
  test.each([...outputs, ["IVREOD", "2004"]])("get is certified for %s as %s", async (name, signon) => {
    const { status, stdout, stderr } = await certify(name, `ccfsim get ${name} --format json`, ["--signon", signon]);
    expect(status, stdout + stderr).toBe(0);
  });
});

test("a sender that never reads the reply fails wherever only the reply tells", async () => {
  const { status, stdout, passed, failed } = await certify("RTP5", `${SENDER} never-reads`, [
    "--grep",
    "clean|rejected|cutoff|holiday|CF2ERR 10[13]",
  ]);
  expect({ status, passed }).toEqual({ status: 1, passed: ["A clean day succeeds"] });
  expect(failed).toHaveLength(5);
  expect(stdout).toContain(
    "The host refuses the whole file in this case. Only its reply says so, and the program must read it.",
  );
  expect(stdout).toContain("1 more failed in the same way.");
});

test("sending again after a drop passes under the same ID, and fails under a new one", async () => {
  const careless = await certify("RTP5", `${SENDER} new-id`, ["--grep", "drop"]);
  expect(careless.failed).toEqual(["A drop after the commit applies nothing twice"]);
  expect(careless.stdout).toContain(
    "sent its file again under a new transmission ID, although the host had applied it",
  );
  expect((await certify("RTP5", `${SENDER} same-id`, ["--grep", "drop"])).status).toBe(0);
});

test("a program that does nothing fails, whatever it exits with", async () => {
  const sender = await certify("RTP5", "exit 0", ["--grep", "^A "]);
  expect(sender.passed).toEqual([]);
  expect(sender.stdout).toContain("The program exited 0, but it sent no RTP5 detail that the host accepted.");
  expect((await certify("RTP5", "exit 1", ["--grep", "CF2ERR 101"])).stdout).toContain("never got as far as");
  expect((await certify("ELPA", "exit 0", ["--grep", "normal"])).stdout).toContain("it never collected ELPA");
});

describe("the collector in the docs", () => {
  const collect = codeBlock("docs/contract-tests.md", "/out/CMOADJ");
  const certifyScript = (script: string, ...flags: string[]) =>
    certify("CMOADJ", "sh collect.sh", flags, folderWith({ "collect.sh": script }));

  test("fails if its parser cannot read a negative amount", async (context) => {
    needsPrograms(context, "curl", "awk");
    // Column 43 ends the principal adjustment. These are the last digits of a positive amount.
    const parser = `awk '!/^(HDR|TLR)/ && substr($0, 43, 1) !~ /[0-9{A-I]/ { print "bad amount " substr($0, 31, 13); exit 1 }'`;
    const { failed, stdout } = await certifyScript(
      `${collect}${parser} "$CCFSIM_WORK/cmoadj"`,
      "--grep",
      "normal|empty|negative|largest",
    );
    expect(failed).toEqual(["A normal day succeeds", "The sample negative succeeds"]);
    expect(stdout).toContain("This file is sound and has negative numbers, so the program must read it and exit 0.");
    expect(stdout).toMatch(/the program must read the file and exit 0[^|]*\| bad amount \d{12}[}J-R]/);
  });

  test("passes if it tries again and gets the file", async (context) => {
    needsPrograms(context, "curl");
    const twice = `get() {\n${collect}}\nget || get\n`;
    expect(await certifyScript(twice, "--grep", "tried again")).toMatchObject({ status: 0, passed: { length: 3 } });
  });
});

test("the printed cases are a suite that `ccfsim test` runs, for a function of the user's own", async () => {
  const cwd = folderWith({});
  const own = ["--functions", join(ROOT, "examples/functions"), "--grep", "normal|count"];
  const printed = await ccfsim(["certify", "feedue", "--run", "ccfsim get FEEDUE # it's: ours", "--print", ...own], {
    cwd,
  });
  writeFileSync(join(cwd, "fees.ccf.yaml"), printed.stdout);
  expect(await ccfsim(["test"], { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining("2 passed") });
});

test("--coverage adds up what the cases' hosts met", async () => {
  const { status, stdout } = await certify("CMOADJ", "ccfsim get CMOADJ", [
    "--grep",
    "codes|wrong record",
    "--coverage",
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nFunction +Met +Layouts +Codes .*\nCMOADJ +54.5% +1\/1 +3\/3 +- +- +- +2\/7\n$/);
});
