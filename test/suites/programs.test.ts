import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { runSuites } from "../../src/suites/running/run-suites.js";
import { CLI, needsPrograms } from "../support/programs.js";
import { folderWith, oneTest, readSuiteText, runSteps, SEND, said } from "./suite-files.js";

/** An orphan stays a zombie where nothing reaps it, as in some containers. */
const isRunning = (pid: string) =>
  /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid.trim()]).stdout.toString());

test("a program gets the host, the signon, the time and a folder that goes with the test", async () => {
  const { steps } = await runSteps("clock: { by: PT1H }", "run: env", 'run: ls -A "$CCFSIM_WORK"; ls');
  const env = Object.fromEntries(steps[1].output.split("\n").map((line) => line.split("=")));
  expect(env).toMatchObject({
    CCFSIM_HOST: "127.0.0.1",
    CCFSIM_MDH_PORT: expect.stringMatching(/^\d+$/),
    CCFSIM_URL: expect.stringMatching(/^http:\/\/127.0.0.1:\d+$/),
    CCFSIM_SIGNON: "2001",
    CCFSIM_HOST_KEY: expect.stringMatching(/^SHA256:/),
    CCFSIM_NOW: "2026-03-10T11:30:00-04:00",
  });
  expect(steps[2].output).toBe("a.ccf.yaml\ntender.csv");
  expect(existsSync(env.CCFSIM_WORK)).toBe(false);
});

test("a shell that leads to a sandbox does not lead a test's program there", async ({ onTestFinished }) => {
  vi.stubEnv("CCFSIM_USER_SUFFIX", "+job-7");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await runSteps('run: echo "2001$CCFSIM_USER_SUFFIX"')).steps[0].output).toBe("2001");
});

test("OpenSSH finds the host's keys in CCFSIM_KNOWN_HOSTS, at a port that is fixed", async (context) => {
  needsPrograms(context, "ssh-keygen");
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const sftpPort = probe.address().port;
  await once(probe.close(), "close");
  const find = `run: ssh-keygen -l -F '[127.0.0.1]:${sftpPort}' -f "$CCFSIM_KNOWN_HOSTS" | grep -F "$CCFSIM_HOST_KEY"`;
  const [{ tests }] = await runSuites([readSuiteText(oneTest(find))], { sftpPort });
  expect(tests[0].steps[0]).toMatchObject({ status: "passed", output: expect.stringContaining("ED25519") });
});

test.each([
  ["run: exit 3\nexit: 3", ""],
  ["run: exit 3", "5: Expected exit code 0, and the program exited with 3."],
  ["run: exit 0\nexit: nonzero", "6: Expected an exit code other than 0, and the program exited with 0."],
  ["run: kill -9 $$", "5: Expected exit code 0, and the program exited with 137."],
  ["run: ./no-such-job\nexit: nonzero", "5: The shell did not find the command (exit code 127)."],
])("%j gives %j", async (step, outcome) => {
  expect(said(await runSteps(step))).toBe(outcome);
});

test("ifExit picks the checks, and a test ends at its first failure", async () => {
  const never = "expect: { journal: [{ kind: fault }] }";
  const { steps } = await runSteps("run: exit 1\nexit: any", `${never}\nifExit: 0`, `${never}\nifExit: nonzero`, SEND);
  expect(steps.map(({ status }) => status)).toEqual(["passed", "skipped", "failed", "skipped"]);
});

test("a file to send can come from an earlier program, and is missed in words if it does not", async () => {
  const send = "send: { function: RTP5, file: made.csv }";
  expect(said(await runSteps("run: cp tender.csv made.csv", send, "expect: { sent: { function: RTP5 } }"))).toBe("");
  expect(said(await runSteps("run: exit 0", send))).toContain("6: Cannot read made.csv");
});

test("a program that hangs is ended with its children, even if they ignore being asked", async (context) => {
  needsPrograms(context, "ps");
  const result = await runSteps("run: trap '' TERM; sleep 60 & echo $!; wait\nexit: any\ntimeout: 1");
  expect(said(result)).toBe("7: The program was still running after 1 s, and was ended.");
  expect(result.steps[0].output).toMatch(/^\d+$/);
  await vi.waitFor(() => expect(isRunning(result.steps[0].output)).toBe(false));
});

test("a child in the background lives as long as its test", async (context) => {
  needsPrograms(context, "ps");
  const result = await runSteps(
    'run: sleep 60 & echo $! | tee "$CCFSIM_WORK/pid"',
    'run: kill -0 $(cat "$CCFSIM_WORK/pid")',
  );
  expect(said(result)).toBe("");
  await vi.waitFor(() => expect(isRunning(result.steps[0].output)).toBe(false));
});

test("an interrupted run ends its program, and says so in its report", async (context) => {
  needsPrograms(context, "ps");
  const cwd = folderWith({ "a.ccf.yaml": oneTest("run: sleep 60 & echo $! > new; mv new pid; wait") });
  const child = spawn(process.execPath, [CLI, "test", "--junit", "report.xml"], { cwd });
  const pid = await vi.waitFor(() => readFileSync(join(cwd, "pid"), "utf8"), { timeout: 30_000 });
  expect(isRunning(pid)).toBe(true);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(isRunning(pid)).toBe(false);
  expect(readFileSync(join(cwd, "report.xml"), "utf8")).toContain("The run was ended by SIGINT.");
});

test("only the end of endless output is kept, with no piece of a password", async () => {
  const { output } = (await runSteps("run: yes $CCFSIM_PASSWORD | head -c 49999999; echo; echo last")).steps[0];
  expect(output.length).toBeLessThan(17_000);
  expect(output).toMatch(/^\(\d{8} earlier bytes are left out\)\n[*\n]+last$/);
});

test("--jobs runs tests at once, each on its own host", async () => {
  const meeting = (own: string, other: string) => `
  - name: ${own}
    steps:
      - ${SEND}
      - { run: "touch ${own}; until test -e ${other}; do sleep 0.1; done", timeout: 20 }
      - expect: { sent: { function: RTP5, count: 1 } }`;
  const [{ tests }] = await runSuites([readSuiteText(`tests:${meeting("a", "b")}${meeting("b", "a")}`)], { jobs: 2 });
  expect(tests.map((result) => result.name + said(result))).toEqual(["a", "b"]);
});
