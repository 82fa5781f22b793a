import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { draft, eot, hdr } from "../../support/acceptances.js";
import { testHost } from "../../support/host.js";
import { dial, loggedOn, type MdhLine, messagesOf, verdict } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../../support/money-market.js";
import { overwrite } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

const MOVES: Record<string, (line: MdhLine) => string[]> = {
  logon: (line) => [line.logon()],
  wrongLogon: (line) => [overwrite(line.logon(), 61, "WRONG ")],
  rtp: (line) => [line.request("RTP1"), line.input("RTP1", [tender()])],
  mmu: (line) => [line.request("MMU1"), line.input("MMU1", [hdr(), draft()])],
  eot: (line) => [line.input("MMU1", [eot()])],
  endRtp: (line) => [line.end("RTP1")],
  endMmu: (line) => [line.end("MMU1")],
  mdls: (line) => [line.request("MDLS"), line.dataRequest({ start: "000001" })],
  data: (line) => [line.dataRequest()],
  logoff: (line) => [line.logoff()],
};

const damage = fc.oneof(
  { weight: 12, arbitrary: fc.constant((bytes: Buffer) => bytes) },
  fc.tuple(fc.nat(), fc.nat(255)).map(
    ([at, byte]) =>
      (bytes: Buffer) =>
        bytes.fill(byte, at % bytes.length, (at % bytes.length) + 1),
  ),
  fc.nat().map((at) => (bytes: Buffer) => bytes.subarray(0, at % bytes.length)),
  fc.uint8Array({ maxLength: 200 }).map((noise) => (bytes: Buffer) => Buffer.concat([bytes, noise])),
);
const moves = fc.array(fc.tuple(fc.constantFrom(...Object.keys(MOVES)), damage), { maxLength: 12 });

test("random blocks never hang or crash the host, and get no data without a logon", { timeout: 60_000 }, async () => {
  const failures: string[] = [];
  const logger = pino({ level: "error" }, { write: (text) => void failures.push(text) });
  const host = await testHost({ scenario: AGENT_SCENARIO, logger });
  const owner = await loggedOn(host, AGENT);
  await owner.submit("MMU1", failingUpdate(1));
  await owner.ask(owner.logoff());
  const { id } = await host.snapshots.take();
  let deliveries = 0;

  const conversation = fc.asyncProperty(fc.boolean(), fc.boolean(), moves, async (ebcdic, knowsPassword, steps) => {
    await host.snapshots.restore(id);
    const line = await dial(host, { ...AGENT, ebcdic, password: knowsPassword ? AGENT.password : "GUESS" });
    line.userNumber = "01";
    const frames = steps.flatMap(([move, harm]) => MOVES[move](line).map((block) => harm(line.frame(block))));
    line.socket.end(Buffer.concat([line.frame(line.logon()), ...frames]));
    const answers = [];
    for (let block = await line.read(); block; block = await line.read()) answers.push(block);

    expect(verdict(answers[0])).toBe(knowsPassword ? "02 A" : "02 RX");
    for (const answer of answers) expect(verdict(answer)).toMatch(knowsPassword ? /^(0[2468]|91) [AR]|^99/ : / R|^99/);
    const messages = messagesOf(...answers.filter((answer) => answer.startsWith("08")));
    if (!knowsPassword) expect(messages).toEqual([]);
    deliveries += messages.length;
  });
  await fc.assert(conversation, { seed: 5, numRuns: 200 });
  expect(failures).toEqual([]);
  expect(deliveries).toBeGreaterThan(5);
  await loggedOn(host);
});
