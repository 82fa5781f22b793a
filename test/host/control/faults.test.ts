import { once } from "node:events";
import supertest from "supertest";
import { describe, expect, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/load-catalog.js";
import { readFault } from "../../../src/scenario/faults/fault-check.js";
import { position, send, testHost } from "../../support/host.js";
import { at, lines, readReply, transmission } from "../../support/records.js";
import { exchange, sftpTo } from "../../support/sftp.js";
import { TARGET, tender } from "../../support/tenders.js";

const three = transmission([tender(), tender(), tender()]);

test("a CF2ERR fault fires as often as asked, for what it matches, and is journalled", async () => {
  const host = await testHost();
  const api = supertest(host.url);
  await api
    .post("/api/faults")
    .send({ match: { door: "sftp", function: "RTP5", signon: 2001 }, times: 2, effect: { cf2err: "110" } })
    .expect(200);
  expect((await send(host, transmission([], { id: 9 }))).code).toBe(" ");
  const client = await sftpTo(host);
  const replies = [];
  for (let i = 0; i < 3; i++) replies.push(readReply(await exchange(client, lines(three))));
  expect(replies.map(({ code }) => code)).toEqual(["110", "110", " "]);
  expect(at(replies[0].first, 66, 30)).toBe("CCF FUNCTION TEMPORARILY UNAVA");
  expect(await host.journal.list({ kind: "fault" })).toMatchObject(
    Array(2).fill({ outcome: "fired", door: "sftp", signon: "00002001" }),
  );
  await api.get("/api/faults").expect([]);
});

test("a record error hits the named record, or every record, and keeps it from being applied", async () => {
  const host = await testHost();
  host.faults.add({ match: { record: 3 }, times: 1, effect: { recordError: "CAAX9AAM" } });
  expect(await send(host, three, "RTP5")).toMatchObject({ code: "X", valid: 3, areas: ["CAAX9AAM"] });
  expect(await position(host, TARGET)).toBe(49_800);
  host.faults.add({ effect: { recordError: "GACQ9AFJ" } });
  expect((await send(host, transmission([tender(), tender()], { id: 2 }))).areas).toEqual(["GACQ9AFJ", "GACQ9AFJ"]);
  expect((await host.journal.list({ kind: "fault" })).map(({ details }) => details.firings)).toEqual([1, 2]);
});

test.each([
  ["before-commit", 50_000, " "],
  ["after-commit", 49_700, "111"],
] as const)("a connection dropped %s leaves %i, over SFTP and HTTP", async (drop, left, codeOnRetry) => {
  const host = await testHost();
  for (const upload of [async () => (await sftpTo(host)).put(lines(three), "/in/RTP5/a"), () => send(host, three)]) {
    await host.reset();
    host.faults.add({ times: 1, effect: { drop } });
    await expect(upload()).rejects.toThrow();
    expect(await position(host, TARGET)).toBe(left);
    expect((await send(host, three)).code).toBe(codeOnRetry);
  }
});

test("a delayed upload waits while others are answered, and a reset ends it unapplied", async () => {
  const host = await testHost();
  host.faults.add({ times: 1, effect: { delayMs: 3_600_000 } });
  const delayed = send(host, three).catch((error) => error.message);
  await host.journal.waitFor({ kind: "fault" });
  expect((await send(host, transmission([tender("PH")], { id: 2 }))).code).toBe(" ");
  host.faults.add({ effect: { cf2err: "900" } });
  await host.reset();
  expect(await delayed).toContain("reset or stopped during a delay");
  expect([await position(host, TARGET), host.faults.list()]).toEqual([50_000, []]);
});

test.each([
  [{ effect: { cf2err: "999" } }, "there is no 999"],
  [{ effect: { recordError: "CAAX9AAZ" } }, 'did you mean "CAAX9AAA"'],
  [{ match: { function: "RTP" }, effect: { missing: true } }, 'did you mean "RTP5"'],
  [{ effect: { cf2er: "110" } }, 'did you mean "cf2err"'],
  [{ effect: {} }, "exactly one effect"],
  [{ effect: { mdhReason: { block: "91", reason: "X" } } }, "is not one of that block's"],
])("the fault %j is refused", async (fault, detail) => {
  const { body } = await supertest((await testHost()).url)
    .post("/api/faults")
    .send(fault)
    .expect(400);
  expect(body.detail).toContain(detail);
});

describe("a fault that could never fire", () => {
  test.each([
    [
      { function: "DRIMAS" },
      { cf2err: "110" },
      "The effects that fit are late, missing, cutShort, wrongCount, delayMs",
    ],
    [{ function: "RTP5" }, { missing: true }, "RTP5, which is an input function"],
    [{ function: "RTP5" }, { splitWrites: 1 }, "Over MDH, RTP5 is named RTP1"],
    [{ function: "RTP1" }, { cf2err: "110" }, "As a file, RTP1 is named RTP5"],
    [{ function: "RTP5", door: "mdh" }, { delayMs: 1 }, "RTP5 comes by sftp or http, never by mdh"],
    [{ function: "MDLS" }, { recordError: "AZZZIABZ" }, "never fires for MDLS"],
    [{ door: "mdh" }, { late: "PT1H" }, "never fires at the mdh door"],
    [{ door: "clock" }, { delayMs: 1 }, "is not one of sftp, mdh, http"],
    [{ door: "sftp" }, { systemError: {} }, "never fires at the sftp door"],
    [{ function: "RTP1" }, { mdhReason: { block: "02", reason: "B" } }, "never by 02"],
    [{ function: "MDLS" }, { mdhReason: { block: "06", reason: "B" } }, "never by 06"],
    [{ function: "RTP1" }, { systemError: { afterBlocks: 1 } }, "goes only with MDLS"],
    [{ function: "RTP5", record: 1 }, { recordError: "AZZZIABZ" }, "record 1 of a file is its PSW"],
    [{}, { late: "PT0S" }, "longer than zero"],
    [{}, { late: "P2H" }, "must be an ISO duration"],
  ])("is refused: %j with %j", (match, effect, message) => {
    expect(() => readFault({ match, effect }, loadCatalog())).toThrow(message);
  });

  test("is refused by a host, which keeps none of it", async () => {
    const host = await testHost();
    expect(() => host.faults.add({ match: { function: "DRIMAS" }, effect: { cf2err: "110" } })).toThrow("never fires");
    expect(host.faults.list()).toEqual([]);
  });

  test.each([
    [{ signon: "2009" }, "there is no 00002009"],
    [{ signon: "2008", function: "DRIMAS" }, "00002008 may not use DRIMAS"],
  ])("is kept with a warning, if a change of signons would let it fire: %j", async (match, message) => {
    const host = await testHost();
    await host.state.put("signons", { id: "2008", password: "OAK1", functions: ["ELPA"] });
    const warned = once(process, "warning");
    host.faults.add({ match, effect: { missing: true } });
    expect((await warned)[0].message).toContain(message);
    expect(host.faults.list()).toHaveLength(1);
  });
});

test("the journal says in words what a fault did", async () => {
  const host = await testHost();
  host.faults.add({ times: 1, effect: { cf2err: "110" } });
  host.faults.add({ effect: { recordError: "CAAX9AAM" } });
  for (let i = 0; i < 2; i++) await send(host, three);
  expect((await host.journal.list({ kind: "fault" })).map(({ summary }) => summary)).toEqual([
    "Fault 1 fired: CF2ERR 110.",
    "Fault 2 fired 3 times, first on record 2: the error CAAX9AAM.",
  ]);
});
