import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesToText, textToBytes } from "../../src/records/code-page.js";
import { decodeField, Unreadable } from "../../src/records/decode-field.js";
import { encodeField } from "../../src/records/encode-field.js";
import type { Field } from "../../src/records/layout.js";
import { needsPrograms } from "../support/programs.js";

const field = (type: Field["type"], length: number, more: Partial<Field> = {}): Field => ({
  name: "amount",
  position: 5,
  length,
  type,
  decimals: 0,
  fill: "zeros",
  ...more,
});
const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

test.for([
  ["cp037", "IBM037"],
  ["cp1047", "IBM1047"],
] as const)("%s agrees with iconv on every byte", ([encoding, name], context) => {
  needsPrograms(context, "iconv");
  const expected = execFileSync("iconv", ["-f", name, "-t", "ISO-8859-1"], { input: everyByte }).toString("latin1");
  expect(bytesToText(everyByte, encoding)).toBe(expected);
  expect(textToBytes(expected, encoding)).toEqual(everyByte);
});

describe("a field's text and value", () => {
  test.each([
    [field("text", 6), "AB C  ", "AB C"],
    [field("digits", 8), "00002001", "00002001"],
    [field("number", 9), "000001250", 1250],
    [field("number", 9, { decimals: 5 }), "002150000", "21.50000"],
    [field("number", 8, { decimals: 2, point: true }), "00012.50", "12.50"],
    [field("number", 18), "999999999999999999", "999999999999999999"],
    [field("signed", 5, { decimals: 2 }), "0123{", "12.30"],
    [field("signed", 5, { decimals: 2 }), "0123I", "12.39"],
    [field("signed", 5, { decimals: 2 }), "0123}", "-12.30"],
    [field("signed", 5), "0123J", -1231],
    [field("date", 8, { format: "mmddccyy" }), "02292024", "2024-02-29"],
    [field("date", 8, { format: "mm/dd/yy" }), "12/31/99", "1999-12-31"],
    [field("date", 8, { format: "ccyymmdd" }), "00000000", null],
    [field("time", 8, { format: "hh:mm:ss" }), "15:59:59", "15:59:59"],
    [field("cusip", 12), "0099000A1090", "99000A109"],
    [field("cusip", 12, { fill: "blanks" }), "  99000A109 ", "99000A109"],
  ])("go both ways: %#", (definition, text, value) => {
    expect(decodeField(text, definition, "ascii")).toBe(value);
    expect(encodeField(value, definition, "ascii")).toBe(text);
  });

  test.each([
    [field("packed", 3, { decimals: 2 }), "-123.45", "12345d"],
    [field("packed", 3), 7, "00007c"],
    [field("binary", 2), 1200, "04b0"],
    [field("binary", 4), 10, "0000000a"],
  ])("are the same bytes in every code page: %#", (definition, value, hex) => {
    for (const encoding of ["ascii", "cp037", "cp1047"] as const) {
      expect(textToBytes(encodeField(value, definition, encoding), encoding).toString("hex")).toBe(hex);
      expect(decodeField(bytesToText(Buffer.from(hex, "hex"), encoding), definition, encoding)).toBe(value);
    }
  });

  test.each([
    [field("number", 4), " 123"],
    [field("number", 4), "12e3"],
    [field("signed", 4), "123S"],
    [field("packed", 2), "\x1a\x3c"],
    [field("date", 8, { format: "ccyymmdd" }), "20230229"],
    [field("cusip", 12), "99000A109   "],
  ])("bad contents are never read as a value: %#", (definition, text) => {
    expect(decodeField(text, definition, "ascii")).toBeInstanceOf(Unreadable);
  });

  test.each([
    [field("text", 3), "ABCD", 'amount (columns 5-7): "ABCD" has 4 characters, and the field holds 3'],
    [field("text", 5), "José", 'has "é", which cannot be written in ascii'],
    [field("text", 5), "A\nB", "cannot be written"],
    [field("number", 3), 1000, "is too large"],
    [field("number", 3), -1, "is negative"],
    [field("number", 5, { decimals: 2 }), "1.234", "up to 2 decimals"],
    [field("binary", 1), 256, "is too large"],
  ])("encoding throws rather than shorten or alter a value: %#", (definition, value, message) => {
    expect(() => encodeField(value, definition, "ascii")).toThrow(message);
  });

  test("every amount survives signed and packed fields", () => {
    const amounts = fc.bigInt(-(10n ** 17n) + 1n, 10n ** 17n - 1n);
    fc.assert(
      fc.property(amounts, fc.constantFrom(field("signed", 17), field("packed", 9)), (units, definition) => {
        expect(decodeField(encodeField(units, definition, "cp037"), definition, "cp037")).toBe(String(units));
      }),
      { seed: 1 },
    );
  });
});
