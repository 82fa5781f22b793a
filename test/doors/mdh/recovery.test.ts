import { expect, test } from "vitest";
import { draft, eot, hdr, update } from "../../support/acceptances.js";
import { position, SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { areasOf, dial, loggedOn, type MdhLine, verdict } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO } from "../../support/money-market.js";
import { at, overwrite } from "../../support/records.js";
import { CONTRA, tender } from "../../support/tenders.js";

async function insideFunction(line: MdhLine, records = [tender()]) {
  await line.ask(line.request("RTP1"));
  return line.ask(line.input("RTP1", records));
}

test("when the answer to an 05 is lost, logging on again recovers it, once", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await insideFunction(line);
  await line.send(line.input("RTP1", [tender("VH", 20), tender("VH", 3, { 2: "X" })]));
  await line.cut();

  const again = await dial(host, { ebcdic: true });
  const answer = await again.logOn();
  expect([verdict(answer), at(answer, 17, 2), areasOf(answer)]).toEqual(["06 A", "02", ["", "AAAI9AAA"]]);
  expect(await position(host, CONTRA)).toBe(120);
  expect(await again.submit("RTP1", [tender("VH", 1)])).toEqual([[""]]);
  expect(await position(host, CONTRA)).toBe(121);
});

test("the last 06 survives a restart, changes only in its user number, and is given once", async () => {
  const data = scratchFolder();
  const first = await testHost({ data });
  await (await loggedOn(first)).cut();
  const last = await insideFunction(await loggedOn(first));
  await first.stop();

  const host = await testHost({ data });
  await host.clock.advance({ by: "PT1H" });
  const line = await dial(host);
  expect(await line.logOn()).toBe(overwrite(last, 17, "01"));
  await line.cut();
  expect(verdict(await (await dial(host)).logOn())).toBe("02 A");
});

test.each<[string, (line: MdhLine) => Promise<unknown>]>([
  ["END", (line) => line.ask(line.end("RTP1"))],
  ["a logoff", (line) => line.ask(line.logoff())],
  ["END and a new 03", (line) => line.ask(line.end("RTP1")).then(() => line.ask(line.request("RTP1")))],
])("nothing is owed after %s", async (_, then) => {
  const host = await testHost();
  const line = await loggedOn(host);
  await insideFunction(line);
  await then(line);
  await line.cut();
  expect(verdict(await (await dial(host)).logOn())).toBe("02 A");
});

test("a wrong password does not use up the recovery, and a 99 leads to one", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await insideFunction(line);
  expect(verdict(await line.ask(line.prefix("42")))).toBe("99");
  expect(verdict(await (await dial(host, { password: "WRONG" })).logOn())).toBe("02 RX");
  expect(verdict(await (await dial(host)).logOn())).toBe("06 A");
});

test("a second session is not given the 06 of one that is still connected", async () => {
  const signons = [{ id: "00002001", password: "ALDER1", maxSessions: 2 }];
  const host = await testHost({ scenario: { ...SCENARIO, signons } });
  const first = await loggedOn(host);
  await insideFunction(first, [tender(), tender()]);
  await insideFunction(await loggedOn(host));
  await first.cut();
  expect(areasOf(await (await dial(host)).logOn())).toEqual(["", ""]);
});

test("a block that was refused at the cutoff is passed over for the last good one", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  const good = await insideFunction(line, [tender(), tender()]);
  await host.clock.set({ now: "2026-03-10T16:00" });
  expect(verdict(await line.ask(line.input("RTP1", [tender()])))).toBe("06 RB");
  await line.cut();
  expect(await (await dial(host)).logOn()).toBe(overwrite(good, 17, "02"));
});

const second = draft(2);

test.each<[string, string[][], string[] | undefined]>([
  ["an 02 if nothing came before it", [[hdr(), draft()]], undefined],
  ["the 06 before it", [update(draft()), [hdr()], [second]], ["", "", ""]],
  ["its records as rejected in a shared block", [[hdr(), draft()], [eot(), hdr()], [second]], ["", "AZZZ9AAE"]],
])("after a dropped MMU1 transaction, a logon gets %s", async (_, blocks, areas) => {
  const host = await testHost({ scenario: AGENT_SCENARIO });
  const line = await loggedOn(host, AGENT);
  await line.ask(line.request("MMU1"));
  for (const records of blocks) await line.ask(line.input("MMU1", records));
  await line.cut();
  const answer = await (await dial(host, AGENT)).logOn();
  expect(verdict(answer)).toBe(areas ? "06 A" : "02 A");
  if (areas) expect(areasOf(answer)).toEqual(areas);
});
