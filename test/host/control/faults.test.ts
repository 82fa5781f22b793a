import supertest from "supertest";
import { expect, test } from "vitest";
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
