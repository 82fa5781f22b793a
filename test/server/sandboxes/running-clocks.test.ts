import cron from "node-cron";
import { expect, test, vi } from "vitest";
import { openServer } from "../../../src/server/open-server.js";
import { SCENARIO } from "../../support/host.js";
import { TARGET } from "../../support/tenders.js";

test("running sandboxes share one timer, which does their work unasked and ends with the last", async ({
  onTestFinished,
}) => {
  const deposits = [{ reference: "DEP1", participant: "2001", cusip: TARGET, quantity: 100, date: "T+1" }];
  const server = await openServer({ scenario: { ...SCENARIO, deposits } });
  onTestFinished(() => server.stop());
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => server.sandboxes.create()));
  for (const { host } of [first, ...others]) await host.clock.set({ rate: 1 });
  await vi.waitUntil(() => cron.getTasks().size > 0, 10_000);
  await first.delete();

  const entries = others.map(({ host }) => new Promise((resolve) => host.events.once("journal", resolve)));
  for (const { host } of others) await host.clock.set({ rate: 86_400 });
  const deposit = { kind: "event", details: { collection: "deposits", key: "DEP1" } };
  expect(await Promise.all(entries)).toMatchObject([deposit, deposit]);
  expect(cron.getTasks().size).toBe(1);

  await others[0].delete();
  await others[1].host.clock.set({ rate: 0 });
  await vi.waitUntil(() => cron.getTasks().size === 0, 10_000);
});
