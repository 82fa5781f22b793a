import { once } from "node:events";
import { expect, test } from "vitest";
import { SCENARIO } from "../support/host.js";
import { detailsOf, hostWith } from "../support/output.js";
import { at } from "../support/records.js";
import { CONTRA, TARGET } from "../support/tenders.js";
import { ownFunction } from "./function-folder.js";

const FIELDS = [
  { length: 9, name: "cusip", type: "cusip" },
  { length: 4, name: "receiver", type: "digits" },
  { length: 1, name: "kind", type: "text", codes: { A: "One", B: "Another" } },
  { length: 8, name: "day", type: "date", format: "ccyymmdd" },
  { length: 9, name: "fee", type: "number", decimals: 2 },
];

async function hostFor(audience: string, generate: object | undefined) {
  const participants = [...SCENARIO.participants, { id: "2003", locked: true }];
  const functions = ownFunction({ invent: true, audience }, FIELDS);
  const host = await hostWith({ participants, generate }, { functions });
  await host.clock.set({ now: "2026-03-10T11:00" });
  return host;
}

test("invented rows have the scenario's participants and securities, and the fields' codes", async () => {
  const rows = await detailsOf(await hostFor("participant", { perDay: 40 }), "MINE");
  expect(rows).toHaveLength(20);
  for (const row of rows)
    expect(row).toMatch(new RegExp(`^\\*PMINE  0101 {6}00002001${TARGET}2002[AB]20260310\\d{9}$`));
  expect(new Set(rows.map((row) => at(row, 40, 1))).size).toBe(2);
});

test("they follow from the seed and the day, whatever changes after the cut", async () => {
  const rowsOf = async (seed: number) => detailsOf(await hostFor("all", { seed, perDay: 5 }), "MINE");
  const host = await hostFor("all", { seed: 1, perDay: 5 });
  await host.state.put("participants", [{ id: "1000" }]);
  await host.state.put("securities", [{ cusip: "99000D103" }, { cusip: CONTRA, chilled: true }]);
  const rows = await detailsOf(host, "MINE");
  expect(rows).toHaveLength(5);
  expect(rows).toEqual(await rowsOf(1));
  expect(rows).not.toEqual(await rowsOf(2));
  await host.clock.advance({ businessDays: 1 });
  expect((await detailsOf(host, "MINE")).map((row) => at(row, 49, 9))).not.toEqual(rows.map((row) => at(row, 49, 9)));
});

test("a scenario that generates nothing is a warning", async () => {
  const warned = once(process, "warning");
  await hostFor("all", { perDay: 0 });
  expect((await warned)[0].message).toMatch(/^MINE has `invent`, but .* generates no rows/);
});

test("an agents' file is for agents, and without generate nothing is invented", async () => {
  const host = await hostFor("agent", { perDay: 1 });
  expect([(await detailsOf(host, "MINE")).length, (await detailsOf(host, "MINE", "2002")).length]).toEqual([0, 1]);
  expect(await detailsOf(await hostFor("all", undefined), "MINE")).toEqual([]);
});
