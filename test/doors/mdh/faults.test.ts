import { expect, test } from "vitest";
import { MDH_REASONS } from "../../../src/scenario/faults/fault-schema.js";
import { position, testHost } from "../../support/host.js";
import { areasOf, dial, loggedOn, verdict } from "../../support/mdh.js";
import { at } from "../../support/records.js";
import { CONTRA, tender } from "../../support/tenders.js";

const RTP1 = { door: "mdh", function: "RTP1" } as const;

test("every reason code of every block can be forced", async () => {
  const host = await testHost();
  for (const [block, reasons] of Object.entries(MDH_REASONS)) {
    for (const reason of reasons) {
      await host.reset();
      host.faults.add({ times: 1, effect: { mdhReason: { block: block as "02", reason } } });
      const line = await dial(host);
      line.userNumber = "01";
      const input = [line.request("RTP1"), line.input("RTP1", [tender()]), line.end("RTP1")];
      await line.send(line.logon(), ...input, line.request("MDLS"), line.dataRequest(), line.logoff());
      let answer = await line.read();
      while (verdict(answer).endsWith(" A")) answer = await line.read();
      expect(verdict(answer)).toBe(`${block} R${reason}`);
      await line.closed;
      expect(await position(host, CONTRA)).toBe(block <= "06" ? 0 : 100);
    }
  }
});

test("a 99 takes the place of an answer, and nothing is applied", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  host.faults.add({ match: RTP1, effect: { systemError: { text: "ABEND S0C7" } } });
  const answer = await line.ask(line.input("RTP1", [tender()]));
  expect([verdict(answer), at(answer, 61, 85).trimEnd()]).toEqual(["99", "RTP1 ABEND S0C7"]);
  await line.closed;
  expect(await position(host, CONTRA)).toBe(0);
  expect(await host.journal.waitFor({ kind: "fault" })).toMatchObject({ door: "mdh", signon: "00002001" });
});

test.each([
  ["before-commit", [""], 1],
  ["after-commit", ["", ""], 201],
] as const)("after a drop %s, the next logon tells which it was", async (drop, areas, applied) => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  await line.ask(line.input("RTP1", [tender("VH", 1)]));
  host.faults.add({ match: RTP1, times: 1, effect: { drop } });
  expect(await line.ask(line.input("RTP1", [tender(), tender()]))).toBe("");
  expect(areasOf(await (await dial(host)).logOn())).toEqual(areas);
  expect(await position(host, CONTRA)).toBe(applied);
});

test("a drop waits for a block that has something to commit", async () => {
  const host = await testHost();
  host.faults.add({ match: { door: "mdh" }, times: 1, effect: { drop: "after-commit" } });
  const line = await loggedOn(host);
  expect(verdict(await line.ask(line.request("RTP1")))).toBe("04 A");
  expect(await line.ask(line.input("RTP1", [tender()]))).toBe("");
});

test("a delay holds one signon's answer back while others go on", async () => {
  const host = await testHost();
  host.faults.add({ match: { signon: "2001" }, effect: { delayMs: 300 } });
  const order: string[] = [];
  const slow = loggedOn(host).then(() => order.push("slow"));
  await host.journal.waitFor({ kind: "fault" });
  await loggedOn(host, { signon: "00002002", password: "BIRCH1" }).then(() => order.push("quick"));
  await slow;
  expect(order).toEqual(["quick", "slow"]);
});

test("a client that gives up during a delay can log on again, and its block is not applied", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  host.faults.add({ match: RTP1, times: 1, effect: { delayMs: 3_600_000 } });
  await line.send(line.input("RTP1", [tender()]));
  await host.journal.waitFor({ kind: "fault" });
  await line.cut();
  expect(verdict(await (await dial(host)).logOn())).toBe("02 A");
  expect(await position(host, CONTRA)).toBe(0);
});

test("split writes bring a whole block in pieces", async () => {
  const host = await testHost();
  host.faults.add({ effect: { splitWrites: 16 } });
  const line = await loggedOn(host);
  expect(line.chunks.length).toBeGreaterThan(1);
  expect(line.chunks.map((chunk) => chunk.length % 16)).toEqual(line.chunks.map(() => 0));
  expect(Buffer.concat(line.chunks)).toHaveLength(144);
});

test("a record error hits the record at its place in the block", async () => {
  const host = await testHost();
  host.faults.add({ match: { ...RTP1, record: 2 }, effect: { recordError: "AZZZ9AAE" } });
  const line = await loggedOn(host);
  expect(await line.submit("RTP1", [tender(), tender(), tender()])).toEqual([["", "AZZZ9AAE", ""]]);
  expect(await position(host, CONTRA)).toBe(200);
});
