import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, testHost } from "../support/host.js";
import { AGENT_SCENARIO, failingUpdate } from "../support/money-market.js";
import { ccfsim } from "../support/programs.js";
import { lines } from "../support/records.js";
import { tender } from "../support/tenders.js";

function mdh(host: { ports: { mdh: number } }, args: string[], input?: Buffer, password = "ALDER1") {
  const env = { CCFSIM_SIGNON: "2001", CCFSIM_PASSWORD: password };
  return ccfsim(["mdh", ...args, "--port", String(host.ports.mdh)], { input, env });
}

test("a reject is explained, with exit code 1, and the trace shows each block without the password", async () => {
  const input = lines([tender(), tender("VH", 1, { 2: "\x1b" })]);
  const { status, stdout, stderr } = await mdh(await testHost(), ["RTP1", "-", "--trace"], input);
  expect(stdout).toMatch(/^Record 2\n {2}AAAI9AAA.*column 2.*1 record accepted, 1 rejected\.\n$/s);
  expect(stderr.match(/^[<>] \d\d/gm)?.join()).toBe("> 01,< 02,> 03,< 04,> 05,< 06,> 05,< 06,> 90,< 91");
  expect(stderr).toContain('2: "AAAI9AAA"');
  for (const unwanted of ["ALDER1", "\x1b"]) expect(stdout + stderr).not.toContain(unwanted);
  expect(status).toBe(1);
});

test("MDLS drains the mailbox as JSON lines, over TLS and in EBCDIC", async () => {
  const certs = scratchFolder();
  const host = await testHost({ scenario: AGENT_SCENARIO, tls: true, certs });
  const flags = ["--signon", "2002", "--ca", join(certs, "tls.crt"), "--encoding", "cp037", "--json"];
  const sent = await mdh(host, ["MMU1", "-", ...flags], lines([1, 2].flatMap(failingUpdate)), "BIRCH1");
  expect(JSON.parse(sent.stdout)).toMatchObject({ accepted: 6, rejected: 0 });
  const { status, stdout } = await mdh(host, ["MDLS", ...flags], undefined, "BIRCH1");
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).cusip),
  ).toEqual(["990000001", "990000002"]);
  expect(status).toBe(0);
});

test("a refusal exits with 1, wrong usage with 2, and a lost connection with 3", async () => {
  const host = await testHost();
  const refused = await mdh(host, ["MDLS", "--json"], undefined, "WRONG");
  expect([refused.status, JSON.parse(refused.stdout).refusal.reason]).toEqual([1, "X"]);
  expect(await mdh(host, ["RTP1"])).toMatchObject({ status: 2, stderr: expect.stringContaining("Name the file") });
  host.faults.add({ times: 1, effect: { drop: "after-commit" } });
  const lost = await mdh(host, ["RTP1", "-"], lines([tender()]));
  expect(lost).toMatchObject({ status: 3, stderr: expect.stringContaining("Lost the connection") });
  expect((await mdh(host, ["MDLS"])).stderr).toContain("had 1 accepted, 0 rejected");
});
