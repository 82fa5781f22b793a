import { once } from "node:events";
import { connect } from "node:tls";
import { describe, expect, test } from "vitest";
import { position, SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { areasOf, dial, loggedOn, MdhLine, verdict } from "../../support/mdh.js";
import { at, overwrite, record } from "../../support/records.js";
import { CONTRA, tender } from "../../support/tenders.js";

const prefix = (type: string) => ({ 1: type, 3: "103000", 9: "00002001", 17: "01", 19: "SIM1" });

test("every answer has its fields at their published positions", async () => {
  const line = await dial(await testHost());
  expect(await line.logOn()).toBe(record(142, prefix("02"), { 61: "A", 63: "Logon accepted" }));
  expect(await line.ask(line.request("RTP1"))).toBe(record(146, prefix("04"), { 61: "RTP1A Function accepted" }));
  expect(await line.ask(line.input("RTP1", [tender(), tender("VH", 1, { 2: "X" })]))).toBe(
    record(150, prefix("06"), { 61: "RTP1A 0002", 111: "AAAI9AAA" }),
  );
  expect(await line.ask(line.end("RTP1"))).toBe(record(70, prefix("06"), { 61: "RTP1A 0000" }));
  expect(await line.mailbox()).toEqual([record(78, prefix("08"), { 53: "20260691A 000000120008NONE" })]);
  expect(await line.ask(line.logoff())).toBe(record(142, prefix("91"), { 61: "A", 63: "Logoff accepted" }));
  expect(await line.read()).toBe("");
});

test("a client may send everything, close its side, and read the answers", async () => {
  const host = await testHost();
  const line = await dial(host);
  line.userNumber = "01";
  const inputs = Array.from({ length: 400 }, () => line.input("RTP1", [tender("VH", 1)]));
  await line.send(line.logon(), line.request("RTP1"), ...inputs, line.end("RTP1"), line.logoff());
  line.socket.end();
  const verdicts = [];
  for (let block = await line.read(); block; block = await line.read()) verdicts.push(verdict(block));
  expect(verdicts).toEqual(["02 A", "04 A", ...Array(401).fill("06 A"), "91 A"]);
  expect(await position(host, CONTRA)).toBe(400);
});

test("the short form of a signon works", async () => {
  const line = await loggedOn(await testHost(), { signon: "2001" });
  expect(await line.submit("RTP1", [tender()])).toEqual([[""]]);
});

test("the signon's profile says which EBCDIC page is meant", async () => {
  const signons = [{ id: "00002001", password: "A[1", encoding: "cp1047" as const }];
  const line = await dial(await testHost({ scenario: { ...SCENARIO, signons } }), { ebcdic: true, password: "A.1" });
  const logon = line.frame(line.logon());
  logon[63] = 0xad;
  line.socket.write(logon);
  expect(verdict(await line.read())).toBe("02 A");
});

test("a rejected block leaves the function under way", async () => {
  const line = await loggedOn(await testHost());
  await line.ask(line.request("RTP1"));
  for (const block of [line.logon(), line.request("MDLS"), line.end("POR1"), line.dataRequest()]) {
    expect(verdict(await line.ask(block))).toMatch(/ R/);
  }
  expect(areasOf(await line.ask(line.input("RTP1", [tender()])))).toEqual([""]);
});

test("the cutoff is checked on every block, and END still ends the function", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  await host.clock.set({ now: "2026-03-10T16:00:00" });
  expect(at(await line.ask(line.input("RTP1", [tender()])), 61, 99)).toBe("RTP1RB0000");
  expect(verdict(await line.ask(line.end("RTP1")))).toBe("06 RB");
  expect(verdict(await line.ask(line.request("MDLS")))).toBe("04 A");
  expect(await position(host, CONTRA)).toBe(0);
});

test("a function that stays open overnight is held to the next day's window", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  const verdicts = [];
  for (const now of ["2026-03-11T00:01", "2026-03-11T15:59", "2026-03-11T16:00"]) {
    await host.clock.set({ now });
    verdicts.push(verdict(await line.ask(line.input("RTP1", [tender()]))));
  }
  expect(verdicts).toEqual(["06 RB", "06 A", "06 RB"]);
});

