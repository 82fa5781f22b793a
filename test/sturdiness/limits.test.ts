import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { LIMITS } from "../../src/host/limits.js";
import { Store } from "../../src/store/store.js";
import { lastEntry, post, testHost } from "../support/host.js";
import { ROOT } from "../support/programs.js";
import { sftpTo } from "../support/sftp.js";
import { call, rawConnection, requestHead, tenders } from "./requests.js";

const UPLOAD = "POST /api/transmissions/RTP5";

test("the manual's table has every limit, with its flag and its default", () => {
  const rows = readFileSync(join(ROOT, "docs", "limits.md"), "utf8").matchAll(
    /^\| `--max-([a-z-]+)` \| ([\d,]+)( MB)? \|/gm,
  );
  const stated = [...rows].map(([, flag, number, megabytes]) => [
    flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    Number(number.replaceAll(",", "")) * (megabytes ? 2 ** 20 : 1),
  ]);
  expect(stated).toEqual(Object.entries(LIMITS).map(([name, { value }]) => [name, value]));
});

test("an upload at the limit is taken, and one byte more is refused before it is sent", async () => {
  const file = tenders(3);
  const host = await testHost({ limits: { uploadBytes: file.length } });
  await post(host, file);
  const declared = requestHead(UPLOAD, `content-length: ${file.length + 1}`);
  const chunked = `${requestHead(UPLOAD, "transfer-encoding: chunked")}fffffff\r\n${file} `;
  for (const request of [declared, chunked]) {
    const answer = await (await rawConnection(host.ports.http, request)).answer;
    expect(answer).toMatch(new RegExp(`^HTTP/1.1 413.*over the limit of ${file.length} bytes`, "s"));
    expect(await lastEntry(host)).toMatchObject({ outcome: "aborted" });
  }
});

test("a connection past the limit is told so, and the next is taken once there is room", async () => {
  const host = await testHost({ limits: { connections: 1 } });
  const health = async () =>
    (await rawConnection(host.ports.http, requestHead("GET /health", "connection: close"))).answer;
  const first = await rawConnection(host.ports.http, requestHead("GET /api/journal?wait=300"));
  expect(await health()).toMatch(/^HTTP\/1.1 503.*limit of 1 connections/s);
  first.socket.destroy();
  await expect.poll(health, { timeout: 30_000 }).toMatch(/^HTTP\/1.1 200/);
});

test.each([
  [503, 1, "x-note: short"],
  [431, 2, `x-note: ${"a".repeat(17_000)}`],
])("a client that sends its whole body before it reads still gets its %i", async (status, connections, header) => {
  const host = await testHost({ limits: { connections } });
  await rawConnection(host.ports.http, requestHead("GET /api/journal?wait=300"));
  const body = Buffer.alloc(16 * 2 ** 20);
  const { socket, answer } = await rawConnection(
    host.ports.http,
    requestHead(UPLOAD, header, `content-length: ${body.length}`),
  );
  socket.pause();
  expect(await new Promise((resolve) => socket.write(body, resolve))).toBeFalsy();
  socket.resume();
  expect(await answer).toMatch(`HTTP/1.1 ${status}`);
});

test("a client that is silent, or stalls in its headers or its body, gets 408", async () => {
  const host = await testHost({ limits: { logonSeconds: 0.3, idleSeconds: 2.5 } });
  const stalled = (route: string) => `${requestHead(route, "content-length: 100")}PSW`;
  const requests = ["", "GET /health HTTP/1.1\r\nho", stalled(UPLOAD), stalled("PUT /api/scenario")];
  const answers = await Promise.all(requests.map(async (text) => (await rawConnection(host.ports.http, text)).answer));
  expect(answers.map((answer) => JSON.parse(answer.split("\r\n\r\n")[1]))).toMatchObject([
    ...Array(2).fill({ status: 408, detail: "No request came within 0.3 s." }),
    ...Array(2).fill({ status: 408, detail: "The request stalled for 2.5 s." }),
  ]);
  expect((await host.journal.waitFor({ outcome: "aborted" })).summary).toMatch(/broke off after 3 bytes/);
});

