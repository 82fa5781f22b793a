import { expect, test } from "vitest";
import { lastEntry, send, testHost } from "../support/host.js";
import { loggedOn } from "../support/mdh.js";
import { at, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

test("a late file is told when it arrived and when the cutoff was", async () => {
  const host = await testHost({ now: "2026-03-10T18:30" });
  await send(host, transmission([tender()]));
  expect((await lastEntry(host)).errors[0].text).toContain("it arrived at 18:30:00, and the cutoff was 16:00:00");
});

test.each([
  ["2026-03-10T18:30", "arrived 18:30:00, cutoff 16:00:00; next opens 2026-03-11 06:00:00"],
  ["2026-03-10T05:30", "arrived 05:30:00, too early; next opens 2026-03-10 06:00:00"],
  ["2026-03-14T10:30", "closed all day; next opens 2026-03-16 06:00:00"],
])("at %s, an 04 says: %s", async (now, text) => {
  const line = await loggedOn(await testHost({ now }));
  expect(at(await line.ask(line.request("RTP1")), 65, 82).trimEnd()).toBe(`RBPast cutoff: ${text}`);
});
