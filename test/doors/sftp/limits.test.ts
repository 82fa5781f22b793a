import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import ssh2 from "ssh2";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Spool } from "../../../src/records/bytes/spool.js";
import { position, testHost } from "../../support/host.js";
import { loggedOn } from "../../support/mdh.js";
import { lines, readReply, transmission } from "../../support/records.js";
import { exchange, request, sftpTo } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";
import { PACKET, packet, sshTo, wireTo } from "./wire.js";

const file = lines(transmission([tender()]));
const summaries = async (host) => (await host.journal.list({ wait: 10 })).map(({ summary }) => summary);

describe("past a limit", () => {
  test("an upload is refused, and one of just that size is not", async () => {
    const host = await testHost({ limits: { uploadBytes: file.length } });
    const client = await sftpTo(host);
    const tooLarge = Buffer.concat([file, Buffer.from("\n")]);
    await expect(client.put(tooLarge, "/in/RTP5/a")).rejects.toThrow(`over the limit of ${file.length} bytes`);
    expect(readReply(await exchange(client, file)).code).toBe(" ");
  });

  test("a connection is told why it is turned away, until another ends", async () => {
    const host = await testHost({ limits: { connections: 2 } });
    const [first] = [await sshTo(host), await sshTo(host)];
    await expect(sshTo(host)).rejects.toThrow("The limit of 2 SFTP connections is reached (--max-connections).");
    expect(await summaries(host)).toEqual([expect.stringContaining("--max-connections")]);
    first.ssh.end();
    await vi.waitFor(() => sshTo(host), 20_000);
  });

  test("a file is not opened, until another is closed", async () => {
    const client = await sftpTo(await testHost({ limits: { openHandles: 2 } }));
    const opens = await Promise.allSettled([1, 2, 3].map((n) => request(client, "open", `/in/RTP5/${n}.tmp`, "w")));
    const reason = { message: expect.stringContaining("2 files open") };
    expect(opens).toMatchObject([{ status: "fulfilled" }, { status: "fulfilled" }, { reason }]);
    await expect(client.list("/")).rejects.toThrow("2 files open");
    await request(client, "close", opens[0].value);
    expect(await client.list("/")).toHaveLength(3);
  });

  test("the oldest held upload is dropped", async () => {
    const host = await testHost({ limits: { openHandles: 2 } });
    const client = await sftpTo(host);
    for (const name of ["a", "b", "c"]) await client.put(file, `/in/RTP5/${name}.tmp`);
    expect(await client.list("/in/RTP5")).toMatchObject([{ name: "b.tmp" }, { name: "c.tmp" }]);
    expect(await summaries(host)).toEqual([expect.stringContaining("never renamed")]);
  });

  test("wrong passwords end the connection before the right one is tried", async () => {
    const host = await testHost({ limits: { failedLogons: 2 } });
    const trying = (...passwords: string[]) =>
      sshTo(host, { authHandler: passwords.map((password) => ({ type: "password", username: "2001", password })) });
    await trying("WRONG1", "ALDER1");
    await expect(trying("WRONG1", "WRONG2", "ALDER1")).rejects.toThrow("Too many failed logons");
    expect(await summaries(host)).toContain("SFTP logon failed: wrong password.");
  });

  test("a client that does not log on is dropped, even if it keeps talking", async () => {
    const host = await testHost({ limits: { logonSeconds: 0.2 } });
    const socket = connect(host.ports.sftp, "127.0.0.1").resume();
    const talking = setInterval(() => socket.write("."), 20);
    await new Promise((resolve) => socket.on("error", () => {}).once("close", resolve));
    clearInterval(talking);
    expect(await summaries(host)).toEqual([expect.stringContaining("No logon within 0.2 seconds")]);
  });

  test("an idle client is told so, however often ssh2 would ping it", async () => {
    const usual = ssh2.Server.KEEPALIVE_CLIENT_INTERVAL;
    ssh2.Server.KEEPALIVE_CLIENT_INTERVAL = 50;
    onTestFinished(() => void Object.assign(ssh2.Server, { KEEPALIVE_CLIENT_INTERVAL: usual }));
    const { ended } = await sshTo(await testHost({ limits: { idleSeconds: 0.3 } }));
    expect(await ended).toBe("Idle for 0.3 seconds (--max-idle-seconds).");
  });
});