test("a long poll outlasts the idle limit", async () => {
  const host = await testHost({ limits: { idleSeconds: 0.5 } });
  const poll = call(host, "GET /api/journal?wait=60");
  await setTimeout(800);
  await host.transmit("RTP5", tenders(1));
  expect((await poll).json.entries).toHaveLength(1);
});

test("a client cannot pile up long polls on one connection", async () => {
  const host = await testHost();
  const { answer } = await rawConnection(host.ports.http, requestHead("GET /api/journal?wait=300").repeat(65));
  expect(await answer).toBe("");
});

test.each([
  ["NONSENSE\r\n\r\n", /^HTTP\/1.1 400.*not valid HTTP/s],
  [requestHead(`GET /${"a".repeat(17_000)}`), /^HTTP\/1.1 431.*too long/s],
])("what is not a request gets a problem too (%#)", async (text, expected) => {
  expect(await (await rawConnection((await testHost()).ports.http, text)).answer).toMatch(expected);
});

test.each(["PUT /api/scenario", "POST /api/state/signons", "POST /api/faults"])(
  "%s refuses a document that is too large or too deep",
  async (route) => {
    const host = await testHost({ limits: { documentBytes: 1000, documentDepth: 4 } });
    const refusal = (detail: string) => ({ status: 413, detail: expect.stringContaining(detail) });
    expect((await call(host, route, " ".repeat(1001))).json).toMatchObject(refusal("limit of 1000 bytes"));
    expect((await call(host, route, "[[[[[]]]]]")).json).toMatchObject(refusal("more than 4 levels"));
    expect((await call(host, route, "[[[[]]]]")).status).toBe(400);
  },
);

test("the journal drops its oldest entries by count and by size, and their replies stay in the folder", async () => {
  for (const [limits, kept] of [
    [{ journalEntries: 2 }, ["3", "4"]],
    [{ journalBytes: 1 }, ["4"]],
  ] as const) {
    const host = await testHost({ limits });
    const client = await sftpTo(host);
    for (const id of [1, 2, 3, 4]) await client.put(tenders(1, id), `/in/RTP5/${id}`);
    expect((await host.journal.list()).map(({ name }) => name)).toEqual(kept);
    expect((await call(host, "GET /api/journal/1/request")).status).toBe(404);
    expect(String(await client.get("/reply/RTP5/1"))).toContain("CCFSUM");
  }
});

test("a folder keeps its newest replies, even on a frozen clock", async () => {
  const client = await sftpTo(await testHost({ limits: { replies: 2, journalEntries: 1 } }));
  for (const [i, name] of ["d", "a", "c", "b"].entries()) await client.put(tenders(1, i + 1), `/in/RTP5/${name}`);
  await client.put(tenders(1), "/in/POR5/e");
  expect((await client.list("/reply/RTP5")).map(({ name }) => name)).toEqual(["b", "c"]);
});

test("a snapshot past the limit is refused until one is deleted", async () => {
  const host = await testHost({ limits: { snapshots: 1 } });
  await call(host, "POST /api/snapshots");
  expect((await call(host, "POST /api/snapshots")).json).toMatchObject({ status: 413 });
  await call(host, "DELETE /api/snapshots/1");
  expect((await call(host, "POST /api/snapshots")).status).toBe(200);
});

test("requests beyond those that can wait are refused, and the rest are answered", async () => {
  const host = await testHost();
  const answers = await Promise.allSettled(Array.from({ length: 50_001 }, () => host.state.list("inquiries")));
  expect(answers.filter(({ status }) => status === "rejected")).toMatchObject([{ reason: { kind: "unavailable" } }]);
  expect(await host.state.list("signons")).toHaveLength(2);
});

test("a used transmission ID is forgotten after a week", () => {
  const store = new Store();
  const keys = ["2026-03-02", "2026-03-03", "2026-03-10"].map((date) => ({
    date,
    signon: "A",
    function: "RTP5",
    id: 1,
  }));
  for (const key of keys) store.transmissionIds.use(key);
  expect(keys.map((key) => store.transmissionIds.isUsed(key))).toEqual([false, true, true]);
  store.close();
});
