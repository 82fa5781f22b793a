import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import type { Field, Layout } from "../../src/records/layout.js";
import { isSigned } from "../../src/records/numbers.js";
import { decodeRecord } from "../../src/records/record-codec.js";
import { copybook } from "../../src/tools/copybook.js";
import { allLayouts } from "../../src/tools/find-layouts.js";
import { importCopybook } from "../../src/tools/import/import-copybook.js";
import { codeBlock } from "../support/docs.js";
import { ebcdic, rdw } from "../support/records.js";
import { oddFunctions } from "./odd-functions.js";
import { shell } from "./shell.js";

function imported(book: string | Buffer, options = {}) {
  const result = importCopybook(bufferSource(Buffer.from(book)), { name: "BOOK", file: "book.cpy", ...options });
  const { layouts, file } = result.catalog.named("BOOK");
  const places = layouts[0].fields.map(({ name, position, length, type }) => `${name} ${position} ${length} ${type}`);
  return { ...result, layouts, file, places };
}

/** Where each number is and how it is stored. A date or an ID is a number to COBOL. */
function numbersOf({ fields }: Layout) {
  const kindOf = ({ type, packed, format }: Field) => {
    if (packed) return "packed";
    if (format) return /^[a-z]+$/.test(format) ? "number" : undefined;
    if (type === "digits") return "number";
    return /text|cusip|filler/.test(type) ? undefined : type;
  };
  return fields.flatMap((field) => {
    const { position, length, decimals, point = false, sign } = field;
    return kindOf(field)
      ? { position, length, kind: kindOf(field), decimals, point, sign, signed: isSigned(field) }
      : [];
  });
}

function placesOf({ fields }: Layout) {
  return fields
    .filter(({ type }) => type !== "filler")
    .map(({ type, position, length }) => (type === "cusip" && length === 12 ? [position + 2, 9] : [position, length]));
}

test("every layout comes back from its copybook with its positions, lengths and kinds of number", () => {
  for (const set of allLayouts(loadCatalog(oddFunctions()))) {
    const { layouts } = imported(copybook(set)).file;
    const facts = (layout: Layout) => [layout.length, placesOf(layout), numbersOf(layout)];
    expect(layouts.map(facts), set.owner).toEqual(set.layouts.map(facts));
  }
}, 60_000);

const CARDS = [
  "000100* A COMMENT WITH A PERIOD. AND AN ' OPEN QUOTE",
  "000200 01  WS-TRADE.",
  "000300     05  WS-TRADE-DATE   PIC 9(8).",
  "000400     05  WS-NOTE         PIC X(70) VALUE 'A LITERAL. THAT GOES ON",
  "000500-        'AND ON'.",
  "000600D    05  WS-DEBUG        PIC X.",
  "000700     EJECT",
  "000800     05  WS-AMO",
  "000900-        UNT             PIC S9(5)V99",
  "001000                         USAGE IS COMPUTATIONAL-3.",
];
const numbered = CARDS.map((card) => `${card.padEnd(72)}TRADE001`);
const FREE =
  "01 ws-trade.\n 05 ws-trade-date pic 9(8).  *> when\n 05 ws-note pic x(70).\n\t05 ws-amount pic s9(5)v99 comp-3.";

test.each([
  ["cards", numbered.join("\n")],
  ["Windows lines and a final 0x1A", `${CARDS.join("\r\n")}\r\n\x1a`],
  ["UTF-16", Buffer.from(`\ufeff${CARDS.join("\r\n")}`, "utf16le")],
  ["unconverted EBCDIC cards", ebcdic(numbered.join(""))],
  ["free format", FREE],
  ["tabs", FREE.replace(/^\s*/gm, "\t")],
  ["no level 01", FREE.slice(FREE.indexOf("\n"))],
  ["lines that run past column 72", FREE.replace(/^\s*/gm, "000100 ").replace("comp-3", `${" ".repeat(40)}comp-3`)],
])("a copybook is read as %s", (_, book) => {
  expect(imported(book).places).toEqual(["wsTradeDate 1 8 number", "wsNote 9 70 text", "wsAmount 79 4 packed"]);
});

