import { expect, test } from "vitest";
import { draft, eot, hdr, update } from "../support/acceptances.js";
import { balance, confirmation } from "../support/balances.js";
import { lastEntry, position, SCENARIO, send, testHost } from "../support/host.js";
import { loggedOn, messagesOf } from "../support/mdh.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../support/money-market.js";
import { at, overwrite, transmission } from "../support/records.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";

const asTest = (text: string) => overwrite(text, 2, "T");
const asAgent = (activity: string) => ({ signon: "2002", password: "BIRCH1", activity });
const sendUpdates = (host: { url: string }, records: string[]) =>
  send(host, transmission(records, asAgent("MMU5")), "MMU5?signon=2002", 895);

test("a test file confirms two days in order, and leaves both unconfirmed", async () => {
  const host = await testHost({ scenario: { ...SCENARIO, mmiBalances: [balance("2026-03-06"), balance()] } });
  const file = transmission([confirmation("20260306"), confirmation("20260309")].map(asTest), asAgent("POR5"));
  expect((await send(host, file, "POR5?signon=2002", 73)).code).toBe(" ");
  expect((await host.state.list("mmiBalances")).map((row) => row.confirmed)).toEqual([false, false]);
  expect((await lastEntry(host)).effects).toEqual([]);
});

test("a test file adds a draft and modifies it, and only the message of its failure is left", async () => {
  const host = await testHost({ scenario: AGENT_SCENARIO });
  const records = [...update(draft()), ...failingUpdate(7), ...update(draft(1, "M", { 114: "HAZEL FARMS" }))];
  expect((await sendUpdates(host, records.map(asTest))).areas).toEqual(["GAAA9ABB", "AZZZ9ZZZ", "AZZZ9ZZZ"]);
  expect((await host.state.list("acceptances"))[0].drafts).toEqual([]);
  const messages = messagesOf(...(await (await loggedOn(host, AGENT)).mailbox()));
  expect(messages.map((text) => at(text, 31, 16).trimEnd())).toEqual(["GAAA9ABB"]);
});

test("the second test tender of a whole position fails, in a file and in a block, but not in the next block", async () => {
  const host = await testHost();
  const whole = asTest(tender("VH", 50_000));
  expect((await send(host, transmission([whole, whole]))).areas).toEqual(["CAAY9ACA"]);
  expect(await (await loggedOn(host)).submit("RTP1", [whole, whole], [whole])).toEqual([["", "CAAY9ACA"], [""]]);
  expect([await position(host, TARGET), await host.state.list("instructions")]).toEqual([50_000, []]);
});

test("in a mixed file, T records see all before them, and P records see only P records", async () => {
  const host = await testHost();
  const records = [
    asTest(tender("VH", 30_000)),
    tender("VH", 10_000),
    asTest(tender("VH", 10_001)),
    asTest(tender("VH", 10_000)),
    tender("VH", 39_000),
  ];
  const { areas, rejects } = await send(host, transmission(records));
  expect([areas, at(rejects[0], 68, 9)]).toEqual([["CAAY9ACA"], "000010001"]);
  expect(await host.state.list("instructions")).toMatchObject([
    { id: "V0000000000001", quantity: 10_000 },
    { id: "V0000000000002", quantity: 39_000 },
  ]);
  expect(await position(host, CONTRA)).toBe(49_000);
});

test("code E undoes the P records that came before T records", async () => {
  const host = await testHost();
  const records = [tender(), asTest(tender()), tender(), asTest(tender()), ...Array(101).fill(asTest(tender("VH", 0)))];
  expect((await send(host, transmission(records))).code).toBe("E");
  expect([await position(host, TARGET), await host.state.list("instructions")]).toEqual([50_000, []]);
});

test("a file that keeps changing its flag is warned that its T records no longer see all others", async () => {
  const host = await testHost();
  const pairs = Array.from({ length: 250 }, () => [asTest(tender("VH", 1)), tender("VH", 2)]);
  expect((await send(host, transmission(pairs.flat()))).code).toBe(" ");
  expect((await lastEntry(host)).warnings).toEqual([expect.stringContaining("mixes too many T records")]);
  expect(await position(host, CONTRA)).toBe(500);
});

test.each([undefined, "apply"])(
  "with testRecords %s, an MMU transaction of two flags is rejected",
  async (testRecords) => {
    const host = await testHost({ scenario: { ...AGENT_SCENARIO, testRecords } });
    const records = [hdr(), draft(), asTest(eot())];
    expect((await sendUpdates(host, records)).areas).toEqual(["AZZZ9ZZZ", "AZZZ9ZZZ", "AZZZ9AAE"]);
    expect(await (await loggedOn(host, AGENT)).submit("MMU1", records)).toEqual([["", "", "AZZZ9AAE"]]);
    expect((await host.state.list("acceptances"))[0].drafts).toEqual([]);
  },
);

test("an EOT that names another signon than its HDR is accepted with a warning", async () => {
  const host = await testHost({ scenario: AGENT_SCENARIO });
  expect((await sendUpdates(host, [hdr(), draft(), eot({ 42: "00002001" })])).code).toBe(" ");
  expect((await lastEntry(host)).warnings).toEqual([expect.stringContaining("another signon than its HDR")]);
});
