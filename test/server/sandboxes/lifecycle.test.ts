import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, onTestFinished, test } from "vitest";
import { startHost } from "../../../src/index.js";
import { NOW, position, SCENARIO, scratchFolder, send, testHost } from "../../support/host.js";
import { dial, loggedOn } from "../../support/mdh.js";
import { lines, transmission } from "../../support/records.js";
import { call, gone, logOn, makeSandbox } from "../../support/sandboxes.js";
import { TARGET, tender } from "../../support/tenders.js";

const TENDER = transmission([tender("VH", 100)]);
const create = (host, settings?: unknown) => call(host, "POST", "/api/sandboxes", settings);
const namesOn = async (host) => (await host.sandboxes.list()).map(({ name }) => name);

describe("a new sandbox", () => {
  test("says how to reach it, and is listed", async () => {
    const host = await testHost();
    const url = `${host.url}/sandbox/job-7`;
    const body = { name: "job-7", url, ports: { sftp: host.ports.sftp }, userSuffix: "+job-7", idleMinutes: 60 };
    expect(await create(host, { name: "job-7" })).toEqual({ status: 201, body });
    expect((await call(host, "GET", "/api/sandboxes")).body).toEqual([body]);
    expect((await call(host, "GET", "/api/sandboxes/job-7")).body).toEqual(body);
    const doors = { sftp: host.ports.sftp, userSuffix: "+job-7", hostKeys: host.hostKeys };
    expect((await call({ url }, "GET", "/api/doors")).body).toEqual(doors);
  });

  test("starts from what the server's reset goes back to, outside an exercise", async () => {
    const host = await testHost();
    await host.scenario.replace({ ...SCENARIO, positions: [{ ...SCENARIO.positions[0], quantity: 700 }] });
    await send(host, TENDER);
    expect(await position(await makeSandbox(host), TARGET)).toBe(700);
    await call(host, "POST", "/api/exercises/repair-a-tender/start");
    expect(await position(await makeSandbox(host), TARGET)).toBe(700);
  });

  test("takes a scenario and a time of its own, and resets to them", async () => {
    const host = await testHost();
    for (const scenario of ["participants: [{id: 2009}]", { participants: [{ id: "2009" }] }]) {
      const sandbox = await makeSandbox(host, { scenario, now: "2026-04-01T09:00" });
      expect((await call(sandbox, "POST", "/api/reset")).body).toEqual({ now: "2026-04-01T09:00:00-04:00", rate: 0 });
      expect((await call(sandbox, "GET", "/api/state/participants")).body).toMatchObject([{ id: "00002009" }]);
    }
  });

  test("is not in the server's data folder", async () => {
    const data = scratchFolder();
    const first = await testHost({ data });
    await send(await makeSandbox(first), TENDER);
    await first.stop();
    const second = await testHost({ data });
    expect([await namesOn(second), await position(second, TARGET)]).toEqual([[], 50_000]);
  });

  test("has API pages that lead to itself, and a console at its URL", async () => {
    const host = await testHost();
    const sandbox = await makeSandbox(host, { name: "a" });
    for (const path of ["/openapi.json", "/docs/json"]) {
      const { servers, paths } = (await call(sandbox, "GET", path)).body;
      expect([servers, "/api/clock" in paths, "/api/sandboxes" in paths]).toEqual([
        [{ url: "/sandbox/a" }],
        true,
        false,
      ]);
      expect((await call(host, "GET", path)).body.servers).toBeUndefined();
    }
    expect((await fetch(`${sandbox.url}?x=1`)).url).toBe(`${sandbox.url}/?x=1`);
  });
});

