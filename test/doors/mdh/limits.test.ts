import { expect, test } from "vitest";
import { testHost } from "../../support/host.js";
import { dial, loggedOn, verdict } from "../../support/mdh.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../../support/money-market.js";

test("a connection that never logs on is dropped, however busy it is", async () => {
  const host = await testHost({ limits: { logonSeconds: 0.2 } });
  const line = await dial(host);
  while (await line.ask(line.request("RTP1")));
  expect((await host.journal.waitFor({ kind: "connection" })).summary).toBe("Dropped: no logon within 0.2 s.");
});

test("an idle connection is dropped, and its signon is free again", async () => {
  const host = await testHost({ limits: { idleSeconds: 0.5 } });
  await (await loggedOn(host)).closed;
  expect((await host.journal.waitFor({ kind: "connection" })).summary).toBe("Dropped: idle for 0.5 s.");
  await loggedOn(host);
});

test("the host stops reading from a client that never reads, and then drops it", { timeout: 60_000 }, async () => {
  const host = await testHost({ scenario: AGENT_SCENARIO, limits: { idleSeconds: 2, journalEntries: 10 } });
  const line = await loggedOn(host, AGENT);
  await line.submit("MMU1", ...Array.from({ length: 20 }, (_, i) => failingUpdate(i)));
  line.socket.pause();
  // Each of these is answered with 14 KB, so answering them all would take over 2 GB.
  const request = Buffer.concat(
    [line.request("MDLS"), line.dataRequest({ start: "000001" })].map((one) => line.frame(one)),
  );
  let allTaken = false;
  line.socket.write(Buffer.alloc(200_000 * request.length, request), (error) => {
    allTaken = !error && !line.socket.destroyed;
  });
  const entry = await host.journal.waitFor({ kind: "connection" }, { seconds: 55 });
  // If the kernel took the last answer whole before its buffers filled, the host sees only silence.
  expect(entry.summary).toMatch(/^Dropped: (the client read nothing|idle) for 2 s\.$/);
  expect(entry.id).toBeGreaterThan(100);
  expect(entry.id).toBeLessThan(100_000);
  expect(allTaken).toBe(false);
});

test("too many wrong passwords end the connection", async () => {
  const line = await dial(await testHost({ limits: { failedLogons: 2 } }), { password: "WRONG" });
  await line.send(line.logon(), line.logon(), line.logon());
  expect([await line.read(), await line.read(), await line.read()].map(verdict)).toEqual(["02 RX", "02 RX", ""]);
});

test("connections beyond the limit are turned away", async () => {
  const host = await testHost({ limits: { connections: 1 } });
  const first = await loggedOn(host);
  expect(await (await dial(host)).logOn()).toBe("");
  expect(verdict(await first.ask(first.logoff()))).toBe("91 A");
});