describe("a client that does not read its answers", () => {
  test.each(["channel", "socket"])("from its %s has only a few made, and gets all when it does", async (stalled) => {
    const host = await testHost({ now: "2026-03-10T16:30" });
    // Past the cutoff every detail comes back.
    await (await sftpTo(host)).put(lines(transmission(Array(400).fill(tender()))), "/in/RTP5/a");
    const { ssh, socket, channel, open, answer } = await wireTo(host);
    const handle = await open("/reply/RTP5/a", "read");
    if (stalled === "socket") {
      socket.pause();
      // A window this wide leaves only the socket to hold the host back.
      ssh._protocol.channelWindowAdjust(channel.outgoing.id, 2 ** 30);
    }
    const reads = vi.spyOn(Spool.prototype, "read");
    onTestFinished(() => reads.mockRestore());
    const ids = Array.from({ length: 600 }, (_, i) => i);
    channel.write(Buffer.concat(ids.map((id) => packet(PACKET.read, id, handle, 0n, 100_000))));
    await vi.waitFor(() => expect(reads).toHaveBeenCalled(), 20_000);
    expect(await (await sftpTo(host)).list("/")).toHaveLength(3);
    expect(reads.mock.calls.length).toBeLessThan(ids.length / 2);
    socket.resume();
    for (const id of ids) {
      const { type, id: answered, code } = await answer();
      expect([type, answered, code]).toEqual([PACKET.data, id, 100_000]);
    }
  });

  test("and sends requests without end is cut off", async () => {
    const host = await testHost();
    const { channel, ended } = await wireTo(host);
    channel.on("error", () => {}).write(Buffer.concat(Array(300_000).fill(packet(PACKET.stat, 1, "/"))));
    expect(await ended).toMatch(/Too many requests/);
    expect((await host.journal.waitFor({ kind: "connection" })).summary).toMatch(/Too many requests/);
    expect(readReply(await exchange(await sftpTo(host), file)).code).toBe(" ");
  });

  test("and is still sending long after it was cut off can read why", async () => {
    const host = await testHost();
    const { socket, channel, ended } = await wireTo(host);
    socket.pause();
    channel.on("error", () => {}).write(packet(99, 1));
    await host.journal.waitFor({ kind: "connection" });
    for (let i = 0; i < 15; i++) {
      socket.write(".");
      await setTimeout(100);
    }
    socket.resume();
    expect(await ended).toMatch(/not SFTP/);
  });

  test("and never stops sending or closes its side is dropped in the end", async () => {
    const host = await testHost({ limits: { logonSeconds: 0.1 } });
    const socket = connect({ port: host.ports.sftp, host: "127.0.0.1", allowHalfOpen: true });
    const talking = setInterval(() => socket.write("."), 100);
    onTestFinished(() => clearInterval(talking));
    const [error] = await once(socket, "error");
    expect(error.code).toMatch(/EPIPE|ECONNRESET/);
  });
});

test("time limits of Infinity let every door answer", async () => {
  const host = await testHost({ limits: { logonSeconds: Infinity, idleSeconds: Infinity } });
  expect(readReply(await exchange(await sftpTo(host), file)).code).toBe(" ");
  expect(await position(host, TARGET)).toBe(49_900);
  await loggedOn(host);
});

test("writes that wait behind a slow request are held back by the window, and all arrive", async () => {
  const host = await testHost();
  await host.faults.add({ match: { door: "sftp" }, times: 1, effect: { delayMs: 300 } });
  const { channel, open, answer } = await wireTo(host);
  const [slow, large] = [await open("/in/RTP5/a", "write"), await open("/in/RTP5/b.tmp", "write")];
  channel.write(packet(PACKET.close, 0, slow));
  const block = Buffer.alloc(32_000);
  for (let i = 0; i < 200; i++) channel.write(packet(PACKET.write, i + 1, large, BigInt(i * block.length), block));
  await answer();
  expect(channel.writableLength).toBeGreaterThan(100 * block.length);
  for (let id = 1; id <= 200; id++) expect(await answer()).toMatchObject({ type: PACKET.status, id, code: 0 });
});

test.each(["channel", "socket"] as const)("a client that half-closes its %s after CLOSE is answered", async (side) => {
  const host = await testHost();
  await host.faults.add({ match: { door: "sftp" }, effect: { delayMs: 100 } });
  const wire = await wireTo(host);
  const handle = await wire.open("/in/RTP5/a", "write");
  const closed = once(side === "channel" ? wire.channel : wire.socket, side === "channel" ? "exit" : "close");
  wire.channel.write(Buffer.concat([packet(PACKET.write, 1, handle, 0n, file), packet(PACKET.close, 2, handle)]));
  wire[side].end();
  expect([await wire.answer(), await wire.answer()]).toMatchObject([1, 2].map((id) => ({ id, code: 0 })));
  expect(await position(host, TARGET)).toBe(49_900);
  await closed;
});

test("bytes that are not SFTP end the connection, and the upload in progress", async () => {
  const host = await testHost();
  const { channel, open, ended } = await wireTo(host);
  await open("/in/RTP5/a", "write");
  channel.write(packet(99, 1));
  expect(await ended).toMatch(/not SFTP/);
  expect(await host.journal.waitFor({ kind: "transmission" })).toMatchObject({ outcome: "aborted" });
});
