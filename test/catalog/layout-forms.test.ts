import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { decodeFile } from "../../src/index.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { bytesToText, textToBytes } from "../../src/records/code-page.js";
import { decodeRecord, encodeRecord } from "../../src/records/record-codec.js";
import { openDecoded } from "../../src/tools/encode-decoded.js";
import { scratchFolder, testHost } from "../support/host.js";
import { fileBytes } from "../support/output.js";
import { ebcdic, header, lines, linesOf, psw, rdw, record, trailer } from "../support/records.js";

const WINDOW = { opens: "00:00", closes: "24:00" };
const hex = (digits: string) => Buffer.from(digits, "hex");

function folderWith(layouts: object[], own: object = {}, rest: object = {}) {
  const folder = scratchFolder();
  const functions = [{ name: "TEST", direction: "output", title: "Test", window: WINDOW, ...own }];
  writeFileSync(join(folder, "test.json"), JSON.stringify({ functions, layouts, ...rest }));
  return folder;
}

const layoutWith = (length: number, ...fields: object[]) =>
  loadCatalog(folderWith([{ name: "row", length, fields }])).named("TEST").layouts[0];

function again(bytes: Buffer, functions: string, changes = {}) {
  const { file, records } = decodeFile(bytes, { function: "TEST", functions });
  const json = bufferSource(Buffer.from(JSON.stringify({ file, records })));
  return Buffer.concat([...(openDecoded(json, loadCatalog(functions), "file")?.bytes(changes) ?? [])]);
}

test.each([
  [{ type: "binary", signed: true }, hex("fffd"), -3],
  [{ type: "binary", signed: true }, hex(`80${"00".repeat(15)}`), String(-(2n ** 127n))],
  [{ type: "binary", fill: "high-values" }, hex("ff"), null],
  [{ type: "binary", fill: "low-values" }, hex("00"), 0],
  [{ type: "packed", signed: false }, hex("123f"), 123],
  [{ type: "packed", decimals: 5 }, hex("123d"), "-0.00123"],
  [{ type: "signed", sign: "trailing-separate", decimals: 2 }, "0025025-", "-250.25"],
  [{ type: "signed", sign: "leading-separate" }, "+012", 12],
  [{ type: "signed", sign: "leading" }, "J23", -123],
  [{ type: "number", decimals: -2 }, "123", 12300],
  [{ type: "text", fill: "high-values" }, hex("ffff"), null],
  [{ type: "digits", fill: "low-values" }, hex("0000"), null],
  [{ type: "date", format: "yyddd" }, "26058", "2026-02-27"],
  [{ type: "date", format: "yyyyddd", packed: true }, hex("2024366c"), "2024-12-31"],
  [{ type: "date", format: "mmddyy", packed: true, signed: false }, hex("0031026f"), "2026-03-10"],
  [{ type: "date", format: "yymmdd", packed: true }, hex("0000000c"), null],
])("%j goes both ways in every code page", (keys, contents, value) => {
  const layout = layoutWith(contents.length, { at: 1, length: contents.length, name: "a", ...keys });
  for (const encoding of ["ascii", "cp037", "cp1047"] as const) {
    const bytes = typeof contents === "string" && encoding !== "ascii" ? ebcdic(contents) : Buffer.from(contents);
    expect(decodeRecord(bytesToText(bytes, encoding), layout, encoding)).toEqual({
      values: { a: value },
      problems: [],
    });
    expect(textToBytes(encodeRecord({ a: value }, layout, encoding), encoding)).toEqual(bytes);
  }
});

test.each([
  [{ type: "binary", signed: true }, 2, 32768, /too large for a binary number of 16 bits/],
  [{ type: "packed", signed: false }, 2, -1, /is negative/],
  [{ type: "number", decimals: -2 }, 3, 150, /is not a multiple of 100/],
])("%j refuses what it cannot hold", (keys, length, value, message) => {
  expect(() => encodeRecord({ a: value }, layoutWith(length, { at: 1, length, name: "a", ...keys }))).toThrow(message);
});

test("day 366 of a common year is no date", () => {
  const layout = layoutWith(5, { at: 1, length: 5, name: "a", type: "date", format: "yyddd" });
  expect(["26366", "26000"].map((text) => decodeRecord(text, layout).problems.length)).toEqual([1, 1]);
});

test("the sign F in a signed packed field is a number, and is written again", () => {
  const functions = folderWith([{ name: "row", length: 2, fields: [{ at: 1, length: 2, name: "a", type: "packed" }] }]);
  const bytes = hex("123f123c");
  expect(decodeFile(bytes, { function: "TEST", functions }).records.map(({ fields }) => fields.a)).toEqual([123, 123]);
  expect(again(bytes, functions)).toEqual(bytes);
});

