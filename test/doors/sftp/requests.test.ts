// Requests and flags, by draft-ietf-secsh-filexfer-02.
import ssh2 from "ssh2";
import { describe, expect, test } from "vitest";
import { position, testHost } from "../../support/host.js";
import { lines, readReply, transmission } from "../../support/records.js";
import { exchange, names, request, sftpTo, withSignon } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";

const { READ, WRITE, APPEND, CREAT, TRUNC, EXCL } = ssh2.utils.sftp.OPEN_MODE;
const file = lines(transmission([tender()]));
const HELD = "/in/RTP5/a.tmp";

async function write(client, path: string, flags: number, text: string | Buffer, offset = 0) {
  const handle = await request(client, "open", path, flags);
  await request(client, "write", handle, Buffer.from(text), 0, text.length, offset);
  await request(client, "close", handle);
}

describe("OPEN", () => {
  test("keeps, appends to or empties a held file, as its flags say", async () => {
    const client = await sftpTo(await testHost());
    for (const [flags, offset, expected] of [
      [WRITE, 1, "axyde"],
      [WRITE | CREAT, 5, "abcdexy"],
      [WRITE | APPEND, 0, "abcdexy"],
      [WRITE | APPEND, 99, "abcdexy"],
      [WRITE | CREAT | TRUNC, 0, "xy"],
    ] as const) {
      await client.put(Buffer.from("abcde"), HELD);
      await write(client, HELD, flags, "xy", offset);
      expect(String(await client.get(HELD)), `flags ${flags}`).toBe(expected);
    }
  });

  test("makes a file only with CREAT, and with EXCL only a new one", async () => {
    const client = await sftpTo(await testHost());
    for (const flags of [READ, WRITE])
      await expect(request(client, "open", HELD, flags)).rejects.toMatchObject({ code: 2 });
    const exclusively = () => request(client, "open", HELD, WRITE | CREAT | EXCL);
    const handle = await exclusively();
    await expect(exclusively()).rejects.toThrow("already exists");
    await request(client, "close", handle);
    await expect(exclusively()).rejects.toThrow("already exists");
  });

  test("reads an upload back only with READ", async () => {
    const client = await sftpTo(await testHost());
    await client.put(Buffer.from("abc"), HELD);
    const got = Buffer.alloc(3);
    const read = async (flags) => request(client, "read", await request(client, "open", HELD, flags), got, 0, 3, 0);
    await expect(read(WRITE)).rejects.toThrow("not open for reading");
    await read(READ | WRITE);
    expect(String(got)).toBe("abc");
  });

  test("loses no part to an append that breaks off, or to two at once", async () => {
    const host = await testHost();
    const [client, other] = [await sftpTo(host), await sftpTo(host)];
    await client.put(Buffer.from("a"), HELD);
    const [late] = [await request(client, "open", HELD, "a"), await request(other, "open", HELD, "a")];
    other.client._sock.resetAndDestroy();
    await host.journal.waitFor({ outcome: "aborted" });
    await write(client, HELD, WRITE | APPEND, "b");
    await expect(request(client, "close", late)).rejects.toThrow("Another client changed");
    expect(String(await client.get(HELD))).toBe("ab");
  });
});

test("SETSTAT and FSETSTAT change the size of an upload, and of nothing else", async () => {
  const client = await sftpTo(await testHost());
  await client.put(Buffer.concat([file, Buffer.from("left over")]), HELD);
  await request(client, "setstat", HELD, { size: file.length });
  await client.rename(HELD, "/in/RTP5/a");
  expect(readReply(await client.get("/reply/RTP5/a")).code).toBe(" ");
  await expect(request(client, "setstat", "/reply/RTP5/a", { size: 0 })).rejects.toMatchObject({ code: 3 });
  await expect(request(client, "setstat", "/reply/RTP5/b", { mode: 0o600 })).rejects.toMatchObject({ code: 2 });

  const handle = await request(client, "open", "/in/RTP5/b", "w");
  await request(client, "fsetstat", handle, { size: file.length + 1 });
  await request(client, "write", handle, file, 0, file.length, 0);
  await expect(request(client, "close", handle)).rejects.toThrow(`gap at byte offset ${file.length}`);
});