test("maxSessions lets a signon have several connections, each with its own user number", async () => {
  const signons = [{ id: "00002001", password: "ALDER1", maxSessions: 2 }];
  const host = await testHost({ scenario: { ...SCENARIO, signons } });
  const [first, second] = [await loggedOn(host), await loggedOn(host)];
  expect([first.userNumber, second.userNumber]).toEqual(["01", "02"]);
  expect(verdict(await (await dial(host)).logOn())).toBe("02 RD");
  await first.ask(first.logoff());
  expect((await loggedOn(host)).userNumber).toBe("03");
});

test("a reset ends every connection, and the conversation starts afresh", async () => {
  const host = await testHost();
  const line = await loggedOn(host);
  await line.ask(line.request("RTP1"));
  await line.ask(line.input("RTP1", [tender()]));
  await host.reset();
  await line.closed;
  expect(await host.journal.list()).toEqual([]);
  expect((await loggedOn(host)).userNumber).toBe("01");
});

describe("with TLS", () => {
  test("the conversation runs inside it", async () => {
    const host = await testHost({ tls: true, certs: scratchFolder() });
    const line = new MdhLine(connect({ host: "127.0.0.1", port: host.ports.mdh, ca: host.certificate }));
    expect(verdict(await line.logOn())).toBe("02 A");
    expect(await line.submit("RTP1", [tender()])).toEqual([[""]]);
    expect(verdict(await line.ask(line.logoff()))).toBe("91 A");
    await line.closed;

    const plain = await dial(host);
    expect(await plain.logOn()).not.toMatch(/^02/);
    expect((await host.journal.waitFor({ kind: "connection" })).summary).toMatch(/^TLS failed/);
  });

  test("a door without it says so at once", async () => {
    const host = await testHost();
    await once(connect({ host: "127.0.0.1", port: host.ports.mdh }), "error");
    expect((await host.journal.waitFor({ outcome: "refused" })).summary).toContain("TLS handshake");
  });
});

describe("a 99 says what is wrong with a bad block, and the state stays as it was", () => {
  const one = (line: MdhLine) => line.input("RTP1", [tender()]);
  const cases: [string, (line: MdhLine) => string][] = [
    ["Unknown block type 42", (line) => line.prefix("42")],
    ["Unknown block type 06", (line) => line.prefix("06")],
    ["Unknown block type (not two digits", (line) => line.prefix("\0\x1b")],
    ["Block 03 must have 65 bytes", (line) => `${line.request("RTP1")} `],
    ["Block 05 must have at least 68", (line) => line.prefix("05")],
    ["length bytes say 61", (line) => line.logoff().slice(1)],
    ["length bytes say 8193", (line) => one(line).padEnd(8191)],
    ["takes 10 in a block, not 11", (line) => line.input("RTP1", Array(11).fill(tender()))],
    ["record 2 is 233, and RTP1 needs 234", (line) => line.input("RTP1", [tender(), tender().slice(0, -1)])],
    ["count of block 05 is 2, but it holds 1", (line) => overwrite(one(line), 65, "0002")],
    ["count of block 05 is not four digits", (line) => overwrite(one(line), 65, "   1")],
    ["0000 must be followed by 0008END", (line) => line.input("RTP1", [])],
    ["at position 69, is not four digits", (line) => overwrite(one(line), 69, "238 ")],
    ["must be above 0004", (line) => overwrite(one(line), 69, "0000")],
    ["runs past the block's end", (line) => overwrite(one(line), 69, "0239")],
  ];
  test.each(cases)("%s", async (cause, block) => {
    const host = await testHost();
    const other = await loggedOn(host, { signon: "00002002", password: "BIRCH1" });
    const line = await loggedOn(host);
    await line.ask(line.request("RTP1"));
    const answer = await line.ask(block(line));
    expect([answer.length, at(answer, 1, 2), at(answer, 61, 5)]).toEqual([145, "99", "RTP1 "]);
    expect(at(answer, 66, 80)).toContain(cause);
    await line.closed;
    expect(await position(host, CONTRA)).toBe(0);
    expect(verdict(await other.ask(other.request("MDLS")))).toBe("04 A");
  });

  test("in EBCDIC too, when the length bytes were left out", async () => {
    const line = await dial(await testHost(), { ebcdic: true });
    line.socket.write(line.frame(line.logon()).subarray(2));
    expect(await line.read()).toMatch(/^99.*length bytes say 61681/);
  });
});