test("APIBAL's key follows its account type, and keeps its bytes in EBCDIC", async () => {
  const { layout } = loadCatalog().codec("apibal.balance");
  const pledged = { expandedAccountType: "014", pledgee: 902, loanDate: "2026-03-10" };
  const keyOf = (values: object) => textToBytes(encodeRecord(values, layout, "cp037"), "cp037").toString("hex", 9, 18);
  expect(keyOf({ ...pledged, accountType: 14 })).toBe("0e902c00000260310c");
  expect(keyOf({ expandedAccountType: "022", serialNumber: 7 })).toBe("ff0000007c00000000");
  expect(keyOf({ expandedAccountType: "010", accountType: 10 })).toBe("0a0000000000000000");
  const { values } = decodeRecord(encodeRecord(pledged, layout), layout);
  expect([values.pledgee, "serialNumber" in values, "recordKey" in values]).toEqual([902, false, false]);
  expect(() => keyOf({ ...pledged, serialNumber: 7 })).toThrow(
    /serialNumber .* only there when expandedAccountType is 018 or 022/,
  );
});

const KIND = { at: 1, length: 1, name: "kind", type: "text" };
const LEGS = [
  KIND,
  { at: 2, length: 1, name: "count", type: "number" },
  {
    ...{ at: 3, length: 4, name: "legs", type: "group", occurs: 2, dependingOn: "count" },
    fields: [
      {
        at: 3,
        length: 2,
        name: "lots",
        type: "group",
        occurs: 2,
        fields: [{ at: 3, length: 2, name: "size", type: "packed" }],
      },
    ],
  },
];
const VARYING = [
  { name: "order", length: 10, when: { kind: ["B", "S"] }, fields: LEGS },
  { name: "note", length: 3, fields: [KIND, { at: 2, length: 2, name: "mark", type: "text", fill: "high-values" }] },
];
const leg = { lots: [{ size: 1 }, { size: 2 }] };

test("a counted list has as many items as its counter says, which is filled in if it is left out", () => {
  const layout = layoutWith(10, ...LEGS);
  const text = "B1\x00\x1c\x00\x2c    ";
  expect(encodeRecord({ kind: "B", legs: [leg] }, layout)).toBe(text);
  expect(decodeRecord(text, layout).values).toEqual({ kind: "B", count: 1, legs: [leg] });
  expect(decodeRecord("B0", layout).values.legs).toEqual([]);
  expect(() => encodeRecord({ count: 1, legs: [leg, leg] }, layout)).toThrow(/only there when count is at least 2/);
  expect(() => encodeRecord({ count: 3 }, layout)).toThrow(/count .* is not a count from 0 to 2/);
});

test("records of varying length are read and written with descriptor words, and a bad count names its record", () => {
  const functions = folderWith(VARYING);
  const records = [[ebcdic("S1"), hex("001c002c")], [ebcdic("N"), hex("ffff")], [ebcdic("B0")]].map((parts) =>
    Buffer.concat(parts),
  );
  const blocked = rdw([rdw(records)]);
  const { file, records: read, problems } = decodeFile(blocked, { function: "TEST", functions });
  expect([file.encoding, file.framing, problems]).toEqual(["cp037", "vb", []]);
  expect(read.map(({ fields }) => fields)).toEqual([
    { kind: "S", count: 1, legs: [leg] },
    { kind: "N", mark: null },
    { kind: "B", count: 0, legs: [] },
  ]);
  expect([again(blocked, functions), again(blocked, functions, { framing: "rdw" })]).toEqual([blocked, rdw(records)]);
  expect(decodeFile(rdw([records[1], ebcdic("B7"), ebcdic("B1")]), { function: "TEST", functions }).problems).toEqual([
    "Record 2: count is not a count from 0 to 2, which is what legs holds.",
    "Record 3 has 2 bytes, and stops short of legs[0].lots[0].size.",
  ]);
});

test.each([
  ["a byte-order mark", "fffe0001" + "00020003"],
  ["a descriptor word", "00060000" + "00010002" + "00030004"],
  ["a line end", "00010002" + "0a010002"],
  ["a gzip archive", "1f8b0800"],
])("binary records that look like %s are read as they are", (_, digits) => {
  const functions = folderWith([{ name: "row", length: 4, fields: [{ at: 1, length: 4, name: "a", type: "binary" }] }]);
  const { records } = decodeFile(hex(digits), { function: "TEST", functions });
  expect(records.map(({ fields }) => fields.a)).toEqual(
    digits.match(/.{8}/g)?.map((word) => Number.parseInt(word, 16)),
  );
});

