import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { csvOf, loginTo, ROW } from "../client/rows.js";
import { position, scratchFolder, testHost } from "../support/host.js";
import { CLI, ccfsim, needsPrograms, run } from "../support/programs.js";
import { lines, readReply, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";

const send = (host, input, args = [], env = {}) =>
  ccfsim(["send", "RTP5", "-", ...args], { input, env: loginTo(host, env) });

test("a reject exits with 1, and is in the JSON, the JUnit report and the saved reply, as text", async (context) => {
  needsPrograms(context, "python3");
  const [junit, reply] = ["report.xml", "reply.txt"].map((name) => join(scratchFolder(), name));
  const file = lines([tender(), tender("VH", 100, { 29: '<\x1b"' })]);
  const { status, stdout } = await send(await testHost(), file, ["--json", "--junit", junit, "--reply", reply]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ outcome: "partial", errors: [{ record: 3, row: 2, value: '<\x1b"' }] });
  expect(readReply(readFileSync(reply))).toMatchObject({ code: "X", areas: ["GACA9AAE"] });
  const failures =
    "import sys, xml.etree.ElementTree as x; [print(f.get('type'), f.text) for f in x.parse(sys.argv[1]).iter('failure')]";
  expect((await run("python3", ["-c", failures, junit])).stdout).toMatch(
    /^X .*\n+GACA9AAE Record 3[\s\S]*Value: "<\\x1b""/,
  );
});

test("a whole file brings its own signon and password", async () => {
  const nothing = { CCFSIM_SIGNON: "", CCFSIM_PASSWORD: "" };
  const result = await send(await testHost(), lines(transmission([tender()], { id: 12 })), [], nothing);
  expect(result).toMatchObject({ status: 0, stdout: "RTP5 transmission 012: 1 detail accepted.\n", stderr: "" });
});

test.each([
  ["a ruined cell", csvOf(ROW, { ...ROW, target: "9.9E+08" }), [], {}, 2, /row 3, column C \(target\)/],
  ["no password", csvOf(ROW), [], { CCFSIM_PASSWORD: "" }, 2, /Set CCFSIM_PASSWORD/],
  ["a report that cannot be written", csvOf(ROW), ["--junit", "nowhere/report.xml"], {}, 2, /Cannot write nowhere/],
  ["a wrong password", csvOf(ROW), [], { CCFSIM_PASSWORD: "WRONG" }, 3, /refused the logon/],
  ["another host key", csvOf(ROW), ["--host-key", `SHA256:${"A".repeat(43)}`], {}, 3, /Nothing was sent/],
])("with %s nothing is applied, and the message says why", async (_, input, args, env, status, message) => {
  const host = await testHost();
  expect(await send(host, input, args, env)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(await position(host, TARGET)).toBe(50_000);
});

test("with no host it exits with 3, and replaces an older report", async () => {
  const host = await testHost();
  await host.stop();
  const junit = join(scratchFolder(), "report.xml");
  writeFileSync(junit, "an older report");
  expect(await send(host, csvOf(ROW), ["--junit", junit])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("nothing listens"),
  });
  expect(readFileSync(junit, "utf8")).toContain('errors="1"');
});

const ON_A_TERMINAL = `
import os, pty, sys
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[1], sys.argv[1:])
try:
    while shown := os.read(terminal, 4096):
        sys.stdout.buffer.write(shown)
        if shown.endswith(b"00002001: "): os.write(terminal, b"ALDER1\\r")
except OSError: pass
`;

test("on a terminal the password is asked for and not shown, and a long wait shows progress", async (context) => {
  needsPrograms(context, "python3");
  const host = await testHost();
  await host.faults.add({ effect: { delayMs: 1500 } });
  const file = join(scratchFolder(), "tenders.csv");
  writeFileSync(file, csvOf(ROW));
  const env = loginTo(host, { CCFSIM_PASSWORD: "" });
  const { stdout } = await run("python3", ["-c", ON_A_TERMINAL, process.execPath, CLI, "send", "RTP5", file], { env });
  expect(stdout).toMatch(/^Password for 00002001: [\s\S]*Waiting for the host[\s\S]*1 detail accepted/);
  expect(stdout).not.toContain("ALDER1");
});
