import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { position, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { ccfsim, FREE_PORTS, needsPrograms, run, serve } from "../support/programs.js";
import { lines, readReply, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";

function scenarioFile(text = JSON.stringify(SCENARIO)) {
  const file = join(scratchFolder(), "scenario.yaml");
  writeFileSync(file, text);
  return file;
}

test("the banner has the addresses, the demo signon, the time and a command that works", async (context) => {
  needsPrograms(context, "curl");
  const server = await serve([], { env: { CCFSIM_NOW: "2026-03-10T10:30", CCFSIM_STRICT: "false" } });
  await expect.poll(() => server.output().stdout).toContain("Try:");
  const { stdout } = server.output();
  for (const part of [
    `127.0.0.1:${server.ports.sftp}`,
    server.url,
    "00002001, password ALDER1",
    "Tuesday 2026-03-10T10:30:00-04:00, frozen",
  ]) {
    expect(stdout).toContain(part);
  }
  expect(readReply((await run("sh", ["-c", stdout.split("Try:")[1]])).bytes).areas).toEqual(["CAAY9ACA"]);
  expect((await server.stop()).status).toBe(0);
});

test.each(["SIGTERM", "SIGKILL"] as const)(
  "after %s a data folder still has positions, IDs, replies and the clock",
  async (signal) => {
    const args = ["--data", scratchFolder(), "--scenario", scenarioFile(), "--now", "2026-03-10T09:00"];
    const file = lines(transmission([tender()]));
    const before = await serve(args);
    const reply = await exchange(await sftpTo(before), file);
    await fetch(`${before.url}/api/clock/advance`, { method: "POST", body: '{"by":"PT1H"}' });
    await before.stop(signal);

    const after = await serve(args);
    const client = await sftpTo(after);
    expect(await client.get("/reply/RTP5/file.txt")).toEqual(reply);
    expect(readReply(await exchange(client, file)).code).toBe("111");
    expect(await position(after, TARGET)).toBe(49_900);
    expect(await (await fetch(`${after.url}/api/clock`)).json()).toEqual({ now: "2026-03-10T10:00:00-04:00", rate: 0 });
  },
);

test.each([
  [
    "a bad scenario",
    async () => ["--scenario", scenarioFile("signon: []")],
    /scenario.yaml:1: signon: unknown key; did you mean "signons"/,
  ],
  ["a missing scenario", async () => ["--scenario", "nowhere.yaml"], /Cannot read nowhere.yaml/],
  ["a bad time", async () => ["--now", "noon"], /"noon" is not an ISO time/],
  [
    "a taken port",
    async () => ["--http-port", String((await testHost()).ports.http)],
    /the port is in use. Choose another with --http-port/,
  ],
  [
    "a data folder in use",
    async () => {
      const data = scratchFolder();
      await testHost({ data });
      return ["--data", data];
    },
    /is in use by another host/,
  ],
])("%s stops start-up with one message and no stack trace", async (_, arrange, message) => {
  const { status, stdout, stderr } = await ccfsim(["serve", ...FREE_PORTS, ...(await arrange())]);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/\n\s+at /);
});