test("RENAME leaves a file that is in its way, and the announced posix-rename replaces it", async () => {
  const client = await sftpTo(await testHost());
  await client.put(Buffer.from("a"), HELD);
  await client.put(Buffer.from("b"), "/in/RTP5/b.tmp");
  await exchange(client, file, "RTP5", "a");
  await exchange(client, file, "RTP5", "b");
  for (const [from, to] of [
    [HELD, "/in/RTP5/b.tmp"],
    ["/reply/RTP5/a", "/reply/RTP5/b"],
  ]) {
    const moved = await client.get(from);
    await expect(client.rename(from, to)).rejects.toThrow("already exists");
    await client.posixRename(from, to);
    expect([await client.exists(from), await client.get(to)]).toEqual([false, moved]);
  }
});

test("replies can be renamed, and sorted into folders that can be renamed and removed", async () => {
  const client = await sftpTo(await testHost());
  const reply = await exchange(client, file, "RTP5", "a");
  await client.rename("/reply/RTP5/a", "/reply/RTP5/a.processed");
  await expect(client.rename("/reply/RTP5/a.processed", "/reply/RTP5/.done/a")).rejects.toMatchObject({ code: 2 });
  await client.mkdir("/reply/RTP5/.done/march", true);
  await client.rename("/reply/RTP5/a.processed", "/reply/RTP5/.done/march/a");
  expect(await client.list("/reply/RTP5")).toMatchObject([{ name: ".done", type: "d" }]);

  await expect(client.rename("/reply/RTP5/.done", "/reply/RTP5/.done/x")).rejects.toThrow("into itself");
  await client.rename("/reply/RTP5/.done", "/reply/archive");
  expect([await names(client, "/reply/RTP5"), await client.get("/reply/archive/march/a")]).toEqual([[], reply]);
  await expect(client.rename("/reply/archive/march/a", "/in/RTP5/a")).rejects.toMatchObject({ code: 3 });
  await expect(client.rmdir("/reply/archive")).rejects.toThrow("not empty");
  await client.rmdir("/reply/archive", true);
  expect(await names(client, "/reply")).not.toContain("archive");

  for (const [name, path] of [
    ["rmdir", "/reply/RTP5"],
    ["mkdir", "/in/RTP5/x"],
    ["mkdir", "/out/x"],
  ])
    await expect(request(client, name, path)).rejects.toMatchObject({ code: 3 });
  await client.mkdir("/reply/RTP5/b");
  await client.put(file, HELD);
  await expect(client.rename(HELD, "/in/RTP5/b")).rejects.toThrow("the reply would have no place");
});

test("an empty marker is kept and journalled, is no transmission and uses up no fault", async () => {
  const host = await testHost();
  await host.faults.add({ effect: { cf2err: "110" }, times: 1 });
  const client = await sftpTo(host);
  await client.put(Buffer.alloc(0), "/in/RTP5/x.done");
  await client.put(Buffer.alloc(0), HELD);
  await client.rename(HELD, "/in/RTP5/x.OK");
  expect([await names(client, "/in/RTP5"), await names(client, "/reply/RTP5")]).toEqual([["x.done", "x.OK"], []]);
  expect(await host.journal.list()).toMatchObject(["x.done", "x.OK"].map((name) => ({ name, kind: "connection" })));
  await client.delete("/in/RTP5/x.done");
  expect(await names(client, "/in/RTP5")).toEqual(["x.OK"]);
  expect(readReply(await exchange(client, file, "RTP5", "full.done")).code).toBe("110");
  expect(readReply(await exchange(client, Buffer.alloc(0), "RTP5", "empty.dat")).code).toBe("820");
});

test("a temporary file, a marker and a renamed reply can stand beside the alias of a file", async () => {
  const paths = {
    "//FIRM.POR5.INPUT": "/in/POR5/input",
    "//FIRM.RTP5.INPUT": "/in/RTP5/input",
    "//FIRM.RTP5.REPLY": "/reply/RTP5/input",
  };
  const host = await testHost(withSignon({ paths }));
  const client = await sftpTo(host);
  await client.put(file, "//FIRM.RTP5.INPUT.tmp");
  expect(await names(client, "/in/RTP5")).toEqual(["FIRM.RTP5.INPUT.tmp"]);
  await client.rename("//FIRM.RTP5.INPUT.tmp", "//FIRM.RTP5.INPUT");
  await client.put(Buffer.alloc(0), "//FIRM.RTP5.INPUT.ok");
  await client.rename("//FIRM.RTP5.REPLY", "//FIRM.RTP5.REPLY.read");
  expect(await position(host, TARGET)).toBe(49_900);
  expect((await names(client, "/")).sort()).toEqual([
    "FIRM.RTP5.INPUT.ok",
    "FIRM.RTP5.REPLY.read",
    "in",
    "out",
    "reply",
  ]);
  await expect(client.put(file, "//FIRM.RTP5.INPUT2")).rejects.toThrow("no files in");
});
