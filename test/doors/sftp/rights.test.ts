import ssh2 from "ssh2";
import { describe, expect, test } from "vitest";
import { position, SCENARIO, testHost } from "../../support/host.js";
import { fileBytes } from "../../support/output.js";
import { lines, readReply, transmission } from "../../support/records.js";
import { exchange, names, request, sftpTo } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";
import { PACKET, packet, wireTo } from "./wire.js";

const file = lines(transmission([tender()]));
const [ALDER, BIRCH] = SCENARIO.signons;

test("no path, alias or handle reaches another signon's files", async () => {
  const host = await testHost();
  const paths = { "/up": "/reply/..", "/theirs": "/reply/../00002001", "/a": "/reply/RTP5/a" };
  await host.state.put("signons", { ...BIRCH, actsFor: ["00002001"], paths });
  const [alder, birch] = [await sftpTo(host), await sftpTo(host, { username: "2002", password: "BIRCH1" })];
  const reply = await exchange(alder, file, "RTP5", "a");
  await alder.put(file, "/in/RTP5/b.tmp");
  const handles = [await request(alder, "open", "/reply/RTP5/a", "r"), await request(alder, "open", "/in/RTP5/c", "w")];

  const roots = ["", "/up", "/theirs", "/00002001", "/../00002001", "../2001", "/reply/../../00002001", "\\..\\2001"];
  const theirs = roots.flatMap((root) => [`${root}/reply/RTP5/a`, `${root}/in/RTP5/a`, `${root}/in/RTP5/b.tmp`]);
  for (const path of [...theirs, "/a"]) {
    for (const [name, ...rest] of [["stat"], ["open", "r"], ["unlink"], ["rename", "/in/RTP5/mine"]]) {
      await expect(request(birch, name, path, ...rest), `${name} ${path}`).rejects.toThrow();
    }
  }
  for (const path of ["/reply/RTP5", "/in/RTP5", "/up/reply/RTP5"]) expect(await names(birch, path)).toEqual([]);
  for (const handle of handles) {
    await expect(request(birch, "read", handle, Buffer.alloc(9), 0, 9, 0)).rejects.toThrow(/not open/);
    await expect(request(birch, "write", handle, file, 0, 9, 0)).rejects.toThrow(/not open/);
    await expect(request(birch, "close", handle)).rejects.toThrow(/not open/);
  }
  await birch.put(Buffer.from("other"), "/in/RTP5/b.tmp");
  expect(readReply(await exchange(birch, file, "RTP5", "a")).code).toBe("224");
  expect(await alder.get("/reply/RTP5/a")).toEqual(reply);
  expect((await alder.stat("/in/RTP5/b.tmp")).size).toBe(file.length);
});

describe("an open connection", () => {
  test.each([
    ["removed", (host) => host.state.remove("signons", { id: ALDER.id })],
    ["changed", (host) => host.state.put("signons", { ...ALDER, sftpPassword: "another" })],
  ])("ends when its signon is %s, and its upload with it", async (cause, change) => {
    const host = await testHost();
    const { channel, open, ended } = await wireTo(host);
    const handle = await open("/in/RTP5/a", "write");
    await change(host);
    channel.write(Buffer.concat([packet(PACKET.write, 1, handle, 0n, file), packet(PACKET.close, 2, handle)]));
    expect(await ended).toContain(cause);
    expect(await host.journal.waitFor({ kind: "transmission" })).toMatchObject({ outcome: "aborted" });
    expect(await position(host, TARGET)).toBe(50_000);
  });

  test("lasts while its own key does", async () => {
    const [own, other] = [0, 1].map(() => ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }));
    const host = await testHost();
    await host.state.put("signons", { ...ALDER, publicKeys: [own.public] });
    const client = await sftpTo(host, { password: undefined, privateKey: own.private });
    await host.state.put("signons", { ...ALDER, password: "OTHER1", publicKeys: [other.public, own.public] });
    expect(await names(client, "/")).toHaveLength(3);
    await host.state.put("signons", { ...ALDER, publicKeys: [other.public] });
    await expect(client.list("/reply/RTP5")).rejects.toThrow(/key has changed/);
  });

  test("follows its signon's paths and functions", async () => {
    const host = await testHost();
    const client = await sftpTo(host);
    expect(await names(client, "/out")).toContain("ELPA");
    await host.state.put("signons", { ...ALDER, functions: ["POR5"], paths: { "/dtc": "/in/RTP5" } });
    await client.put(file, "/dtc/a");
    expect(readReply(await client.get("/reply/RTP5/a")).code).toBe("108");
    await expect(client.get("/out/ELPA")).rejects.toThrow();
  });

  test("can finish a download, in any order, after the file's window has closed", async () => {
    const host = await testHost();
    const client = await sftpTo(host);
    const whole = await fileBytes(host, "ELPA");
    const handle = await request(client, "open", "/out/ELPA", "r");
    await host.clock.advance({ by: "PT6H" });
    await expect(request(client, "open", "/out/ELPA", "r")).rejects.toMatchObject({ code: 2 });
    const got = Buffer.alloc(whole.length);
    await request(client, "read", handle, got, 100, whole.length - 100, 100);
    await request(client, "read", handle, got, 0, 100, 0);
    expect([got, (await request(client, "fstat", handle)).size]).toEqual([whole, whole.length]);
  });
});

test("a listing of more than one answer's worth ends, with each name once", async () => {
  const client = await sftpTo(await testHost({ limits: { openHandles: 200 } }));
  const held = Array.from({ length: 130 }, (_, i) => `${i}.tmp`);
  await Promise.all(
    held.map(async (name) => request(client, "close", await request(client, "open", `/in/RTP5/${name}`, "w"))),
  );
  expect(await Promise.all([names(client, "/in/RTP5"), names(client, "/in/RTP5")])).toEqual([held, held]);
});
