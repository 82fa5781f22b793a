import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lastEntry, position, post, testHost } from "../support/host.js";
import { areasOf, dial, loggedOn, verdict } from "../support/mdh.js";
import { serve } from "../support/programs.js";
import { readReply } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { TARGET } from "../support/tenders.js";
import { blockSize, observe, type Reachable, STEPS, type Step, uploadOf } from "./crash-steps.js";
import { call, PLENTY, RICH_SCENARIO, rawConnection, requestHead, tenders, withData } from "./requests.js";
import { LONG, sample, TIMEOUT } from "./size.js";

const CRASHES = LONG ? 100 : 4;
const KINDS = ["upload", "block", "jump", "events"] as const;

/** Gives the milliseconds that the host took to acknowledge. */
async function take(step: Step, host: Reachable) {
  const { act, finish } = await step.open(host);
  const started = performance.now();
  await act();
  const took = performance.now() - started;
  await finish();
  return took;
}

test(`after each of ${CRASHES} kills the host equals one that never crashed`, TIMEOUT, async () => {
  const scenario = { ...RICH_SCENARIO, generate: { seed: 1, perDay: 3 } };
  // The twin is looked at more often, so its journal would reach the usual limit first.
  const journalEntries = 1_000_000;
  const args = [...withData(scenario), "--max-journal-entries", String(journalEntries)];
  const twin = await testHost({ scenario, limits: { journalEntries } });
  const rounds = fc.record({ size: fc.integer({ min: 1, max: 300 }), percent: fc.integer({ min: 0, max: 120 }) });
  const tally: Record<string, number> = {};
  let host = await serve(args);

  for (const [round, { size, percent }] of sample(rounds, CRASHES).entries()) {
    const kind = KINDS[round % KINDS.length];
    // A step of the same size shows how long one takes, so that the kills spread over all of it on any machine.
    const [rehearsal, step] = [STEPS[kind](2 * round, size), STEPS[kind](2 * round + 1, size)];
    await take(rehearsal, twin);
    const took = await take(rehearsal, host);

    const [victim, twins] = [await step.open(host), await step.open(twin)];
    const before = await observe(twin);
    let acknowledged = false;
    const killAt = performance.now() + (took * percent) / 100;
    const acting = victim.act().then(() => {
      acknowledged = true;
      return victim.finish();
    });
    const ended = acting.catch(() => {});
    while (performance.now() < killAt) await setImmediate();
    await host.stop("SIGKILL");
    await ended;

    host = await serve(args);
    const found = await observe(host);
    const applied = !isDeepStrictEqual(found, before);
    const where = `crash ${round + 1}, ${percent}% into the ${kind}`;
    expect(applied || !acknowledged, `${where}: acknowledged and lost`).toBe(true);
    await twins.act();
    await twins.finish();

    if (kind === "block") {
      const line = await dial(host);
      const answer = await line.logOn();
      // Once the client has sent its END there may be nothing left to recover.
      if (!acknowledged) expect(verdict(answer), where).toBe(applied ? "06 A" : "02 A");
      if (verdict(answer) === "06 A") expect(areasOf(answer), where).toHaveLength(blockSize(size));
      await line.ask(line.logoff());
    }
    if (kind === "upload" && applied) {
      expect(readReply(await post(host, uploadOf(2 * round + 1, size))).code, where).toBe("111");
    }
    // What was lost must have left no trace, not even a used ID, so sending it again catches up.
    if (!applied) await take(step, host);
    expect(applied ? found : await observe(host), where).toEqual(await observe(twin));

    const outcome = `${kind} ${acknowledged ? "acknowledged" : applied ? "stored, not acknowledged" : "not stored"}`;
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  }
  if (LONG) console.table(tally);
});

test("a running clock does not come back earlier than what was acknowledged", async () => {
  const args = withData();
  const before = await serve(args);
  await call(before, "PUT /api/clock", { rate: 3600 });
  await post(before, tenders(1));
  const { at } = await lastEntry(before);
  await before.stop("SIGKILL");
  const { now, rate } = (await call(await serve(args), "GET /api/clock")).json;
  expect(Date.parse(now)).toBeGreaterThanOrEqual(Date.parse(at));
  expect(rate).toBe(3600);
});

test("SIGTERM in a long edit, with clients at every door, stores the edit whole and exits 0", TIMEOUT, async () => {
  const [args, count] = [withData(), 30_000];
  const host = await serve(args);
  const line = await loggedOn(host);
  await sftpTo(host);
  const poll = await rawConnection(host.ports.http, requestHead("GET /api/journal?door=http&kind=fault&wait=300"));
  const editing = post(host, tenders(count)).catch(() => {});
  // During an edit the health check answers at once, while a request that needs the state waits its turn.
  for (let waits = false; !waits; ) {
    waits = true;
    void position(host, TARGET).then(
      () => (waits = false),
      () => {},
    );
    for (let i = 0; i < 6; i++) await call(host, "GET /health");
  }

  const { status, stderr } = await host.stop("SIGTERM");
  await Promise.all([editing, line.closed, poll.answer]);
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/"level":[56]0/);
  const after = await serve(args);
  expect(await position(after, TARGET)).toBe(PLENTY - count);
  expect(readReply(await post(after, tenders(1))).code).toBe("111");
});

test("a stop does not wait for a client that never begins its TLS handshake", async () => {
  const host = await testHost({ tls: true, limits: { logonSeconds: 3600 } });
  const silent = await Promise.all([host.ports.http, host.ports.mdh].map((port) => rawConnection(port)));
  await sftpTo(host);
  await host.stop();
  expect(await Promise.all(silent.map(({ answer }) => answer))).toEqual(["", ""]);
});
