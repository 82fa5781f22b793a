import { describe, expect, test } from "vitest";
import { CcfClient, MdhClient } from "../../../src/index.js";
import { NOW, position, SCENARIO, send, testHost } from "../../support/host.js";
import { loggedOn } from "../../support/mdh.js";
import { lines, readReply, transmission } from "../../support/records.js";
import { call, gone, logOn, makeSandbox } from "../../support/sandboxes.js";
import { exchange, names, sftpTo } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";

const TENDER = transmission([tender("VH", 100)]);

/** A server with two sandboxes. `others` are the two hosts that must not notice what is done in `one`. */
async function start(settings = {}) {
  const host = await testHost();
  const one = await makeSandbox(host, { name: "one", ...settings });
  const two = await makeSandbox(host, { name: "two", ...settings });
  return { host, one, two, others: [two, host] };
}

const read = async (site, path: string) => (await call(site, "GET", path)).body;

describe("over HTTP, nothing crosses of", () => {
  test("state, journal, used IDs and metrics", async () => {
    const { one, others } = await start();
    expect((await send(one, TENDER)).code).toBe(" ");
    expect(await position(one, TARGET)).toBe(49_900);
    expect((await read(one, "/api/journal?kind=transmission")).entries).toHaveLength(1);
    expect(await read(one, "/metrics")).toContain('function="RTP5"');
    for (const other of others) {
      expect(await position(other, TARGET)).toBe(50_000);
      expect((await read(other, "/api/journal")).entries).toEqual([]);
      expect(await read(other, "/metrics")).not.toContain('function="RTP5"');
      expect((await send(other, TENDER)).code).toBe(" ");
    }
    await send(one, TENDER);
    expect(await position(one, TARGET), "the ID is used").toBe(49_900);
  });

  test("the clock, faults, snapshots and exercises", async () => {
    const { one, others } = await start();
    await call(one, "POST", "/api/exercises/repair-a-tender/start");
    await call(one, "POST", "/api/clock/advance", { businessDays: 1 });
    await call(one, "POST", "/api/faults", { effect: { cf2err: "110" } });
    await call(one, "POST", "/api/snapshots");
    expect((await read(one, "/api/clock")).now).not.toBe(NOW);
    expect(await read(one, "/api/faults")).toHaveLength(1);
    expect(await read(one, "/api/snapshots")).toHaveLength(1);
    expect(await read(one, "/api/exercise")).toMatchObject({ solved: false });
    for (const other of others) {
      expect((await read(other, "/api/clock")).now).toBe(NOW);
      expect(await read(other, "/api/faults")).toEqual([]);
      expect((await call(other, "POST", "/api/snapshots/1/restore")).status).toBe(404);
      expect(await read(other, "/api/exercise")).toBeNull();
      expect((await send(other, TENDER)).code).toBe(" ");
    }
  });
});

describe.each([
  ["the server's port", {}],
  ["ports of their own", { ownPorts: true }],
])("over SFTP on %s", (_where, settings) => {
  test("replies, held uploads, used IDs and state do not cross", async () => {
    const { one, others } = await start(settings);
    const client = await logOn(one);
    expect(readReply(await exchange(client, lines(TENDER))).code).toBe(" ");
    await client.put(lines(TENDER), "/in/RTP5/held.tmp");
    expect(await names(client, "/in/RTP5")).toContain("held.tmp");
    expect(await position(one, TARGET)).toBe(49_900);
    for (const other of others) {
      const theirs = await logOn(other);
      expect([await names(theirs, "/reply/RTP5"), await names(theirs, "/in/RTP5")]).toEqual([[], []]);
      expect(await position(other, TARGET)).toBe(50_000);
      expect(readReply(await exchange(theirs, lines(TENDER))).code).toBe(" ");
    }
  });

  test("a reset ends only its own host's connections", async () => {
    const { host, one, two } = await start(settings);
    const [first, second, main] = [await logOn(one), await logOn(two), await logOn(host)];
    await exchange(second, lines(TENDER));
    await Promise.all([gone(first), call(one, "POST", "/api/reset")]);
    expect(await names(main, "/reply/RTP5")).toEqual([]);
    await Promise.all([gone(main), host.reset()]);
    expect(await names(second, "/reply/RTP5")).toEqual(["file.txt"]);
  });
});

test("a logon is judged by its sandbox's signons, and a failed one is in that journal alone", async () => {
  const { host, one, others } = await start();
  await call(one, "POST", "/api/state/signons", { ...SCENARIO.signons[0], password: "OTHER1" });
  await expect(logOn(one)).rejects.toThrow(/authentication methods failed/);
  await sftpTo(host, { username: "2001+one", password: "OTHER1" });
  expect((await read(one, "/api/journal?wait=5")).entries).toMatchObject([{ outcome: "refused", signon: "00002001" }]);
  for (const username of ["2001+three", "2001+", "2001+ONE", "2001+two+one"]) {
    await expect(sftpTo(host, { username })).rejects.toThrow(/No sandbox is named/);
  }
  for (const other of others) expect((await read(other, "/api/journal")).entries).toEqual([]);
});

