import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { readOutputFile } from "../../src/formats/output-files/read-output-file.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { detailsOf, fileBytes, getFile, hostWith } from "../support/output.js";
import { at, digits, ebcdic, fixed, fromEbcdic, lines, linesOf, rdw, record } from "../support/records.js";
import { request, sftpTo } from "../support/sftp.js";

const catalog = loadCatalog();
const participantsOf = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ id: String(2001 + i), name: `TREE ${i}` }));
const TIMES = "ELPA  ELPA  03/09/2603/09/2618:30:00";

// Ten records, so that the binary count of the ccf header ends in the byte of a line feed.
const ENVELOPES = {
  cf2: [
    `HDR2001${TIMES}0030000000100001${" ".repeat(15)}000000`,
    `TLR2001${TIMES}0030000000100001${" ".repeat(15)}999999`,
  ],
  ndm: [`HDR2001${TIMES}0030000000100001`, `TRL2001${TIMES}0030000000100001`],
  ftp: [`HDR00002001${TIMES}0030000000100001`, `TRL00002001${TIMES}0030000000100001`],
  ccf: [TIMES],
  none: [],
};
const CCF_COUNTS = Buffer.from("001e" + "00000001" + "0000000a", "hex");

function read(bytes: Buffer, name?: string) {
  const file = readOutputFile(bufferSource(bytes), catalog, { function: name });
  return { ...file, details: [...file.records()].filter(({ kind }) => kind === "detail").map(({ text }) => text) };
}

test("every mix of envelope, encoding and framing has the guides' bytes, and reads back", async () => {
  const host = await hostWith({ participants: participantsOf(10) });
  const details = await detailsOf(host, "ELPA");
  expect(details.map((text) => [text.length, at(text, 2, 4)])).toEqual(participantsOf(10).map(({ id }) => [30, id]));
  for (const [envelope, [header, trailer]] of Object.entries(ENVELOPES)) {
    for (const encoding of ["ascii", "cp037", "cp1047"]) {
      const encode = (text: string) => (encoding === "ascii" ? Buffer.from(text, "latin1") : ebcdic(text));
      const width = { ccf: 46, none: 30 }[envelope] ?? 80;
      const records = [header, ...details, trailer].filter(Boolean).map((text) => encode(text.padEnd(width)));
      if (envelope === "ccf") CCF_COUNTS.copy(records[0], 36);
      const ended = (end: string) => Buffer.concat(records.flatMap((bytes) => [bytes, encode(end)]));
      for (const [framing, expected] of Object.entries({
        lf: ended("\n"),
        crlf: ended("\r\n"),
        fixed: ended(""),
        rdw: rdw(records),
      })) {
        const query = `envelope=${envelope}&encoding=${encoding}&framing=${framing}`;
        expect((await fileBytes(host, "ELPA", query)).toString("hex"), query).toBe(expected.toString("hex"));
        expect(read(expected, envelope === "none" ? "ELPA" : undefined), query).toMatchObject({
          envelope,
          framing,
          details,
          problems: [],
        });
      }
    }
  }
});

test("an empty file is its envelope, which dates MMIECM the next business day and OFASBL the one before", async () => {
  const host = await hostWith({ now: "2026-03-09T10:30" });
  const headerOf = async (name: string) =>
    linesOf(await fileBytes(host, name)).map((text) => `${text.length} ${at(text, 20, 40)}`);
  expect(await headerOf("MMIECM")).toEqual(Array(2).fill("1200 03/09/2603/06/2623:00:001200000000000015"));
  expect(await headerOf("OFASBL")).toEqual(Array(2).fill("142 03/06/2603/09/2602:00:000142000000000002"));
  expect(await headerOf("DRIMAS")).toEqual(Array(2).fill("100 03/06/2603/07/2606:00:000100000000000002"));
});

test("SFTP follows the signon's profile, which gives way to IVORS's one envelope, while a query is refused", async () => {
  const host = await hostWith({
    signons: [{ id: "2001", password: "ALDER1", encoding: "cp037", framing: "fixed", envelope: "ftp" }],
  });
  const client = await sftpTo(host);
  const text = async (name: string) => fromEbcdic((await client.get(`/out/${name}`)) as Buffer);
  expect(await text("ELPA")).toMatch(/^HDR00002001ELPA.{65}.2001.{155}TRL.{77}$/s);
  expect(await text("IVREOD")).toMatch(/^IVREODIVREOD03\/09\/26.{480}$/s);
  const refusal = await getFile(host, "IVREOD", "envelope=cf2");
  expect([refusal.status, (await refusal.json()).detail]).toEqual([
    400,
    "IVREOD comes only in the ccf envelope, not in cf2.",
  ]);
});

