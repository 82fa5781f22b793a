import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { clientDeadline, onSilence } from "../../src/doors/client-timers.js";
import { openServer } from "../../src/server/open-server.js";
import { SCENARIO } from "../support/host.js";
import { dial, loggedOn, verdict } from "../support/mdh.js";
import { names, sftpTo } from "../support/sftp.js";
import { tender } from "../support/tenders.js";

/** A server whose turn is held, as by a long edit, until `release`. */
async function busyServer(limits = {}, before = async (_server) => {}) {
  const server = await openServer({ scenario: SCENARIO, limits });
  await before(server);
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  void server.host.core.transact(() => held);
  onTestFinished(() => {
    release();
    return server.stop();
  });
  return { ...server, release };
}

const stall = (milliseconds: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

test("an SFTP client logs on, uploads under a temporary name and lists /in during a long edit", async () => {
  const client = await sftpTo(await busyServer());
  await client.put(Buffer.from("a"), "/in/RTP5/a.tmp");
  expect(await names(client, "/in")).toContain("RTP5");
  expect(await names(client, "/in/RTP5")).toEqual(["a.tmp"]);
});

test("an MDH client logs on during a long edit, and both blocks are journalled after it", async () => {
  const server = await busyServer();
  const line = await loggedOn(server);
  server.release();
  expect(verdict(await line.ask(line.request("RTP1")))).toBe("04 A");
  const entries = await server.host.journal.list({ kind: "block" });
  expect(entries.map(({ details }) => details.block)).toEqual(["01", "02", "03", "04"]);
});

test("an MDH logon that is owed a recovery waits for the host, and is neither late nor idle", async () => {
  const server = await busyServer({ logonSeconds: 0.4, idleSeconds: 0.4 }, async (server) => {
    const broken = await loggedOn(server);
    await broken.ask(broken.request("RTP1"));
    await broken.ask(broken.input("RTP1", [tender("VH", 1)]));
    broken.socket.destroy();
    await server.host.journal.list({ kind: "connection", wait: 10 });
  });
  const line = await dial(server);
  const answer = line.logOn();
  expect(await Promise.race([answer, setTimeout(1000, "waiting")])).toBe("waiting");
  server.release();
  expect(verdict(await answer)).toBe("06 A");
  expect(line.socket.destroyed).toBe(false);
  expect((await server.host.journal.list({ kind: "block" })).at(-1)).toMatchObject({ outcome: "sent" });
});

test("a stall of the host does not use up a client's time to log on", async () => {
  const onLate = vi.fn();
  clientDeadline(0.2, onLate);
  stall(300);
  await setTimeout(60);
  expect(onLate).not.toHaveBeenCalled();
  await vi.waitFor(() => expect(onLate).toHaveBeenCalledOnce(), 5000);
});

test("a client that spoke during a stall of the host is not silent", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1");
  onTestFinished(() => {
    client.destroy();
    server.close();
  });
  const [[socket]] = await Promise.all([once(server, "connection"), once(client, "connect")]);
  const onSilent = vi.fn();
  onSilence(socket.resume(), 0.2, onSilent);
  client.write("a");
  stall(300);
  await setTimeout(1);
  await setTimeout(1);
  expect(onSilent).not.toHaveBeenCalled();
  await vi.waitFor(() => expect(onSilent).toHaveBeenCalledOnce(), 5000);
});
