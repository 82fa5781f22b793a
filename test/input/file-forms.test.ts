import { expect, test } from "vitest";
import { lastEntry, post, testHost } from "../support/host.js";
import { ebcdic, fixed, lines, linesOf, rdw, readReply, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

const records = transmission([tender("VH", 100), tender("VH", 0)]);
const newLines = (bytes: Buffer) => bytes.map((byte) => (byte === 0x25 ? 0x15 : byte));

test.each([
  ["CRLF", (texts) => lines(texts, "\r\n")],
  ["fixed", (texts, width) => fixed(texts, width)],
  ["RDW", (texts) => rdw(texts.map((text) => Buffer.from(text)))],
  ["EBCDIC with LF", (texts) => ebcdic(lines(texts))],
  ["EBCDIC with NL", (texts) => newLines(ebcdic(lines(texts)))],
  ["EBCDIC with RDW", (texts) => rdw(texts.map(ebcdic))],
])("a %s file gets its reply in the same form, with no warning", async (_, write) => {
  const host = await testHost({ strict: true });
  const clean = linesOf(await post(host, lines(records)));
  await host.reset();
  expect(await post(host, write(records, 234))).toEqual(write(clean, 274));
  expect((await lastEntry(host)).warnings).toEqual([]);
});

test("stripped blanks are repaired with a warning, and refused by a strict host", async () => {
  const stripped = lines(records.map((text) => text.trimEnd()));
  const host = await testHost();
  expect(readReply(await post(host, stripped)).areas).toEqual(["DABB9AAH"]);
  expect((await lastEntry(host)).warnings).toEqual([expect.stringContaining("Trailing blanks")]);
  expect(readReply(await post(await testHost({ strict: true }), stripped)).code).toBe("112");
});