test.each([
  [{ name: "Job 7" }, 'name: "Job 7" is not 1 to 40 lower-case letters, digits and hyphens'],
  [{ name: "" }, "is not 1 to 40"],
  [{ name: "a".repeat(41) }, "is not 1 to 40"],
  [{ name: "a\n" }, "is not 1 to 40"],
  [{ name: "a", scenario: "signons: 3" }, "scenario:1: signons: must be a list"],
  [{ name: "a", scenario: { signon: [] } }, "signons"],
  [{ name: "a", scenario: 3 }, "must be a scenario"],
  [{ name: "a", now: "soon" }, "soon"],
  [{ name: "a", idleMinutes: 0 }, "idleMinutes: must be a number above 0"],
  [{ name: "a", ownports: true }, "ownPorts"],
])("%j makes no sandbox, and says why", async (settings, cause) => {
  const host = await testHost({ maxSandboxes: 1 });
  expect(await create(host, settings)).toMatchObject({ status: 400, body: { detail: expect.stringContaining(cause) } });
  expect((await create(host, { name: "a" })).status).toBe(201);
});

test("over HTTP a scenario's text is never a path on the server", async () => {
  const file = join(scratchFolder(), "scenario.json");
  writeFileSync(file, JSON.stringify(SCENARIO));
  expect((await create(await testHost(), { scenario: file })).status).toBe(400);
});

test.each(["none", "", "A"])("/sandbox/%s is a 404, and never the server's host", async (name) => {
  const host = await testHost();
  await makeSandbox(host, { name: "a" });
  const answer = await call(host, "POST", `/sandbox/${name}/api/clock/advance`, { by: "PT1H" });
  expect(answer).toMatchObject({ status: 404, body: { detail: `No sandbox is named "${name}".` } });
  expect(host.clock.read().now).toBe(NOW);
});

describe("deleting a sandbox", () => {
  const deleted = { status: 404, body: { detail: "The sandbox a has gone: it was deleted." } };

  test("ends its connections, and none of them reaches the next of its name", async () => {
    const host = await testHost();
    const old = await makeSandbox(host, { name: "a", ownPorts: true });
    const waiting = call(old, "GET", "/api/journal?kind=fault&wait=60");
    const upload = request(`${old.url}/api/transmissions/RTP5`, { method: "POST" });
    upload.write(lines(TENDER));
    const shared = await logOn({ ...old, ports: { sftp: host.ports.sftp } });
    const ends = [once(upload, "error"), gone(shared), gone(await logOn(old)), (await loggedOn(old)).closed];

    await call(host, "DELETE", "/api/sandboxes/a");
    await Promise.all(ends);
    expect(await waiting).toMatchObject(deleted);
    expect(await call(old, "GET", "/health")).toMatchObject(deleted);
    expect(await call(host, "DELETE", "/api/sandboxes/a")).toMatchObject(deleted);
    await expect(logOn({ ...old, ports: { sftp: host.ports.sftp } })).rejects.toThrow(deleted.body.detail);

    const next = await makeSandbox(host, { name: "a" });
    upload.end();
    expect((await call(next, "GET", "/api/journal")).body.entries).toEqual([]);
    expect(await host.journal.list()).toEqual([]);
  });

  test("leaves its handle unable to touch the next of its name", async () => {
    const host = await testHost();
    const old = await host.sandboxes.create({ name: "a" });
    await host.sandboxes.delete("a");
    await host.sandboxes.create({ name: "a" });
    await expect(old.reset()).rejects.toThrow(deleted.body.detail);
    expect(() => old.clock.read()).toThrow(deleted.body.detail);
    await old.stop();
    expect(await namesOn(host)).toEqual(["a"]);
  });

  test("happens to all when the server stops, even to one that is starting", async () => {
    const host = await testHost();
    const line = await loggedOn(await host.sandboxes.create());
    const starting = host.sandboxes.create();
    await host.stop();
    await line.closed;
    await expect((await starting).reset()).rejects.toThrow("its server has stopped");
    await expect(host.sandboxes.create()).rejects.toThrow("The host has stopped.");
  });
});