test("a repeated or reserved name gains its group's", () => {
  const { places } = imported(`01 R. 05 BUYER. 10 ID PIC X. 10 LAYOUT PIC X. 05 SELLER. 10 ID PIC X. 10 ID PIC X.
    10 1ST-LEG PIC X. 10 TO-STRING PIC X. 10 :TAG:-CODE PIC X.`);
  expect(places.map((place) => place.split(" ")[0])).toEqual(
    "buyerId buyerLayout sellerId sellerIdN2 n1stLeg sellerToString tagCode".split(" "),
  );
});

test("level 88 gives codes", () => {
  const { layouts } = imported(`01 R. 05 SIDE PIC X. 88 BUY VALUE 'B'. 88 KNOWN VALUES 'B', 'S'. 88 NONE VALUE SPACE.
    88 EMPTY VALUE LOW-VALUES. 05 KIND PIC 99. 88 FIRST VALUE 01. 88 LATER VALUE 2 THRU 9.`);
  expect(layouts[0].fields.map(({ codes }) => codes)).toEqual([{ B: "BUY", S: "KNOWN", "": "NONE" }, { 1: "FIRST" }]);
});

test("what cannot be decoded is a filler of the right length, with a warning", () => {
  const { places, warnings } = imported("01 R.\n05 A COMP-1.\n05 B COMP-2.\n05 C PIC N(3).\n05 D PIC X.");
  expect(places).toEqual(["a 1 4 filler", "b 5 8 filler", "c 13 6 filler", "d 19 1 text"]);
  expect(warnings.map((warning) => warning.slice(0, 13))).toEqual(["book.cpy:2: A", "book.cpy:3: B", "book.cpy:4: C"]);
});

