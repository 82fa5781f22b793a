import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { readOutputFile } from "../../src/formats/output-files/read-output-file.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { decodeRecord } from "../../src/records/record-codec.js";
import { send } from "../support/host.js";
import { inquiry } from "../support/inquiries.js";
import { demoHost, detailsOf, LENGTHS, PACKED_LENGTHS } from "../support/output.js";
import { at, linesOf, transmission } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";

const catalog = loadCatalog();

/** The count in the envelope and the number of details, by the guides' positions. */
function counts(name: string, bytes: Buffer) {
  if (name.startsWith("IVR")) return [bytes.readUInt32BE(42), bytes.length / 501 - 1];
  const length = PACKED_LENGTHS[name];
  if (length) {
    expect(bytes.subarray(-length).toString("latin1", 0, 59)).toBe(`TRL${bytes.toString("latin1", 3, 59)}`);
    return [Number(bytes.toString("latin1", 47, 55)), bytes.length / length - 2];
  }
  const records = linesOf(bytes);
  expect(new Set(records.map((text) => text.length))).toEqual(new Set([Math.max(80, LENGTHS[name])]));
  expect(at(records.at(-1), 1, 59)).toBe(`TLR${at(records[0], 4, 56)}`);
  return [Number(at(records[0], 48, 8)), records.length - 2];
}

test("walking the clock through a week collects all 33 files over SFTP, with sound fields and counts", async () => {
  const host = await demoHost();
  const clients = [await sftpTo(host), await sftpTo(host, { username: "00002002", password: "BIRCH1" })];
  const seen = new Set();
  const withRows = new Set();
  for (let hours = 0; hours < 7 * 24; hours += 6) {
    for (const [i, client] of clients.entries()) {
      for (const { name, size, modifyTime } of await client.list("/out")) {
        if (seen.size === seen.add(`${i} ${name} ${modifyTime}`).size) continue;
        const bytes = (await client.get(`/out/${name}`)) as Buffer;
        const [stated, actual] = counts(name, bytes);
        const file = readOutputFile(bufferSource(bytes), catalog);
        const unreadable = [...file.records()].flatMap(({ text, layout }) => decodeRecord(text, layout).problems);
        expect([name, size, stated, unreadable, file.problems]).toEqual([name, bytes.length, actual, [], []]);
        if (actual > 0) withRows.add(name);
      }
    }
    await host.clock.advance({ by: "PT6H" });
  }
  expect([...withRows].sort()).toEqual(Object.keys({ ...LENGTHS, ...PACKED_LENGTHS }).sort());
}, 60_000);

test("an AMO5 inquiry comes back in the next day's AIMBIN, to its sender alone", async () => {
  const host = await demoHost();
  const sent = transmission([inquiry("20260309", "99000A109", { 13: "MYREF1" })], { activity: "AMO5" });
  expect((await send(host, sent, "AMO5?signon=2001", 100)).code).toBe(" ");
  expect((await detailsOf(host, "AIMBIN")).join()).not.toContain("MYREF1");
  await host.clock.advance({ businessDays: 1 });
  const answers = await detailsOf(host, "AIMBIN");
  expect(answers.map((text) => [at(text, 3, 6), at(text, 13, 14), at(text, 61, 12)])).toEqual([
    ["AIMBIN", "MYREF100002001", "AC0000000017"],
  ]);
  expect(await detailsOf(host, "AIMBIN", "2003")).toEqual([]);
});

test("new securities from the API reach the following DRIMAS and, if they are MMI, MMIECU as adds", async () => {
  const host = await demoHost();
  const rows = [
    { cusip: "99000E101", description: "ELDER 3% 2040", minimum: 5000, increment: 1000 },
    { cusip: "99000PAA4", description: "POPLAR CP", mmi: { issue: "525" } },
  ];
  const response = await fetch(`${host.url}/api/state/securities`, { method: "POST", body: JSON.stringify(rows) });
  expect(response.ok, await response.text()).toBe(true);
  const found = async () => [
    (await detailsOf(host, "DRIMAS")).filter((text) => text.includes(rows[0].cusip)).length,
    (await detailsOf(host, "MMIECU")).filter((text) => text.includes(rows[1].cusip)).map((text) => at(text, 27, 1)),
  ];
  expect(await found()).toEqual([0, []]);
  await host.clock.advance({ businessDays: 1 });
  expect(await found()).toEqual([1, ["A"]]);
  await host.clock.advance({ businessDays: 1 });
  expect(await found()).toEqual([1, []]);
});

test("every code of every function is in ICMFLD and ICMERR", async () => {
  const host = await demoHost();
  const listed = async (name: string) => (await detailsOf(host, name)).map((text) => at(text, 27, 4));
  const errors = host.functions.list().flatMap((info) => info.errors);
  expect(errors.length).toBeGreaterThan(200);
  expect(await listed("ICMFLD")).toEqual(expect.arrayContaining(errors.map(({ fieldCode }) => fieldCode)));
  expect(await listed("ICMERR")).toEqual(expect.arrayContaining(errors.map(({ errorCode }) => errorCode)));
});