test("the CCF tape is variable blocks of at most 1508 bytes, and the CCF-II tape is fixed EBCDIC", async () => {
  const host = await hostWith({ participants: participantsOf(120) });
  const details = await detailsOf(host, "ELPA");
  const header = Buffer.concat([ebcdic(TIMES), Buffer.from("001e" + "00000003" + "00000078", "hex")]);
  const blocks = [header, ...[0, 50, 100].map((first) => ebcdic(details.slice(first, first + 50).join("")))];
  const tape = await fileBytes(host, "ELPA", "tape=ccf");
  expect(tape).toEqual(rdw(blocks.map((data) => rdw([data]))));
  expect(tape.readUInt16BE(54)).toBe(1508);
  expect(read(tape)).toMatchObject({ tape: "ccf", encoding: "cp037", details, problems: [] });
  const fixedBlocks = await fileBytes(host, "ELPA", "tape=cf2");
  expect(fixedBlocks).toEqual(ebcdic(fixed(linesOf(await fileBytes(host, "ELPA")), 80)));
  expect(read(fixedBlocks)).toMatchObject({ details, problems: [] });
  expect((await getFile(host, "ELPA", "tape=ccf&framing=lf")).status).toBe(400);
});

test("a file of many chunks can be read at any offset, even after its window has closed", async () => {
  const rows = Array.from({ length: 9000 }, (_, i) => ({ for: i % 3 ? "2001" : "2002", quantity: i }));
  const signons = [{ id: "G123", password: "ALDER1", actsFor: ["2001", "2002"], envelope: "none" }];
  const host = await hostWith({ signons, records: { STSWTO: rows } });
  await host.clock.set({ now: "2026-03-10T18:00" });
  const inOrder = rows.toSorted((a, b) => a.for.localeCompare(b.for));
  const expected = lines(
    inOrder.map(({ quantity }) => record(80, { 1: "0000", 14: "0".repeat(17), 47: digits(quantity, 13) })),
  );
  const client = await sftpTo(host, { username: "G0000123" });
  expect(expected.equals((await client.get("/out/STSWTO")) as Buffer)).toBe(true);
  expect(read(await fileBytes(host, "STSWTO", "tape=ccf", "G123")).details).toEqual(linesOf(expected));
  const handle = await request(client, "open", "/out/STSWTO", "r");
  await host.clock.advance({ by: "P30DT20H" });
  for (const offset of [699_000, 3, 262_000, 485_990]) {
    const part = Buffer.alloc(30_000);
    await request(client, "read", handle, part, 0, part.length, offset);
    expect(part.equals(expected.subarray(offset, offset + part.length))).toBe(true);
  }
});

test("the reader keeps what it read from a damaged file, and says what is wrong", async () => {
  const host = await hostWith({ participants: participantsOf(10) });
  const [whole, details] = [await fileBytes(host, "ELPA"), await detailsOf(host, "ELPA")];
  for (const framing of ["lf", "fixed", "rdw"]) {
    const cut = read((await fileBytes(host, "ELPA", `framing=${framing}`)).subarray(0, -150));
    expect(cut.details).toEqual(details.slice(0, 9));
    expect(cut.problems).toEqual([
      expect.stringContaining("Record 11 cannot be read"),
      "The file has no trailer, so it is cut short.",
      "The header counts 10 records, and the file has 9.",
    ]);
  }
  expect(read(lines(linesOf(whole).toSpliced(3, 1))).problems).toHaveLength(2);
  expect(() => read(lines(details))).toThrow("name the function");
  expect(() => read(whole, "DRIMAS")).toThrow("it is ELPA, not DRIMAS");
});

test("the reader takes a file that an editor has saved", async () => {
  const host = await hostWith({});
  const [text, details] = [(await fileBytes(host, "ELPA")).toString("latin1"), await detailsOf(host, "ELPA")];
  const saved = [
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    Buffer.from(text.replace(/ *\n/g, "\r\n").trimEnd()),
  ];
  for (const bytes of saved) expect(read(bytes)).toMatchObject({ envelope: "cf2", details, problems: [] });
});