test("a REDEFINES takes the first form, in the room of the longest, and says how to choose", () => {
  const { text, layouts, warnings } = imported(`01 R. 05 A PIC XX.
    05 B REDEFINES A PIC 9(4). 05 FILLER REDEFINES B. 10 C PIC X. 05 D PIC X.`);
  expect(decodeRecord("1234Z", layouts[0]).values).toEqual({ a: "12", d: "Z" });
  expect(text).toMatch(/# To read this form, add .*`when:.*\n.*name: b, .*redefines: aArea/);
  expect(warnings[0]).toMatch(/^book.cpy:2: B redefines A/);
});

const RECORDS =
  "01 HEAD. 05 FILLER PIC X VALUE 'H'. 05 DAY PIC 9(6).\n01 ITEM. 05 KIND PIC X. 88 K VALUE 'D' 'E'. 05 N PIC 99.";

test("several records are told apart by their values, and otherwise the first or a named one is used", () => {
  const whens = (book: string, options = {}) =>
    imported(book, options).layouts.map(({ name, when }) => [name, ...when.flatMap(({ anyOf }) => anyOf)]);
  expect(whens(RECORDS)).toEqual([
    ["head", "H"],
    ["item", "D", "E"],
  ]);
  const alike = RECORDS.replace("'H'", "SPACE");
  expect([whens(alike), whens(alike, { record: "item" })]).toEqual([[["head"]], [["item"]]]);
  expect(imported(alike).warnings).toEqual([expect.stringMatching(/^book.cpy:2: .*only HEAD is used/)]);
});

test("an input function gets the standard header in place of the copybook's", () => {
  const book = "01 R. 05 FILLER PIC XX. 05 KIND PIC X(6) VALUE 'PLEDGE'. 05 FILLER PIC X(18). 05 VERSION PIC 9(4).";
  const { layouts, places } = imported(book, { input: true });
  expect([layouts[0].recordType, ...places.slice(-2)]).toEqual([
    "PLEDGE",
    "addressee 19 8 text",
    "rVersion 27 4 number",
  ]);
  expect(() => imported("01 R. 05 A PIC X(40).", { input: true })).toThrow(/no field of R ends at 26/);
});

const nested = (depth: number, occurs: number) =>
  Array.from({ length: depth }, (_, i) => `${i + 5} G${i} OCCURS ${occurs}.`).join(" ");

test.each([
  ["05 B PIC X(3)\n05 C PIC X.", /:4: the entry before level 05 has no period/],
  ["05 B PIC X(3", /:3: the last entry has no period/],
  ["05 B PIC X(0).", /:3: "X\(0\)" is not a picture/],
  ["05 B PIC 9V9V9.", /:3: .* is not the picture of a number/],
  ["05 B PIC X(4) COMP-3.", /:3: .* is not the picture of a number/],
  ["05 B.", /:3: B has neither a picture nor items/],
  ["10 B PIC X.", /:2: A has a picture, and also the item of line 3/],
  ["05 B PIC X VALUE 'OPEN.", /:3: a literal has no closing quote/],
  ["05 B PIC X OCURS 3.", /:3: "OCURS" is not a clause/],
  ["05 B USAGE POINTER.", /:3: the length of POINTER depends on the compiler/],
  ["05 B PIC S9(9) COMP SYNC.", /:3: B is SYNC and needs slack bytes/],
  ["COPY OTHER.", /:3: brings in another copybook/],
  ["05 B REDEFINES Z PIC X.", /:3: Z is not the item just before/],
  ["05 B PIC X OCCURS 1 TO 3 DEPENDING ON Z.", /:3: its counter Z is not in the record/],
  ["05 B PIC X OCCURS 1 TO 3 DEPENDING ON A.\n05 C PIC X.", /:3: what follows this list moves/],
  ["05 B PIC X(99999999999).", /:3: B is over the limit of 32000 bytes/],
  ["05 B PIC X OCCURS 10000.", /:3: OCCURS must be from 1 to 9999/],
  [`${nested(9, 9999)} 40 B PIC X.`, /:3: G7 takes the record over the limit/],
  [`${nested(11, 1)} 40 B PIC X.`, /:3: OCCURS and REDEFINES are nested more than 10 deep/],
  ["05 PIC X.\n".repeat(5000), /:5001: is past the limit of 5000 entries/],
  ["01 S PIC X OCCURS 9999.\n".repeat(9), /:8: is over the limit of 100000 fields/],
  [`88 B VALUES ${"1\n".repeat(50_000)}.`, /is past the limit of 50000 words/],
  [" ".repeat(5000), /:3: is over the limit of 4096 characters/],
  [" ".repeat(2 ** 20), /book.cpy is over the limit of 1048576 bytes/],
])("a mistake is refused with its line: %#", (rest, message) => {
  const free = `01 R.\n05 A PIC 9.\n${rest}`;
  expect(() => imported(free)).toThrow(message);
  if (rest.length < 60) expect(() => imported(free.replace(/^/gm, "000100     "))).toThrow(message);
});

test("the deepest nesting that is allowed loads, and a copybook with no entries is refused", () => {
  expect(imported(`01 R. ${nested(9, 1)} 40 B PIC X OCCURS 2. 88 C VALUE 'C'.`).layouts[0].length).toBe(2);
  expect(() => imported("      * Only a comment\n")).toThrow(/describes no data/);
});

test("the manual's commands read a file with its copybook, and write it again", async () => {
  const fee = (id: string, amount: string) => Buffer.concat([ebcdic(id), Buffer.from(amount, "hex")]);
  const data = rdw([fee("200199000A109", "0001250c0003"), fee("200399000D103", "0000375dfffd")]);
  const { stdout, stderr, status } = await shell(codeBlock("docs/custom-functions.md", "ccfsim import"), {
    "fees.dat": data,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(
    "feeParticipant,feeCusip,feeAmount,feeDaysLate\n2001,99000A109,12.50,3\n2003,99000D103,-3.75,-3\n",
  );
}, 60_000);
