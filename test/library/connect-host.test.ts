import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { CcfClient, connectHost, InputError, startHost } from "../../src/index.js";
import { NOW, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { loggedOn } from "../support/mdh.js";
import { ROOT } from "../support/programs.js";

const FAULTY = readFileSync(join(ROOT, "examples", "rtp5-faulty.txt"));
const signon = "2001";
const server = await startHost({ now: NOW, token: "sesame" });
afterAll(() => server.stop());

function scenarioFile(text: string) {
  const file = join(scratchFolder(), "mine.yaml");
  writeFileSync(file, text);
  return file;
}

const answerOf = async (call: () => unknown) => JSON.parse(JSON.stringify((await call()) ?? null));

async function errorOf(call: () => unknown) {
  const error = await answerOf(call).then(
    () => expect.unreachable(`${call} succeeded`),
    (failure) => failure,
  );
  const { message, kind, details } = error;
  return answerOf(() => ({ isInputError: error instanceof InputError, message, kind, details }));
}

describe("connectHost is like startHost", () => {
  let local: object;
  let remote: object;
  beforeEach(async () => {
    const [host, sandbox] = [await testHost({ scenario: undefined, now: NOW }), await server.sandboxes.create()];
    onTestFinished(() => sandbox.stop());
    [local, remote] = [host, await connectHost(sandbox.url, { token: sandbox.token })];
  });

  test("in what it has", () => {
    expect(Object.keys(remote).sort()).toEqual(
      [...Object.keys(local).filter((key) => key !== "stop"), "userSuffix"].sort(),
    );
  });

  test("in every answer", async () => {
    const file = scenarioFile(JSON.stringify(SCENARIO));
    const calls = [
      (host) => host.functions.list(),
      (host) => host.functions.get("rtp5"),
      (host) => host.calendar(),
      (host) => host.calendar("2026-12-25"),
      (host) => host.snapshots.take(),
      (host) => host.transmit("RTP5", FAULTY, { signon }),
      (host) => host.transmit("RTP5", "no records"),
      (host) => host.journal.list(),
      (host) => host.journal.list({ function: "RTP5", last: 1 }),
      (host) => host.journal.waitFor({ kind: "transmission" }),
      async (host) => host.journal.entry((await host.journal.waitFor({ kind: "transmission" })).id),
      async (host) => host.journal.errors((await host.journal.waitFor({ kind: "transmission" })).id),
      async (host) => host.journal.errors((await host.journal.waitFor({ signon })).id, { offset: 1, limit: Infinity }),
      async (host) => host.journal.bytes((await host.journal.waitFor({ kind: "transmission" })).id, "request"),
      (host) => host.state.put("participants", { id: 2099, name: "YEW" }),
      (host) => host.state.put("participants", Buffer.from("- id: 2098")),
      (host) => host.state.list("participants", {}, { offset: 1, limit: Infinity }),
      (host) => host.state.list("positions", { participant: 2001 }, { limit: 2 }),
      (host) => host.state.remove("participants", { id: "2099" }),
      (host) => host.postings.list({ participant: signon, limit: 3 }),
      (host) => host.faults.add({ match: { signon }, effect: { delayMs: 1 } }),
      (host) => host.faults.add({ effect: { missing: true } }),
      (host) => host.faults.list({ signon }),
      (host) => host.faults.remove(2),
      (host) => host.faults.clear({ signon }),
      (host) => host.faults.list(),
      (host) => host.files.list({ signon }),
      (host) => host.files.bytes("ELPA", { signon, encoding: "cp037", peek: true }),
      (host) => host.files.decode("ELPA", { signon, offset: 1, limit: Infinity }),
      (host) => host.files.reload({ function: "ELPA", date: "T-1", as: "SPEC1", signon: 2001 }),
      (host) => host.clock.advance({ businessDays: 1 }),
      (host) => host.clock.set({ now: "2026-03-11T12:00" }),
      (host) => host.mailbox("2002"),
      (host) => host.mailbox("2002", { offset: 1, limit: 1 }),
      (host) => host.snapshots.restore(1),
      (host) => host.clock.read(),
      (host) => host.snapshots.list(),
      (host) => host.snapshots.remove(1),
      (host) => host.reset({ now: "2026-03-12T10:00" }),
      (host) => host.clock.read(),
      (host) => host.scenario.replace(file),
      (host) => host.scenario.export(),
      (host) => host.scenario.replace({ ...SCENARIO, offers: [] }),
      (host) => host.scenario.export(),
      (host) => host.scenario.replace(Buffer.from("participants: []")),
      (host) => host.warnings(),
    ];
    for (const call of calls) {
      expect(await answerOf(() => call(remote)), String(call)).toEqual(await answerOf(() => call(local)));
    }
  });

  test("in every error", async () => {
    const file = scenarioFile("participants: []\nsignons: 3\n");
    const broken = scenarioFile("signons: [\n");
    const calls = [
      (host) => host.functions.get("NONE"),
      (host) => host.functions.get(5),
      (host) => host.calendar("soon"),
      (host) => host.clock.set({ now: "2020-01-01T00:00" }),
      (host) => host.clock.advance({ days: 1 }),
      (host) => host.clock.advance({}),
      (host) => host.state.list("nothing"),
      (host) => host.state.list("signons", { colour: "red" }),
      (host) => host.state.put("participants", [{ id: "2099" }, { id: "x", colour: "red" }]),
      (host) => host.state.put("participants", Buffer.from("\n- id: x")),
      (host) => host.state.remove("participants", {}),
      (host) => host.postings.list({ participant: "2099" }),
      (host) => host.scenario.replace({ signons: 3 }),
      (host) => host.scenario.replace(file),
      (host) => host.scenario.replace(broken),
      (host) => host.scenario.replace(`${file}.absent`),
      (host) => host.journal.entry(999),
      (host) => host.journal.list({ function: "NONE" }),
      (host) => host.journal.waitFor({ kind: "fault" }, { seconds: 0.01 }),
      (host) => host.files.bytes("ELPA", { signon: "2099" }),
      (host) => host.files.bytes("ELPA"),
      (host) => host.files.reload({ function: "ELPA", date: "2020-01-02", as: "SPEC1", signon }),
      (host) => host.faults.add({ effect: {} }),
      (host) => host.faults.list({ colour: "red" }),
      (host) => host.faults.remove(9),
      (host) => host.snapshots.restore(9),
      (host) => host.mailbox("2099"),
      (host) => host.reset({ now: "soon" }),
      (host) => host.transmit("NONE", ""),
      (host) => host.transmit("RTP5", 5),
    ];
    for (const call of calls) {
      expect.soft(await errorOf(() => call(remote)), String(call)).toEqual(await errorOf(() => call(local)));
    }
  });
});

test("sandboxes are made, refused and deleted alike from both", async () => {
  const remote = await connectHost(server.url, { token: "sesame" });
  const file = scenarioFile("signons: 3");
  const outcomes = [];
  for (const { sandboxes } of [server, remote]) {
    const sandbox = await sandboxes.create({ name: "a", scenario: SCENARIO, now: "2026-03-11T10:00" });
    await loggedOn(sandbox);
    expect(await remote.sandboxes.list()).toEqual(await server.sandboxes.list());
    const outcome = [Object.keys(sandbox).sort(), sandbox.url, sandbox.hostKeys, await sandbox.clock.read()];
    for (const options of [{ name: "a" }, { name: "A" }, { scenario: file }, { scenario: { signons: 3 } }]) {
      outcome.push(await errorOf(() => sandboxes.create(options)));
    }
    await sandboxes.delete("a");
    outcome.push(await errorOf(() => sandbox.clock.read()), await errorOf(() => sandboxes.delete("a")));
    const next = await sandboxes.create({ name: "a" });
    await sandbox.stop();
    outcome.push((await sandboxes.list()).length);
    await next.stop();
    outcomes.push([...outcome, await sandboxes.list()]);
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  expect(outcomes[0].slice(-2)).toEqual([1, []]);
});

test("it trusts a given certificate, and gives what the clients need", async () => {
  const host = await testHost({ tls: true, certs: scratchFolder(), scenario: undefined, now: NOW });
  await expect(connectHost(host.url)).rejects.toMatchObject({ kind: "unavailable" });
  const remote = await connectHost(host.url, { certificate: host.certificate });
  expect(remote.ports).toEqual(host.ports);
  const sandbox = await remote.sandboxes.create({ ownPorts: false });
  await new CcfClient(sandbox, { signon, password: "ALDER1" }).send("RTP5", FAULTY);
  const sent = { kind: "transmission" };
  expect([(await sandbox.journal.list(sent)).length, await remote.journal.list(sent)]).toEqual([1, []]);
});

test("it says what is wrong with its own arguments", async () => {
  await expect(connectHost(server.url)).rejects.toThrow("needs a token. Give it as connectHost(url, { token }).");
  await expect(connectHost(`${server.url}/sandbox/none`)).rejects.toMatchObject({ kind: "not-found" });
  await expect(connectHost("")).rejects.toThrow('"url"');
  await expect(connectHost(server.url, { tokn: "sesame" })).rejects.toThrow("token");
});