test("the host serves high-values unchanged in EBCDIC, and blocks of up to 27,998 bytes", async () => {
  const rows = [{ kind: "S", legs: [leg] }, ...Array(2500).fill({ layout: "note", kind: "N" })];
  const functions = folderWith(VARYING, { rows });
  const host = await testHost({ functions });
  const order = Buffer.concat([ebcdic("S1"), hex("001c002c"), ebcdic("    ")]);
  const records = [order, ...Array(2500).fill(Buffer.concat([ebcdic("N"), hex("ffff"), ebcdic(" ".repeat(7))]))];
  const bare = await fileBytes(host, "TEST", "envelope=none&encoding=cp037&framing=vb");
  expect(bare.equals(rdw([rdw(records.slice(0, 1999)), rdw(records.slice(1999))]))).toBe(true);
  for (const envelope of ["cf2", "ccf"]) {
    const bytes = await fileBytes(host, "TEST", `envelope=${envelope}&framing=vb`);
    expect(decodeFile(bytes, { functions })).toMatchObject({ file: { framing: "vb", tape: undefined }, problems: [] });
    expect(again(bytes, functions).equals(bytes)).toBe(true);
  }
}, 30_000);

test.each([
  [{ at: 2, length: 1, name: "b", type: "text", redefines: "kind" }, /at: must be 1, where kind starts/],
  [{ at: 1, length: 2, name: "b", type: "text", redefines: "kind" }, /is more than the 1 of kind/],
  [{ at: 1, length: 1, name: "b", type: "text", redefines: "other" }, /must come right after other/],
  [{ at: 1, length: 1, name: "b", type: "text", redefines: "kind", when: { kynd: "A" } }, /did you mean "kind"/],
  [{ at: 1, length: 1, name: "b", type: "text", redefines: "kind", signed: true }, /only for a packed or a binary/],
])("a wrong variant is refused: %#", (field, message) => {
  expect(() => layoutWith(1, KIND, field)).toThrow(message);
});

test("an input function's layouts are chosen by suffix, and only the form that a record has is edited", async () => {
  const edits = { numeric: "DABB9AAF" };
  const fields = [
    { at: 27, length: 1, name: "kind", type: "text" },
    { at: 28, length: 2, name: "label", type: "text" },
    { at: 28, length: 2, name: "size", type: "number", redefines: "label", when: { kind: "N" }, edits },
  ];
  const layouts = [
    { name: "first", length: 29, header: true, fields },
    {
      name: "second",
      length: 29,
      header: true,
      suffix: "02",
      fields: [{ at: 27, length: 3, name: "sum", type: "number", edits }],
    },
  ];
  const functions = folderWith(
    layouts,
    { direction: "input" },
    { errors: [{ code: "DABB9AAF", text: "Not numeric" }] },
  );
  const host = await testHost({ functions });
  const details = [
    ["01", "TAB"],
    ["01", "N12"],
    ["02", "123"],
    ["01", "NAB"],
    ["02", "TAB"],
  ].map(([suffix, body]) => record(29, header("TEST"), { 9: suffix, 27: body }));
  const { bytes } = await host.transmit("TEST", lines([psw({ activity: "TEST" }), ...details, trailer(5)]));
  expect(
    linesOf(bytes)
      .slice(1)
      .map((reject) => reject.slice(26).trimEnd()),
  ).toEqual(["NABDABB9AAF", "TABDABB9AAF"]);
});

test("a user's own APIBAL stays standalone, with its own rows, window and forms", async () => {
  const functions = folderWith([{ name: "row", length: 1, fields: [KIND] }], { name: "APIBAL", rows: [{ kind: "A" }] });
  expect(loadCatalog(functions).named("APIBAL").coded).toBe(false);
  const [first, ...rest] = linesOf(await fileBytes(await testHost({ functions }), "APIBAL"));
  expect([first.slice(74), rest[0].trimEnd(), rest[1].slice(0, 3)]).toEqual(["000000", "A", "TLR"]);
});

test("a profile of lines and cf2 gets an activity file fixed, in the ndm envelope", async () => {
  const { file } = decodeFile(await fileBytes(await testHost(), "DTFPDQ"));
  expect(file).toMatchObject({ envelope: "ndm", framing: "fixed" });
});

test("DIREDA's cf2 header and trailer have zeros at 60 to 74", async () => {
  const records = linesOf(await fileBytes(await testHost(), "DIREDA"));
  expect([records[0], records.at(-1)].map((text) => text?.slice(59, 74))).toEqual(Array(2).fill("0".repeat(15)));
});

test("an empty function file, and a function of the other direction, are named as such", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine.yaml"), "# To do\n");
  expect(() => loadCatalog(folder)).toThrow(/mine.yaml is empty/);
  expect(() => loadCatalog().named("elpa", "input")).toThrow("ELPA is an output function");
});
