import { expect, test } from "vitest";
import { SCENARIO, scratchFolder, send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

const refusing = (times: number) => ({
  ...SCENARIO,
  faults: [{ match: { function: "RTP5" }, times, effect: { cf2err: "110" } }],
});
const isRefused = async (host, id: number) => (await send(host, transmission([tender()], { id }))).code === "110";
const refusals = async (host, ...ids: number[]) => {
  const seen: boolean[] = [];
  for (const id of ids) seen.push(await isRefused(host, id));
  return seen;
};

test("a scenario's fault fires, is set anew by a reset, and ends with the scenario", async () => {
  const host = await testHost({ scenario: refusing(1) });
  expect(await refusals(host, 1, 2)).toEqual([true, false]);
  await host.reset();
  expect(host.faults.list()).toMatchObject([{ times: 1, fired: 0 }]);
  await host.scenario.replace(SCENARIO);
  expect(host.faults.list()).toEqual([]);
});

test("mistakes in faults are told with their lines beside the others, and nothing is loaded", async () => {
  const host = await testHost({ scenario: refusing(1) });
  const text = `testRecords: maybe
faults:
  - { match: { function: DRIMAS }, effect: { cf2err: 110 } }
  - { match: { signon: 2009 }, effect: { delayMs: 5 } }
  - { effect: { dleayMs: 5 } }`;
  await expect(host.scenario.replace(Buffer.from(text))).rejects.toThrow(
    /:1: testRecords.*:3: faults.0..effect.cf2err: never fires.*:4: faults.1..match.signon.*:5: faults.2..effect.dleayMs/s,
  );
  expect(await isRefused(host, 1)).toBe(true);
});

test("an exercise's history does not use a fault up", async () => {
  const sent = [{ function: "RTP5", rows: [{ participant: 2001 }] }];
  const goals = [{ text: "Send", journal: [{ outcome: "accepted" }] }];
  const host = await testHost({
    scenario: { ...refusing(1), exercise: { title: "T", briefing: "B", signon: 2001, sent, goals } },
  });
  expect(await host.journal.list({ kind: "transmission" })).toHaveLength(1);
  expect(await refusals(host, 2, 3)).toEqual([true, false]);
});

test("after a restart, a new fault is not taken for a spent one of the scenario", async () => {
  const options = { scenario: refusing(1), data: scratchFolder() };
  const first = await testHost(options);
  await refusals(first, 1);
  await first.stop();
  const second = await testHost(options);
  second.faults.add({ effect: { delayMs: 1 } });
  expect(await second.scenario.export()).not.toHaveProperty("faults");
});

test("a restore, a restart and an export each keep the times that were left, and no other fault", async () => {
  const data = scratchFolder();
  const first = await testHost({ scenario: refusing(3), data });
  await refusals(first, 1);
  first.faults.add({ effect: { delayMs: 1 } });
  const { id } = await first.snapshots.take();
  expect((await first.scenario.export()).faults).toEqual(refusing(2).faults);
  expect(await refusals(first, 2, 3, 4)).toEqual([true, true, false]);
  await first.snapshots.restore(id);
  expect(first.faults.list()).toMatchObject([{ times: 2 }]);
  await refusals(first, 2);
  await first.stop();
  expect(await refusals(await testHost({ scenario: refusing(3), data }), 3, 4)).toEqual([true, false]);
});
