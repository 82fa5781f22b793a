import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CcfClient } from "../../src/index.js";
import { ROW } from "../client/rows.js";
import { send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("under fake timers a host starts, answers after a delay and stops", async () => {
  const host = await testHost();
  host.faults.add({ effect: { delayMs: 5 } });
  const client = new CcfClient(host, { signon: "2001", password: "ALDER1" });
  expect(await client.send("RTP5", [ROW])).toMatchObject({ outcome: "accepted" });
  expect((await send(host, transmission([tender()], { id: 500 }))).code).toBe(" ");
  await host.stop();
});

test("waitFor gives up by the real clock, and not by the fake one", async () => {
  const host = await testHost();
  await expect(host.journal.waitFor({}, { seconds: 0.05 })).rejects.toThrow("within 0.05 s");
  const waiting = host.journal.waitFor({}, { seconds: 60 });
  await vi.advanceTimersByTimeAsync(61_000);
  await host.transmit("RTP5", "no records");
  expect(await waiting).toMatchObject({ outcome: "refused" });
});