test("a sandbox's own port leads to no other, and the server's port still leads to it", async () => {
  const { host, one } = await start({ ownPorts: true });
  await expect(sftpTo(one, { username: "2001+two" })).rejects.toThrow(/leads to another sandbox/);
  await exchange(await sftpTo(one, { username: "2001+one" }), lines(TENDER));
  expect(await names(await sftpTo(host, { username: "2001+one" }), "/reply/RTP5")).toEqual(["file.txt"]);
});

test("the library's SFTP client adds a sandbox's suffix", async () => {
  const host = await testHost();
  const sandbox = await host.sandboxes.create({ ownPorts: false });
  expect(sandbox.ports).toEqual({ sftp: host.ports.sftp, http: host.ports.http });
  await new CcfClient(sandbox, { signon: "2001", password: "ALDER1" }).send("RTP5", lines(TENDER));
  expect([await position(sandbox, TARGET), await position(host, TARGET)]).toEqual([49_900, 50_000]);
});

describe("over MDH", () => {
  test("one signon is logged on to every host at once, and its input stays in one", async () => {
    const { host, one, others } = await start({ ownPorts: true });
    const line = await loggedOn(one);
    for (const other of others) await loggedOn(other);
    await host.reset();
    expect(await line.submit("RTP1", [tender("VH", 100)])).toEqual([[""]]);
    expect(await position(one, TARGET)).toBe(49_900);
    for (const other of others) expect(await position(other, TARGET)).toBe(50_000);
  });

  test("reading a mailbox marks nothing in another", async () => {
    const host = await testHost({ scenario: undefined, now: NOW });
    const sites = [await host.sandboxes.create(), await host.sandboxes.create(), host];
    const deliveries = [];
    for (const site of sites) {
      await site.clock.advance({ businessDays: 1 });
      const line = await loggedOn(site, { signon: "00002002", password: "BIRCH1" });
      deliveries.push([(await line.mailbox()).join("").length, (await line.mailbox()).join("").length]);
    }
    const [[first, again]] = deliveries;
    expect(first).toBeGreaterThan(again);
    expect(deliveries).toEqual(sites.map(() => [first, again]));
  });
});

test("a sandbox's token opens it and nothing else, and the server's opens all", async () => {
  const host = await testHost({ token: "sesame" });
  const [one, two] = [await makeSandbox(host, { name: "one" }), await makeSandbox(host, { name: "two" })];
  const status = async (token, url, method, path) => (await call({ url, token }, method, path)).status;
  for (const path of ["/api/clock", "/metrics"]) {
    expect(await status(one.token, one.url, "GET", path)).toBe(200);
    expect(await status("sesame", one.url, "GET", path)).toBe(200);
    expect(await status(undefined, one.url, "GET", path)).toBe(401);
    expect(await status(one.token, two.url, "GET", path)).toBe(401);
    expect(await status(one.token, host.url, "GET", path)).toBe(401);
  }
  const managing = [
    ["GET", "/api/sandboxes"],
    ["POST", "/api/sandboxes"],
    ["GET", "/api/sandboxes/two"],
    ["DELETE", "/api/sandboxes/two"],
  ];
  for (const [method, path] of managing) {
    expect(await status(one.token, host.url, method, path), `${method} ${path}`).toBe(401);
    const inside = path.endsWith("two") ? 401 : 404;
    expect(await status(one.token, one.url, method, path), `${method} ${path} inside`).toBe(inside);
  }
  expect(await status(one.token, host.url, "DELETE", "/api/sandboxes/one")).toBe(200);
  await makeSandbox(host, { name: "one" });
  expect(await status(one.token, one.url, "GET", "/api/clock")).toBe(401);
  expect(await status(one.token, host.url, "DELETE", "/api/sandboxes/one")).toBe(401);
  expect((await host.sandboxes.list()).map(({ name }) => name)).toEqual(["two", "one"]);
});

describe("with sandboxesOnly", () => {
  test("a sandbox's password opens neither SFTP nor MDH of the server's own host", async () => {
    const host = await testHost({ sandboxesOnly: true });
    await expect(sftpTo(host)).rejects.toThrow("leads only to sandboxes (--sandboxes-only). Put +NAME after");
    await expect(MdhClient.connect(host, { signon: "2001", password: "ALDER1" })).rejects.toThrow("the host hung up");
    expect(await host.journal.waitFor({ door: "mdh" })).toMatchObject({
      outcome: "refused",
      summary: expect.stringContaining("--sandboxes-only"),
    });
  });

  test("sandboxes are reached as before", async () => {
    const host = await testHost({ sandboxesOnly: true });
    const [shared, own] = [await makeSandbox(host), await makeSandbox(host, { ownPorts: true })];
    for (const sandbox of [shared, own]) {
      expect(readReply(await exchange(await logOn(sandbox), lines(TENDER))).code).toBe(" ");
    }
    await loggedOn(own);
    expect(await position(host, TARGET)).toBe(50_000);
  });

  test("a server that can have no sandbox does not start", async () => {
    await expect(testHost({ sandboxesOnly: true, maxSandboxes: 0 })).rejects.toThrow("needs sandboxes");
  });
});
