import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { MdhClient, type MdhClientOptions, type MdhHost } from "../../src/index.js";
import { draft, hdr } from "../support/acceptances.js";
import { position, scratchFolder, testHost } from "../support/host.js";
import { AGENT, AGENT_SCENARIO, failingUpdate } from "../support/money-market.js";
import { lines, transmission } from "../support/records.js";
import { CONTRA, tender } from "../support/tenders.js";

async function connect(host: MdhHost, options: Partial<MdhClientOptions> = {}) {
  const client = await MdhClient.connect(host, { signon: "2001", password: "ALDER1", ...options });
  onTestFinished(() => client.close());
  return client;
}

test.each(["ascii", "cp037"] as const)(
  "a file's details go in blocks of ten, in %s, and rejects come back located",
  async (encoding) => {
    const host = await testHost();
    const blocks: string[] = [];
    const client = await connect(host, { encoding, onBlock: (block) => blocks.push(JSON.stringify(block)) });
    const details = [...Array(11).fill(tender()), tender("VH", 1, { 68: "12X" })];
    expect(await client.send("RTP1", lines(transmission(details)))).toMatchObject({
      ...{ function: "RTP1", accepted: 11, rejected: 1 },
      errors: [{ record: 12, row: 13, field: "quantity", position: 68, value: "12X000001", fix: expect.any(String) }],
    });
    await client.logOff();
    expect(blocks.map((json) => JSON.parse(json)).flatMap(({ type, count }) => (type === "05" ? count : []))).toEqual([
      10, 2, 0,
    ]);
    expect(blocks.join() + inspect(client, { depth: 9 })).not.toContain("ALDER1");
    expect(await position(host, CONTRA)).toBe(1100);
    expect((await host.journal.list())[0].details.encoding).toBe(encoding);
  },
);

test("a mistake late in the input is found before anything is sent", async () => {
  const host = await testHost();
  const client = await connect(host);
  await expect(client.send("RTP1", lines([...Array(20).fill(tender()), `${tender()}X`]))).rejects.toThrow(/21.*past/s);
  await expect(client.send("AMO5", [])).rejects.toThrow("MDH takes MMU1, POR1, RTP1");
  expect(await host.journal.list({ function: "RTP1" })).toEqual([]);
});

test("a rejected block is thrown with its reason, and the connection can go on", async () => {
  const host = await testHost();
  await expect(connect(host, { password: "WRONG" })).rejects.toMatchObject({
    name: "MdhError",
    block: "02",
    reason: "X",
  });
  const client = await connect(host);
  host.faults.add({ times: 1, effect: { mdhReason: { block: "06", reason: "Q" } } });
  await expect(client.send("RTP1", tender())).rejects.toThrow("reason Q. Recovery is down");
  await expect(client.mailbox({ start: 9 })).rejects.toMatchObject({ block: "08", reason: "D" });
  const sending = client.send("RTP1", tender());
  await expect(client.mailbox()).rejects.toThrow("one thing at a time");
  expect(await sending).toMatchObject({ accepted: 1 });
});

test("a lost connection tells what was answered, and the next logon tells the rest", async () => {
  const host = await testHost();
  const dropTheNext = ({ type }: { type: string }) =>
    type === "06" && host.faults.add({ effect: { drop: "after-commit" } });
  const client = await connect(host, { onBlock: dropTheNext });
  await expect(client.send("RTP1", lines(Array(12).fill(tender())))).rejects.toMatchObject({
    kind: "unavailable",
    details: { result: { accepted: 10 } },
  });
  expect((await connect(host)).recovered).toEqual({ function: "RTP1", time: "103000", reason: "", records: [[], []] });
});

test("the mailbox comes decoded, over TLS and through split writes", async () => {
  const host = await testHost({ scenario: AGENT_SCENARIO, tls: true, certs: scratchFolder() });
  await expect(connect({ ports: host.ports, tls: true }, AGENT)).rejects.toThrow("Trust the host's tls.crt");
  const client = await connect(host, AGENT);
  await client.send("MMU1", lines([1, 2].flatMap(failingUpdate)));
  await host.clock.advance({ businessDays: 1 });
  await client.send("MMU1", lines(failingUpdate(3)));
  host.faults.add({ effect: { splitWrites: 100 } });
  expect(await client.mailbox({ date: "2026-03-10", start: 2 })).toMatchObject([
    { kind: "error", date: "2026-03-10", sequence: 2, cusip: "990000002", errors: [{ text: expect.any(String) }] },
    { kind: "error", date: "2026-03-11", sequence: 1, cusip: "990000003" },
  ]);
});

test("an MMU1 transaction with no EOT is not reported as accepted", async () => {
  const client = await connect(await testHost({ scenario: AGENT_SCENARIO }), AGENT);
  expect(await client.send("MMU1", lines([hdr(), draft()]))).toMatchObject({
    ...{ accepted: 0, rejected: 2 },
    warnings: ["The transaction from record 1 has no end, so it was dropped."],
  });
});

test.each<[string, (socket: Socket) => void]>([
  ["no answer within 0.2 s", () => {}],
  ["not an MDH block", (socket) => socket.write("SSH-2.0-other\r\n")],
])("another kind of server is named as such: %s", async (cause, serve) => {
  const server = createServer((socket) => serve(socket.on("error", () => {}).resume())).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const timeoutSeconds = cause.startsWith("no answer") ? 0.2 : 10;
  await expect(connect({ ports: { mdh: (server.address() as AddressInfo).port } }, { timeoutSeconds })).rejects.toThrow(
    cause,
  );
});
