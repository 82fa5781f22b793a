import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { readRecordFile } from "../../src/formats/read-record-file.js";
import { readDetails } from "../../src/formats/rows/read-details.js";
import { writeCsv } from "../../src/formats/rows/write-csv.js";
import { decodeFile } from "../../src/index.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { openDecoded } from "../../src/tools/encode-decoded.js";
import { testHost } from "../support/host.js";
import { ebcdic, fixed, lines, linesOf, overwrite, psw, rdw, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import { oddFunctions } from "./odd-functions.js";

function again(bytes: Buffer, options: Parameters<typeof decodeFile>[1] = {}, changes = {}) {
  const { file, records } = decodeFile(bytes, { showPassword: true, ...options });
  const json = bufferSource(Buffer.from(JSON.stringify({ file, records })));
  return Buffer.concat([...(openDecoded(json, loadCatalog(options.functions), "file")?.bytes(changes) ?? [])]);
}
const same = (a: Buffer, b: Buffer, what = "") => expect(a.toString("latin1"), what).toBe(b.toString("latin1"));

const FORMS = (records: string[], width: number) => ({
  lf: lines(records),
  crlf: lines(records, "\r\n"),
  unended: lines(records).subarray(0, -1),
  stripped: lines(records.map((text) => text.trimEnd())),
  padded: lines(records.map((text) => text.padEnd(width))),
  fixed: fixed(records, width),
  rdw: rdw(records.map((text) => Buffer.from(text, "latin1"))),
  ebcdicFixed: ebcdic(fixed(records, width)),
  ebcdicNewLine: Buffer.from(ebcdic(lines(records)).map((byte) => (byte === 0x25 ? 0x15 : byte))),
  ebcdicRdw: rdw(records.map(ebcdic)),
});

test.each([
  ["rtp5", 234],
  ["por5", 81],
  ["amo5", 100],
  ["mmu5", 895],
])("a faulty %s file and its reply come back to the byte in every form", async (name, width) => {
  const host = await testHost({ scenario: undefined });
  const records = linesOf(readFileSync(`examples/${name}-faulty.txt`));
  records.splice(2, 0, overwrite(records[1], 3, "NOSUCH"));
  for (const [form, bytes] of Object.entries(FORMS(records, width))) {
    await host.reset();
    same(again(bytes), bytes, form);
    const { bytes: reply, rejects } = await host.transmit(name, bytes);
    same(again(reply), reply, `reply ${form}`);
    expect(
      decodeFile(reply)
        .records.slice(1)
        .map(({ errors }) => errors),
    ).toEqual(rejects.map(({ errors }) => errors));
    expect(rejects.length).toBeGreaterThan(1);
  }
  const { bytes: refusal } = await host.transmit(name, lines([overwrite(records[0], 10, "WRONG")]));
  expect(decodeFile(refusal).records).toMatchObject([{ role: "refusal", fields: { code: "105" } }]);
  same(again(refusal), refusal);
});

test("every output file comes back to the byte, and its CSV gives its details", async () => {
  const host = await testHost({ scenario: undefined, now: "2026-03-10T13:00" });
  const catalog = loadCatalog();
  const forms = [
    ...["cf2", "ccf", "ndm", "ftp", "none"].flatMap((envelope) =>
      ["ascii", "cp037", "cp1047"].flatMap((encoding) =>
        ["lf", "crlf", "fixed", "rdw", "vb"].map((framing) => ({ envelope, encoding, framing })),
      ),
    ),
    { tape: "ccf" },
    { tape: "cf2" },
  ];
  const seen = new Set();
  for (const now of ["2026-03-10T13:00", "2026-03-10T19:00"]) {
    await host.clock.set({ now });
    for (const { name, envelopes } of catalog.inDirection("output")) {
      if (seen.has(name) || !host.functions.get(name).open) continue;
      seen.add(name);
      const signon = catalog.named(name).audience === "agent" ? "2002" : "2001";
      // Two files take every form, one shorter than its header and one longer. The others take a few each.
      const taken = forms.filter((_, i) => ["ELPA", "DRIMAS"].includes(name) || i % 20 === seen.size % 20);
      for (const form of envelopes ? [{}, { tape: "ccf" }] : taken) {
        const bytes = await host.files.bytes(name, { signon, ...form } as never);
        const ebcdic = "encoding" in form && form.encoding === "cp1047" ? "cp1047" : "cp037";
        const told = "envelope" in form && form.envelope === "none" ? name : undefined;
        same(again(bytes, { function: told, ebcdic }), bytes, `${name} ${JSON.stringify(form)}`);
      }
      const file = readRecordFile(bufferSource(await host.files.bytes(name, { signon })), catalog);
      const { definition } = file;
      const details = [...file.records()].filter(({ role }) => role === "detail");
      const csv = bufferSource(Buffer.from([...writeCsv(details, definition.layouts)].join("")));
      expect(
        [...readDetails(csv, { catalog, definition })].map(({ text }) => text),
        name,
      ).toEqual(details.map(({ text }) => text.slice(0, definition.recordLength)));
      expect(file.problems).toEqual([]);
    }
  }
  expect(seen.size).toBe(catalog.inDirection("output").length);
}, 60_000);

test("any bytes in a record come back", () => {
  const bodies = fc.array(fc.uint8Array({ minLength: 234, maxLength: 234 }), { minLength: 1, maxLength: 3 });
  const property = fc.property(bodies, fc.boolean(), (records, isEbcdic) => {
    const bytes = rdw([isEbcdic ? ebcdic(psw()) : Buffer.from(psw()), ...records.map((body) => Buffer.from(body))]);
    same(again(bytes), bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("packed and binary fields keep their bytes in another code page", () => {
  const options = { function: "END", functions: oddFunctions() };
  const [binary, rest] = [
    Buffer.from("0012345f0a25150d0a", "hex"),
    `001.2J001.20031026143000${"9".repeat(20)}00}\0\x00001 002X`,
  ];
  const ascii = Buffer.concat([Buffer.from("A1"), binary, Buffer.from(rest)]);
  expect(decodeFile(ascii, options).records[0].fields).toMatchObject({
    read: 0x0a25,
    share: { raw: "00}" },
    parts: [{ day: "001" }, { filler64: { raw: "X" } }],
  });
  same(again(ascii, options, { encoding: "cp037" }), Buffer.concat([ebcdic("A1"), binary, ebcdic(rest)]));
});

test("a transmission is converted to another form", () => {
  const records = transmission([tender()]);
  same(again(lines(records), {}, { encoding: "cp037", framing: "fixed" }), ebcdic(fixed(records, 234)));
});

test("a password is masked wherever it stands, and the mask is never written", () => {
  for (const first of [psw(), "PSW2001ALDER1RTP5001", ` ${psw()}`, psw().toLowerCase(), "PSW00002001ALDER1RTP5  001"]) {
    const bytes = lines([first, tender(), psw()]);
    expect(JSON.stringify(decodeFile(bytes))).not.toMatch(/ALD|DER1/i);
    expect(() => again(bytes, { showPassword: false })).toThrow(/--show-password/);
  }
});
