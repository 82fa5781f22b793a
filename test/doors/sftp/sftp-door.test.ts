import { once } from "node:events";
import ssh2 from "ssh2";
import { describe, expect, test } from "vitest";
import { readableKey } from "../../../src/doors/sftp/ssh/host-keys.js";
import { position, SCENARIO, testHost } from "../../support/host.js";
import { lines, readReply, transmission } from "../../support/records.js";
import { exchange, names, request, sftpTo, withSignon } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";

const file = lines(transmission([tender()]));
const write = (client, handle, bytes, offset) => request(client, "write", handle, bytes, 0, bytes.length, offset);

describe("logging on", () => {
  test("takes the short signon, and journals a wrong password without it", async () => {
    const host = await testHost();
    expect(await (await sftpTo(host, { username: "2001" })).cwd()).toBe("/");
    await expect(sftpTo(host, { password: "SECRET" })).rejects.toThrow(/authentication/);
    const entry = await host.journal.waitFor({ kind: "connection" });
    expect(entry).toMatchObject({
      signon: "00002001",
      outcome: "refused",
      summary: "SFTP logon failed: wrong password.",
    });
  });

  test("takes the signon's public key and its sftpPassword, and no others", async () => {
    const [own, other] = [0, 1].map(() => ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }));
    const host = await testHost(withSignon({ publicKeys: [own.public], sftpPassword: "a longer secret" }));
    expect(
      readReply(await exchange(await sftpTo(host, { password: undefined, privateKey: own.private }), file)).code,
    ).toBe(" ");
    await sftpTo(host, { password: "a longer secret" });
    await expect(sftpTo(host, { password: undefined, privateKey: other.private })).rejects.toThrow(/authentication/);
    await expect(sftpTo(host)).rejects.toThrow(/authentication/);
  });

  test("offers three kinds of host key, and SHA-1 only when asked to", async () => {
    const host = await testHost();
    for (const key of ["ssh-ed25519", "ecdsa-sha2-nistp256", "rsa-sha2-256"] as const)
      await sftpTo(host, { algorithms: { serverHostKey: [key] } });
    const old = { algorithms: { serverHostKey: ["ssh-rsa" as const] } };
    await expect(sftpTo(host, old)).rejects.toThrow(/no matching host key/);
    expect((await host.journal.waitFor({ kind: "connection" })).summary).toMatch(/Handshake failed/);
    await sftpTo(await testHost({ legacySsh: true }), old);
  });

  test("never uses a generated key that cannot be read", () => {
    const keys = ["not a key", ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }).private];
    expect(readableKey(() => keys.shift() as string)).toMatch(/BEGIN OPENSSH/);
  });
});

describe("the folders", () => {
  test("resolve any path, never above the root", async () => {
    const client = await sftpTo(await testHost());
    const resolved = await Promise.all(
      ["", ".", "..", "in/../../../etc", "in/RTP5/new"].map((path) => request(client, "realpath", path)),
    );
    expect(resolved).toEqual(["/", "/", "/", "/etc", "/in/RTP5/new"]);
    await expect(client.get("/../etc/hostname")).rejects.toThrow(/no files in/);
  });

  test("list with types, sizes and simulated times, and show a signon only its own replies", async () => {
    const host = await testHost();
    const client = await sftpTo(host);
    await exchange(client, file);
    expect(await client.list("/")).toMatchObject(["in", "out", "reply"].map((name) => ({ name, type: "d" })));
    const time = Date.parse(SCENARIO.now);
    const longname = "-rw-r--r--    1 00002001 00002001        275 Mar 10 10:30 file.txt";
    expect(await client.list("/reply/RTP5")).toMatchObject([
      { type: "-", size: 275, modifyTime: time, accessTime: time, longname },
    ]);
    expect(await names(await sftpTo(host, { username: "2002", password: "BIRCH1" }), "/reply/RTP5")).toEqual([]);
  });

  test("let a later upload replace a reply, and the client delete it", async () => {
    const client = await sftpTo(await testHost());
    await exchange(client, file);
    expect(readReply(await exchange(client, file)).code).toBe("111");
    await client.delete("/reply/RTP5/file.txt");
    expect(await names(client, "/reply/RTP5")).toEqual([]);
    await expect(client.put(file, "/reply/RTP5/file.txt")).rejects.toThrow(/only in the folders under \/in/);
  });

  test("answer to a firm's own names", async () => {
    const paths = { "/dtc/tenders": "/in/RTP5", "/dtc/ANSWER.DAT": "/reply/RTP5/today.dat" };
    const client = await sftpTo(await testHost(withSignon({ paths })));
    expect(await names(client, "/dtc")).toEqual(["tenders"]);
    await client.put(file, "/dtc/tenders/today.dat");
    expect(await names(client, "/dtc")).toEqual(["ANSWER.DAT", "tenders"]);
    expect(readReply(await client.get("/dtc/ANSWER.DAT")).valid).toBe(2);
  });
});

