import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { SourceDocument } from "../../src/config/documents/source-document.js";
import { didYouMean } from "../../src/config/nearest.js";
import { mapping, oneOf } from "../../src/config/schema-parts.js";
import { readDetails } from "../../src/formats/rows/read-details.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { cusip, recordText } from "../../src/store/collections/parts.js";
import { explain } from "../../src/tools/explain.js";
import { scratchFolder } from "../support/host.js";

const catalog = loadCatalog();
const rowsOf = (text: string) => [
  ...readDetails(bufferSource(Buffer.from(text)), { catalog, definition: catalog.named("RTP5"), signon: "2001" }),
];

describe("a suggestion", () => {
  const names = ["quantity", "kind", "bidPrice", "RTP5", "00002001", "00002002"];

  test.each([
    ["quantty", '"quantity"'],
    ["RPT5", '"RTP5"'],
    ["bid_price", '"bidPrice"'],
    ["price", '"bidPrice"'],
    ["00002003", '"00002001" or "00002002"'],
  ])("is made for %s", (word, meant) => {
    expect(didYouMean(word, names)).toBe(`; did you mean ${meant}?`);
  });

  test.each(["file", "Remarks", "x", "", "00002999"])("gives way to the valid names for '%s'", (word) => {
    expect(didYouMean(word, names)).toBe("; the choices are quantity, kind, bidPrice, RTP5, 00002001, 00002002.");
  });

  test("is not made for a column that is like no field", () => {
    expect(() => rowsOf("quantity,Remarks\n1,x")).toThrow(/no field "Remarks"; the choices are .*comments/);
  });

  test("gives way to the kinds of code in explain", () => {
    expect(() => explain("banana", catalog)).toThrow(/No code is "BANANA"\. Give a pair/);
  });
});

describe("a document's mistake is told in our words", () => {
  const parse = (text: string | Buffer) => SourceDocument.fromBytes("s.yaml", Buffer.from(text));

  test.each([
    ["a: 1\n---\nb: 2", "s.yaml:2: a second document starts here"],
    ["a: 1\na: 2", 's.yaml:2: the key "a" is given twice'],
    ["a: b: c", "s.yaml:1: a key follows another key's value"],
    ['a: "b\n', "a quote is opened and never closed"],
    ["a: [1, 2\n", "a [ is not closed"],
    ["a: [1,, 2]", "s.yaml:1: there is a comma too many"],
    ['a: "C:\\data"', "s.yaml:1: a backslash in double quotes"],
    ["a: @b", "s.yaml:1: a value starts with a sign"],
    ["a: 1\nb\n", "s.yaml:2: a key here has no colon"],
    ["<<: 1", "a merge key (<<) must be given a mapping"],
    ["a: 1\n<<<<<<< HEAD\nb: 2\n", "s.yaml:2: a merge conflict"],
  ])("for %j", (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test("for a file that is packed, missing or a folder", () => {
    expect(() => parse(gzipSync("a: 1"))).toThrow("s.yaml is a gzip archive, not YAML or JSON.");
    expect(() => SourceDocument.fromFile("none.yaml")).toThrow(
      /^Cannot read none.yaml: there is no such file or folder$/,
    );
    expect(() => SourceDocument.fromFile(scratchFolder())).toThrow(/: it is a folder, not a file$/);
  });

  test.each<[z.ZodType, unknown, string]>([
    [z.record(z.string(), z.string()), [], "must be a mapping of keys to values"],
    [z.array(z.string()).min(1), [], "must have at least 1 item"],
    [z.number().max(9), 10, "must be at most 9"],
    [z.enum(["a", "b"]), "c", '"c" is not one of a, b'],
    [z.union([z.string(), z.array(z.string())]), {}, "must be text, or must be a list"],
    [z.strictObject({ name: z.string().optional() }), { nme: 1 }, 'key.nme: unknown key; did you mean "name"?'],
    [oneOf(["lf", "fixed"]), "other", '"other" is not one of lf, fixed'],
    [recordText(48), "ALDER\u00a0SEC", "ASCII characters: character 6 is a no-break space (U+00A0)"],
    [recordText(48), "ÉRABLE", 'character 1 is "É" (U+00C9)'],
    [recordText(2), "ÉRABLE", "is not text of up to 2 ASCII characters"],
    [cusip, "99000A109\u200b", "character 10 is an invisible character (U+200B)"],
    [mapping({ id: z.string().optional() }), { "id\u200b": 1 }, 'key.id\\u200b: unknown key; did you mean "id"?'],
  ])("for value %#", (schema, key, ending) => {
    const read = () => SourceDocument.fromValue("s", { key }).readAll(z.object({ key: schema }), "It");
    expect(read).toThrow(expect.objectContaining({ message: expect.toSatisfy((text) => text.endsWith(ending)) }));
  });
});

describe("rows", () => {
  test.each([
    ['// today\n[{"quantity": 1}]', "line 1: JSON has no comments"],
    ['[{"quantity": 1},\n// next\n{"quantity": 2}]', "line 2: JSON has no comments"],
    ['```json\n[{"quantity": 1}]\n```', "line 1: remove this line, which is Markdown's"],
    ["{'quantity': 1}", "single quotes stand"],
    ['{"quantity": NaN}', "JSON has no NaN"],
    ["{quantity: 1}", "a key has no quotes"],
    ['{"participant": 00002001}', "leading zeros needs quotes"],
  ])("that are nearly JSON say why: %j", (text, message) => {
    expect(() => rowsOf(text)).toThrow(message);
  });

  test.each([
    ["1,25\n1,125", 3],
    ["1,125\n1,25", 2],
    ["1.125\n1.234,50", 2],
  ])("with a decimal comma make a lone sign before three digits ambiguous: %j", (prices, row) => {
    const text = `quantity\tbidPrice\n${prices.replace(/^/gm, "1\t")}`;
    expect(() => rowsOf(text)).toThrow(new RegExp(`a mistake:\n  row ${row}, column B.*could mean 1125 or 1.125`));
  });

  test("in a Markdown fence say so", () => {
    expect(() => rowsOf("```csv\nquantity,oddLot\n1,N\n```")).toThrow("row 4: is Markdown's");
  });

  test("with no decimal comma keep their thousands", () => {
    const [first, second] = rowsOf("quantity\tbidPrice\n1,500\t1,125\n1\t1.25");
    expect([first, second].map(({ text }) => text.slice(67, 76))).toEqual(["000001500", "000000001"]);
  });
});