test("a sandbox goes when it is idle, but not while a client is connected or waiting", async () => {
  const host = await testHost();
  const make = (name: string) => host.sandboxes.create({ name, idleMinutes: 0.025 });
  const client = await logOn(await make("sftp"));
  const line = await dial(await make("mdh"));
  await make("http");
  const polls = connect(host.ports.http, "127.0.0.1");
  polls.write("GET /sandbox/http/api/journal?wait=60 HTTP/1.1\r\nhost: localhost\r\n\r\n".repeat(2));
  const library = await make("library");
  const waiting = library.journal.waitFor({}, { seconds: 60 });
  await setTimeout(200);
  const idle = await make("idle");

  await expect.poll(() => namesOn(host), { timeout: 10_000 }).toEqual(["sftp", "mdh", "http", "library"]);
  expect((await call(idle, "GET", "/api/clock")).body.detail).toContain("has gone: nobody used it for 0.025 min");
  polls.destroy();
  await Promise.all([client.end(), line.cut(), send(library, TENDER), waiting]);
  await expect.poll(() => namesOn(host), { timeout: 10_000 }).toEqual([]);
});

describe("the limit", () => {
  test("of sandboxes, and a name's being in use, hold for requests that come at once", async () => {
    const host = await testHost({ maxSandboxes: 2 });
    const statuses = async (...all: object[]) =>
      (await Promise.all(all.map((settings) => create(host, settings)))).map(({ status }) => status).sort();
    const same = { name: "a", ownPorts: true };
    expect(await statuses(same, same, same)).toEqual([201, 409, 409]);
    expect(await statuses({ ownPorts: true }, { ownPorts: true })).toEqual([201, 503]);
    expect((await create(host)).body.detail).toContain("--max-sandboxes");
    await host.sandboxes.delete("a");
    expect(await statuses({})).toEqual([201]);
  });

  test("of connections counts those to every sandbox", async () => {
    const host = await testHost({ limits: { connections: 2 } });
    const [one, two] = [await host.sandboxes.create(), await host.sandboxes.create()];
    for (const site of [host, one]) await Promise.all([logOn(site), loggedOn(site)]);
    await expect(logOn(two)).rejects.toThrow(/limit of 2 SFTP connections/);
    expect(await (await dial(two)).logOn()).toBe("");
    await one.stop();
    await expect.poll(async () => (await dial(two)).logOn()).not.toBe("");
  });

  test("of the journal's size is divided between the sandboxes", async () => {
    const host = await testHost({ limits: { journalBytes: 20_000 } });
    const keptBy = async (sandbox) => {
      for (let i = 0; i < 80; i++) await sandbox.transmit("RTP5", "no records");
      return (await sandbox.journal.list()).length;
    };
    const alone = await keptBy(await host.sandboxes.create());
    await Promise.all([host.sandboxes.create(), host.sandboxes.create()]);
    expect(await keptBy(await host.sandboxes.create())).toBeLessThan(alone / 3);
  });
});

/** Three ports in a row. The first stays taken, and the others were free a moment ago. */
async function portRange(): Promise<number> {
  const listen = (port: number) => {
    const server = createServer().listen(port, "127.0.0.1");
    onTestFinished(() => void server.close());
    return once(server, "listening").then(() => server);
  };
  const first = (await listen(0)).address().port;
  try {
    for (const port of [first + 1, first + 2]) await once((await listen(port)).close(), "close");
    return first;
  } catch {
    return portRange();
  }
}

test("own ports come from the range, pass over one that is taken, and go back", async () => {
  const first = await portRange();
  const host = await testHost({ sandboxPorts: `${first}-${first + 2}` });
  const ports = { sftp: first + 1, mdh: first + 2 };
  expect((await makeSandbox(host, { name: "a", ownPorts: true })).ports).toEqual(ports);
  const refusal = await create(host, { name: "b", ownPorts: true });
  expect(refusal).toMatchObject({ status: 503, body: { detail: expect.stringContaining("--sandbox-ports") } });
  await host.sandboxes.delete("a");
  const again = await makeSandbox(host, { name: "b", ownPorts: true });
  expect(Object.values(again.ports).sort()).toEqual(Object.values(ports).sort());
});

test.each(["7000", "7000-7000", "7001-7000", "0-9", "65535-65536", ""])("%j is no range of ports", (sandboxPorts) =>
  expect(startHost({ sandboxPorts })).rejects.toThrow("must be a range of two or more"),
);