describe("an upload", () => {
  test("still has its size afterwards, and takes times, permissions and a mkdir", async () => {
    const client = await sftpTo(await testHost());
    await request(client, "mkdir", "/in/RTP5");
    await client.put(file, "/in/RTP5/a");
    await client.chmod("/in/RTP5/a", 0o600);
    expect([(await client.stat("/in/RTP5/a")).size, await names(client, "/in/RTP5")]).toEqual([file.length, []]);
  });

  test.each(["a.tmp", "a.part", "a.partial", "a.filepart", "a.writing", ".a"])(
    "named %s waits for its rename",
    async (name) => {
      const host = await testHost();
      await (await sftpTo(host)).put(file, `/in/RTP5/${name}`);
      expect(await position(host, TARGET)).toBe(50_000);
      const other = await sftpTo(host);
      await other.rename(`/in/RTP5/${name}`, "/in/RTP5/a");
      expect(await host.journal.list()).toMatchObject([{ name: "a", outcome: "accepted" }]);
      expect(await names(other, "/reply/RTP5")).toEqual(["a"]);
    },
  );

  test("is put together from writes in any order, and judged by when it started", async () => {
    const host = await testHost({ now: "2026-03-10T14:59:59" });
    const client = await sftpTo(host);
    const handle = await request(client, "open", "/in/RTP5/a", "w");
    await host.clock.advance({ by: "PT2H" });
    for (const offset of [300, 0, 200, 100]) await write(client, handle, file.subarray(offset, offset + 100), offset);
    await request(client, "close", handle);
    expect(readReply(await client.get("/reply/RTP5/a")).code).toBe(" ");
  });

  test.each([
    [1000, /gap at byte offset 0/],
    [2 ** 40, /over the limit/],
  ])("written at offset %i is no transmission", async (offset, cause) => {
    const host = await testHost();
    const client = await sftpTo(host);
    const handle = await request(client, "open", "/in/RTP5/a", "w");
    await write(client, handle, file, offset).catch(() => {});
    await expect(request(client, "close", handle)).rejects.toThrow(cause);
    expect(await host.journal.list()).toMatchObject([{ outcome: "aborted", summary: expect.stringMatching(cause) }]);
  });

  test("that is broken off changes nothing and is journalled", async () => {
    const host = await testHost();
    const client = await sftpTo(host);
    await write(client, await request(client, "open", "/in/RTP5/a", "w"), file, 0);
    client.client._sock.resetAndDestroy();
    expect(await host.journal.waitFor()).toMatchObject({ outcome: "aborted", name: "a", function: "RTP5" });
    expect(await position(host, TARGET)).toBe(50_000);
    expect(readReply(await exchange(await sftpTo(host), file)).code).toBe(" ");
  });
});

test.each(["reset", "stop"] as const)("%s ends open connections", async (action) => {
  const host = await testHost();
  const { client } = await sftpTo(host);
  const closed = once(client, "close");
  await host[action]();
  await expect(closed).resolves.toEqual([]);
});
