import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { MDH_REASONS } from "../../../src/scenario/faults/fault-schema.js";
import { SCENARIO, testHost } from "../../support/host.js";
import { dial, type MdhLine, verdict } from "../../support/mdh.js";
import { ROOT } from "../../support/programs.js";
import { overwrite } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

const mdls = (request: Parameters<MdhLine["dataRequest"]>[0]) => (line: MdhLine) => [
  line.logon(),
  line.request("MDLS"),
  line.dataRequest(request),
];
const wrongUser = (block: string) => overwrite(block, 17, "77");

/** The answer to the last block, why, and the blocks. */
const CASES: [string, string, (line: MdhLine) => string[]][] = [
  ["02 RB", "an unknown first block", (line) => [line.prefix("42")]],
  ["02 RD", "a second logon", (line) => [line.logon(), line.logon()]],
  ["02 RS", "an unknown signon", (line) => [overwrite(line.logon(), 9, "00009999")]],
  ["02 RX", "a wrong password", (line) => [overwrite(line.logon(), 61, "alder1")]],
  ["04 RA", "no logon", (line) => [line.request("RTP1")]],
  ["04 RA", "a wrong user number", (line) => [line.logon(), wrongUser(line.request("RTP1"))]],
  ["04 RA", "another signon", (line) => [line.logon(), overwrite(line.request("RTP1"), 9, "00002002")]],
  ["04 RB", "a closed window", (line) => [line.logon(), line.request("POR1")]],
  ["04 RC", "an unknown function", (line) => [line.logon(), line.request("rtp1")]],
  ["04 RD", "a function that is not the signon's", (line) => [line.logon(), line.request("MMU1")]],
  ["04 RG", "a CCF-II function", (line) => [line.logon(), line.request("RTP5")]],
  ["04 RG", "an output file", (line) => [line.logon(), line.request("ELPA")]],
  ["04 RH", "a second 03", (line) => [line.logon(), line.request("MDLS"), line.request("RTP1")]],
  ["06 RA", "no logon", (line) => [line.input("RTP1", [tender()])]],
  ["06 RF", "no function", (line) => [line.logon(), line.input("RTP1", [tender()])]],
  ["06 RF", "another function", (line) => [line.logon(), line.request("RTP1"), line.end("POR1")]],
  ["08 RA", "no logon", (line) => [line.dataRequest()]],
  ["08 RC", "a second 07", (line) => [...mdls({})(line), line.dataRequest()]],
  ["08 RD", "a start too far on", mdls({ start: "000002" })],
  ["08 RD", "a start that is no number", mdls({ start: "1     " })],
  ["08 RD", "a maximum that is no number", mdls({ most: "ALL   " })],
  ["08 RE", "another function", mdls({ name: "RTP1" })],
  ["08 RF", "an unknown request type", mdls({ type: "XX" })],
  ["08 RG", "tomorrow", mdls({ day: "20260701" })],
  ["08 RG", "a second session", mdls({ day: "20260692" })],
  ["08 RG", "a day that no year has", mdls({ day: "20254341" })],
  ["08 RN", "OD with yesterday", mdls({ type: "OD", day: "20260681" })],
  ["08 RN", "OP with today", mdls({ type: "OP" })],
  ["91 RA", "no logon", (line) => [line.logoff()]],
  ["91 RA", "a wrong user number", (line) => [line.logon(), wrongUser(line.logoff())]],
  ["91 RB", "another signon", (line) => [line.logon(), overwrite(line.logoff(), 9, "00002002")]],
];

test.each(CASES)("%s answers %s", async (expected, _, blocksFor) => {
  const signons = [{ ...SCENARIO.signons[0], functions: ["RTP1", "POR1", "MDLS"] }, SCENARIO.signons[1]];
  const line = await dial(await testHost({ scenario: { ...SCENARIO, signons }, now: "2026-03-10T15:00:00" }));
  line.userNumber = "01";
  const verdicts = [];
  for (const block of blocksFor(line)) verdicts.push(verdict(await line.ask(block)));
  expect(verdicts.filter((one) => !one.endsWith(" A"))).toEqual([expected]);
  expect(verdicts.at(-1)).toBe(expected);
});

test("every reason code is either provoked above or listed in the manual as raised only by a fault", () => {
  const manual = readFileSync(join(ROOT, "docs/mdh.md"), "utf8");
  const { layouts } = parse(readFileSync(join(ROOT, "functions/mdh.yaml"), "utf8"));
  // The 06 shares the codes of the 04.
  for (const [block, sharedWith = block] of [["02"], ["04", "06"], ["08"], ["91"]]) {
    const { codes } = layouts.find(({ when }) => when?.type === block).fields.find(({ name }) => name === "reason");
    const declared = Object.keys(codes).join("").trim();
    const provoked = CASES.filter(([answer]) => [block, sharedWith].includes(answer.slice(0, 2))).map(
      ([answer]) => answer[4],
    );
    const faultOnly =
      new RegExp(`^\\| ${block}.*\\| (.*) \\|$`, "m").exec(manual.split("## Reason codes")[1])?.[1] ?? "";
    const listed = [...faultOnly.matchAll(/`(\w)`/g)].map((match) => match[1]);
    expect([...new Set(provoked), ...listed].sort().join("")).toBe(declared);
    expect([MDH_REASONS[block], MDH_REASONS[sharedWith]]).toEqual([declared, declared]);
  }
});
