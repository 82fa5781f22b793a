import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { readDetails } from "../../src/formats/rows/read-details.js";
import { encodeTransmission, recordCodec } from "../../src/index.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { testHost } from "../support/host.js";
import { at, ebcdic, fixed, header, lines, linesOf, rdw, record, transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";
import { oddFunctions } from "../tools/odd-functions.js";

function read(file: string | Buffer, name = "RTP5", signon = "2001", catalog = loadCatalog()) {
  return [...readDetails(bufferSource(Buffer.from(file)), { catalog, definition: catalog.named(name), signon })];
}
const texts = (...args: Parameters<typeof read>) => read(...args).map(({ text }) => text);

const HEAD =
  "functionType,activity,target,sequence,contra,participant,transactionType,quantity,contactName,contactPhone,acknowledgment";
const ROW = "VH,52,99000A109,1,99000A992,00002001,V,1500,REORG DESK,2125550100,A";
const CSV = `${HEAD}\n${ROW}\n`;
const OBJECT = Object.fromEntries(HEAD.split(",").map((name, i) => [name, ROW.split(",")[i]]));
const TENDER = tender("VH", 1500);

describe("a file gives the clean record", () => {
  test.each<[string, string | Buffer, number]>([
    ["as plain CSV", CSV, 2],
    ["with a byte-order mark and CRLF", `\uFEFF${CSV.replaceAll("\n", "\r\n")}`, 2],
    ["as UTF-16 with tabs", Buffer.from(`\uFEFF${CSV.replaceAll(",", "\t")}`, "utf16le"), 2],
    ["as Windows-1252 with a title", Buffer.from(`Soci\xe9t\xe9 "tenders, \x96 March\n\n${CSV}`, "latin1"), 4],
    ["with a sep line", `sep=;\n${CSV.replaceAll(",", ";")}`, 3],
    ["with headers in words", `${HEAD.replace(/[A-Z]/g, " $&").toUpperCase()}\n${ROW}`, 2],
    ["with empty rows and blanks after commas", `${HEAD}\n\n,,,\n${ROW.replaceAll(",", ", ")}\n,,\n`, 4],
    ["with lost zeros", `${HEAD},addressee,suffix\n${ROW.replace("00002001", "2001")},2001,1`, 2],
    ["with thousands separators", CSV.replace("1500", '"1,500"'), 2],
    ["as a JSON array", JSON.stringify([OBJECT], null, 2), 2],
    ["as JSON lines", `\n${JSON.stringify({ ...OBJECT, quantity: 1500 })}\n`, 2],
    ["as a ready record with its blanks stripped", `${TENDER.trimEnd()}\r\n`, 1],
    ["as a whole EBCDIC transmission", ebcdic(fixed(transmission([TENDER]), 234)), 2],
  ])("%s", (_, file, row) => expect(read(file)).toEqual([{ text: TENDER, row }]));
});

test.each([
  ["protectDate", "3/9/2026", 109, "03092026"],
  ["protectDate", "2026-03-09 00:00:00", 109, "03092026"],
  ["protectDate", "9-Mar-26", 109, "03092026"],
  ["bidPrice", "$1,022.50", 86, "102250000"],
  ["bidPrice", "1.022,5", 86, "102250000"],
  ["bidPrice", "22.125", 86, "002212500"],
  ["comments", "'=SUM(A1)", 155, "=SUM(A1) "],
  ["comments", "'TIS", 155, "'TIS "],
  ["activity", "52.0", 29, "52 "],
  ["contactPhone", "2\u202f125\u202f550\u202f100", 138, "2125550100"],
  ["contactName", "REORG\u00a0DESK", 118, "REORG DESK"],
  ["target", "99000E101", 34, "99000E101"],
])("%s reads %s", (column, cell, position, expected) => {
  expect(at(texts(`${column}\n"${cell}"`)[0], position, expected.length)).toBe(expected);
});

test.each([
  ["target\n9.9E+08", /row 2, column A \(target\).*scientific notation/],
  ["sequence;bidPrice\n1;1.234", /row 2, column B \(bidPrice\).*1234 or 1.234/],
  ["quantity\n2.000", /could mean 2000 or 2/],
  ["quantity,comments\n2,000,", /row 2: has 3 cells, and the header has 2/],
  ["sequence,quantity,comments\n1,20", /row 2: has 2 cells/],
  ["userReference,quantity\nA,1\nTotal,1", /row 3: looks like a row of totals/],
  ["quantity,Quantity\n1,2", /column B: repeats column A/],
  ["protectDate\n13/01/2026", /not a real date/],
  ["protectDate\n46090", /day number/],
  ["comments\nCAFÉ", /cannot be written in ascii/],
  ['comments\nA\n"B\nC', /row 3: a quote is opened and never closed/],
  ["a,b\n1,2", /no header row names a field of RTP5/],
  ["quantity\n", /has no RTP5 records/],
  ["PK\x03\x04", /zip archive/],
  ['[{"quantity":1},\n{"quantity":2}', /line 2: the file ends before its list is closed/],
  ['{"quantity":1}\n{"quantity":2,}', /line 2: is not valid JSON/],
  ['{"quantity":1}\n{"quantity":2,\n"quantity":3}', /line 3: the key "quantity" is given twice/],
  [`${TENDER}X\n${TENDER}\n`, /record \d, column \d+: .*cut off|past the record's length/],
])("%j is refused with its place and cause", (file, message) => expect(() => read(file)).toThrow(message));

test("a JSON row may repeat a key with the same value", () => {
  expect(read('{"quantity":7,"quantity":7}')).toEqual(read('{"quantity":7}'));
});

test("every mistake is reported at once", () => {
  expect(() => read("quantity,targt,oddLot\nten,,N\n5,,NO\n")).toThrow(
    /3 mistakes:\n.*row 1, column B.*did you mean "target"\?\n.*row 2, column A.*\n.*row 3, column C.*holds 1/,
  );
});

test("rows keep their numbers and quotes through a file of many chunks", () => {
  const rows = Array.from({ length: 9000 }, (_, i) => [i + 1, `A, "B" } ${"X".repeat(50)}`] as const);
  const csv = `quantity,comments\r\n${rows.map(([n, text]) => `${n},"${text.replaceAll('"', '""')}\r\n"\r\n`).join("")}`;
  const json = `\n${rows.map(([quantity, comments]) => JSON.stringify({ quantity, comments })).join("\n")}`;
  for (const file of [csv, json]) {
    const got = read(file).map(({ text, row }) =>
      [Number(at(text, 68, 9)), at(text, 155, 80).trimEnd(), row - 1].join(),
    );
    expect(got).toEqual(rows.map(([n, text]) => [n, text, n].join()));
  }
});

test("a long JSON number keeps every digit, and a two-digit year its century", () => {
  const catalog = loadCatalog(oddFunctions());
  const [text] = texts(
    '{"huge": 12345678901234567891, "time": "2:30 PM", "parts": [{}, {"day": 7}]}',
    "END",
    "2001",
    catalog,
  );
  expect([at(text, 30, 26), at(text, 61, 8)]).toEqual(["14300012345678901234567891", "000 007 "]);
  expect(() => read("day\n2075-01-01", "END", "2001", catalog)).toThrow(/outside 1970 to 2069/);
});

test("a group's rows are addressed to their participant", () => {
  expect(texts("participant\n2003\n2005", "RTP5", "G123").map((text) => at(text, 19, 8))).toEqual([
    "00002003",
    "00002005",
  ]);
  expect(() => read("cusip\n99000A109", "AMO5", "G123")).toThrow(/row 2: has no addressee/);
});

test("a layout is chosen by its column, its marks or its fields", () => {
  const csv = "layout,segment,faceValue,commodities[1].name,cusip\nheader,,,,\n,D,,,\n,,5,,\n,,,TEA,\n,EOT,,,";
  expect(texts(csv, "MMU5").map((text) => at(text, 27, 2))).toEqual(["HD", "QD", "QD", "QC", "EO"]);
  expect(() => read(`${csv}\n,,,,99000CBA2\nheader,,5,,`, "MMU5")).toThrow(
    /row 7: does not say which.*\n.*row 8.*not a field of the header/,
  );
});

test("short fixed details need no padding", () => {
  const details = ["20260309", "20260310"].map((date) => record(73, header("PORCNF"), { 27: date }));
  for (const width of [73, 81]) expect(texts(fixed(details, width), "POR5")).toEqual(details);
});

test("a transmission has its PSW and totals in each framing", () => {
  const records = transmission([TENDER, TENDER], { id: 7 });
  const build = (form: object) =>
    encodeTransmission("RTP5", [OBJECT, OBJECT], {
      signon: "00002001",
      password: "ALDER1",
      transmissionId: 7,
      ...form,
    });
  expect(build({})).toEqual(lines(records));
  expect(build({ framing: "fixed" })).toEqual(fixed(records, 234));
  expect(build({ framing: "rdw", encoding: "cp037" })).toEqual(rdw(records.map(ebcdic)));
  expect(linesOf(build({ test: true })).map((text) => at(text, 2, 1))).toEqual(["S", "T", "T", "T"]);
  expect(() => build({ password: "TOOLONG1" })).toThrow(/^(?!.*TOOLONG).*up to 6 characters/);
});

test.each(["tenders.csv", "tenders.json"])("the demo accepts examples/%s", async (name) => {
  const host = await testHost({ scenario: undefined });
  const file = encodeTransmission("RTP5", readFileSync(`examples/${name}`), { signon: "2001", password: "ALDER1" });
  expect((await host.transmit("RTP5", file)).entry).toMatchObject({ outcome: "accepted" });
});

test("a typed codec refuses what it would lose", () => {
  const codec = recordCodec("rtp.tender");
  expect(codec.decode(ebcdic(TENDER), "cp037")).toMatchObject({ quantity: 1500, target: "99000A109" });
  expect(codec.encode(codec.decode(TENDER)).toString()).toBe(TENDER);
  expect(() => codec.encode({ quantty: 1 } as never)).toThrow(/did you mean "quantity"/);
  expect(() => codec.decode(tender("VH", 1, { 68: "X" }))).toThrow(/quantity \(columns 68-76\)/);
});
