import { expect, test } from "vitest";
import { testHost } from "../../support/host.js";
import { dial, loggedOn, type MdhLine } from "../../support/mdh.js";
import { ebcdic, overwrite, psw } from "../../support/records.js";
import { tender } from "../../support/tenders.js";

test("every block is journalled in both directions, with its bytes and what it did", async () => {
  const host = await testHost();
  const line = await loggedOn(host, { ebcdic: true });
  const records = [tender(), tender("VH", 1, { 2: "X" })];
  await line.submit("RTP1", records);
  await line.ask(line.logoff());

  const entries = await host.journal.list({ door: "mdh" });
  expect(entries.map(({ details }) => `${details.block} ${details.direction}`).join()).toBe(
    "01 in,02 out,03 in,04 out,05 in,06 out,05 in,06 out,90 in,91 out",
  );
  expect(entries[4]).toMatchObject({
    ...{ kind: "block", signon: "00002001", function: "RTP1", outcome: "partial" },
    details: { connection: 1, encoding: "cp037" },
    errors: [{ record: 2, position: 2, value: "X", fieldCode: "AAAI", errorCode: "9AAA" }],
    effects: [{ record: 1, id: expect.stringMatching(/^V\d{13}$/) }],
  });
  expect(await host.journal.bytes(entries[4].id, "request")).toEqual(line.frame(line.input("RTP1", records)));
  const sent = entries.filter(({ outcome }) => outcome === "sent").map(({ id }) => host.journal.bytes(id, "reply"));
  expect(Buffer.concat(await Promise.all(sent))).toEqual(Buffer.concat(line.chunks));
  expect((await host.journal.bytes(entries[0].id, "request")).subarray(62)).toEqual(ebcdic("********"));
});

const SLIPS: [string, (line: MdhLine) => string | Buffer][] = [
  ["a second logon", (line) => line.logon()],
  ["a logon that is too short", (line) => line.logon().slice(3)],
  ["a logon that is shifted", (line) => line.logon().replace("    ", "").padEnd(68)],
  ["a logon with another type", (line) => overwrite(line.logon(), 1, "03")],
  ["a logon typed as input", (line) => overwrite(line.logon(), 1, "05")],
  ["a password in the signon's place", (line) => overwrite(line.logon(), 9, `${line.password}  `)],
  ["a logon with no length bytes", (line) => line.frame(line.logon()).subarray(2)],
  ["a logon in the other encoding", (line) => Buffer.concat([Buffer.from([0, 70]), ebcdic(line.logon())])],
  ["a logon inside another block", (line) => `${line.end("RTP1")}\0F${line.logon()}`],
  ["a PSW record as input", (line) => line.input("RTP1", [psw({ password: line.password })])],
  ["a padded PSW record", (line) => line.input("RTP1", [psw({ password: line.password }).padEnd(234)])],
];

test.each(SLIPS)("no password reaches the journal from %s, right or wrong, before logon or after", async (_, slip) => {
  const host = await testHost();
  for (const [password, inFunction] of [
    ["ALDER1", false],
    ["ALDER1", true],
    ["QWXYZ9", false],
    ["QWXYZ9", true],
  ] as const) {
    await host.reset();
    const line = inFunction ? await loggedOn(host) : await dial(host);
    if (inFunction) await line.ask(line.request("RTP1"));
    line.password = password;
    const block = slip(line);
    line.socket.end(typeof block === "string" ? line.frame(block) : block);
    await line.closed;

    const entries = await host.journal.list({ kind: "block" });
    expect(entries).toHaveLength(inFunction ? 6 : 2);
    for (const entry of entries) {
      const bytes = await host.journal.bytes(entry.id, entry.bytes.request ? "request" : "reply");
      const kept = Buffer.concat([bytes, Buffer.from(JSON.stringify(entry))]);
      for (const part of [password.slice(0, 4), password.slice(2)]) {
        expect(kept.includes(part) || kept.includes(ebcdic(part)), entry.summary).toBe(false);
      }
    }
  }
});

test("an unknown signon is not taken for one", async () => {
  const host = await testHost();
  await (await dial(host, { signon: "00009999" })).logOn();
  expect(await host.journal.list()).toMatchObject([
    { signon: null, outcome: "refused", code: "S" },
    { signon: null, outcome: "sent", code: "S" },
  ]);
});
