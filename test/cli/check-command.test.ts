import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NOW } from "../support/host.js";
import { lines, overwrite, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";
import { shell } from "../tools/shell.js";

const records = transmission([tender("VH", 100)]);
const FILES = {
  "good.txt": lines(records),
  "stripped.txt": lines(transmission([tender("VH", 0)]).map((text) => text.trimEnd())),
  "marked.txt": Buffer.from(`\ufeff${lines(records)}`),
};
const linesOf = (text: string) => text.trimEnd().split("\n");
const jsonLines = (text: string) => linesOf(text).map((line) => JSON.parse(line));

test("a folder is checked to its last file, with a JUnit case for each", async () => {
  const script = `mkdir -p out/late; mv good.txt out/; mv stripped.txt out/late/; cp examples/tenders.csv out/
    echo hello > out/junk.txt; touch out/README.md out/.keep; ccfsim check out --junit report.xml`;
  const { status, stdout, cwd } = await shell(script, FILES);
  expect(status).toBe(2);
  expect(linesOf(stdout).slice(-3)).toEqual([
    expect.stringMatching(/^Skipped out\/README.md/),
    "4 files: 2 passed, 1 failed, 1 could not be read.",
    expect.stringMatching(/^State was not checked/),
  ]);
  expect(stdout).toMatch(/== out\/late\/stripped.txt\nWarning: Trailing blanks.*\nRecord 2\n/);
  const report = readFileSync(join(cwd, "report.xml"), "utf8");
  expect(report).toContain('<testsuites tests="4" failures="1" errors="1">');
  expect(report).toMatch(/name="out\/late\/stripped.txt"[^>]*><failure type="X"/);
});

test("a warning fails only when asked", async () => {
  const { stdout } = await shell(
    'for flag in "" --fail-on-warning; do ccfsim check RTP5 good.txt marked.txt $flag > /dev/null && echo 0 || echo $?; done',
    FILES,
  );
  expect(stdout).toBe("0\n1\n");
});

test("each file meets the scenario as it starts, so two may share a transmission ID", async () => {
  const { status, stdout } = await shell(`ccfsim check good.txt marked.txt --scenario demo --now ${NOW} --json`, FILES);
  expect(jsonLines(stdout)).toMatchObject([
    { file: "good.txt", outcome: "accepted", stateChecked: true },
    { file: "marked.txt", outcome: "accepted", stateChecked: true },
  ]);
  expect(status).toBe(0);
});

test("a wrong check digit fails with no scenario", async () => {
  const wrong = lines(records.map((text) => text.replace(TARGET, overwrite(TARGET, 9, "0"))));
  const { status, stdout } = await shell("ccfsim check RTP5 - --json < wrong.txt", { "wrong.txt": wrong });
  expect(JSON.parse(stdout)).toMatchObject({
    function: "RTP5",
    code: "X",
    stateChecked: false,
    errors: [{ field: "target" }],
  });
  expect(status).toBe(1);
});

test("a scenario's warning is printed like any other", async () => {
  const { stderr } = await shell("touch empty.yaml; ccfsim check good.txt --scenario empty.yaml", FILES);
  expect(stderr).toBe("ccfsim: warning: empty.yaml is empty, so the host has no signons and nobody can log on.\n");
});

test("finding no file is a mistake, and replaces an older report", async () => {
  const { status, stderr, cwd } = await shell("mkdir out; ccfsim check out --junit report.xml", {
    "report.xml": "old",
  });
  expect([status, stderr]).toEqual([2, "ccfsim: The folder out has no file to check.\n"]);
  expect(readFileSync(join(cwd, "report.xml"), "utf8")).toContain('errors="1"');
});

test.each([
  ["check good.txt --junit ./good.txt", "Cannot write ./good.txt: it is a file to check."],
  ["check gone.txt --junit gone.txt", "Cannot write gone.txt: it is a file to check."],
  ["check good.txt --junit link.txt", "Cannot write link.txt: it is a file to check."],
  ["send RTP5 good.txt --reply link.txt", "Cannot write link.txt: it is the file to send."],
  ["test good.txt --html link.txt", "Cannot write link.txt: it is a suite to run."],
  ["send RTP5 marked.txt --junit good.txt --reply ./good.txt", "--junit and --reply name the same file."],
])("%s is refused, and the file stays", async (command, cause) => {
  const { status, stderr, cwd } = await shell(`ln -s good.txt link.txt; ccfsim ${command}`, FILES);
  expect([status, stderr]).toEqual([2, `ccfsim: ${cause}\n`]);
  expect(readFileSync(join(cwd, "good.txt"))).toEqual(FILES["good.txt"]);
});
