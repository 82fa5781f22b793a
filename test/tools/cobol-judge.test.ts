import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { outputRecordFile } from "../../src/formats/output-files/output-record-file.js";
import { readDetails } from "../../src/formats/rows/read-details.js";
import { writeCsv } from "../../src/formats/rows/write-csv.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { copybook } from "../../src/tools/copybook.js";
import { decodedInfo, decodedRecords } from "../../src/tools/decoded-json.js";
import { openDecoded } from "../../src/tools/encode-decoded.js";
import { findLayouts } from "../../src/tools/find-layouts.js";
import { importCopybook } from "../../src/tools/import/import-copybook.js";
import { LONG, SEED, TIMEOUT } from "../sturdiness/size.js";
import { scratchFolder } from "../support/host.js";
import { needsPrograms, run } from "../support/programs.js";
import { rdw } from "../support/records.js";
import { RandomCopybook } from "./random-copybook.js";

const source = (text: string) => bufferSource(Buffer.from(text));
const asText = (values: unknown) =>
  JSON.parse(JSON.stringify(values, (_, value) => (typeof value === "number" ? `${value}` : value)));

/** Compiles and runs a program that copies in the books, with IBM's signs and sizes. */
async function compiled(format: string, books: string[], statements: string[]) {
  const cwd = scratchFolder();
  for (const [i, book] of books.entries()) writeFileSync(join(cwd, `book${i}.cpy`), book);
  const program = [
    ...["IDENTIFICATION DIVISION.", "PROGRAM-ID. JUDGE.", "DATA DIVISION.", "WORKING-STORAGE SECTION."],
    ...books.map((_, i) => `COPY "book${i}.cpy".`),
    "PROCEDURE DIVISION.",
    ...[...statements, "STOP RUN."].map((line) => `    ${line}`),
  ];
  writeFileSync(join(cwd, "judge.cob"), program.map((line) => `       ${line}\n`).join(""));
  const flags = ["-x", "-O0", `-${format}`, "-fsign=EBCDIC", "-fbinary-size=2-4-8", "-fdefaultbyte=32"];
  const { status, stderr } = await run("cobc", [...flags, "judge.cob"], { cwd });
  expect(status, stderr).toBe(0);
  return (await run("./judge", [], { cwd })).bytes;
}

test.for(["fixed", "free"] as const)(
  "what GnuCOBOL writes with a %s-format copybook is what we read and write",
  TIMEOUT,
  async (format, context) => {
    needsPrograms(context, "cobc");
    const books = Array.from(
      { length: LONG ? 400 : 30 },
      (_, i) => new RandomCopybook(SEED * 7919 + i * 104_729 + format.length, `B${i}`),
    );
    const texts = books.map((book) => book[format]());
    const statements = books.flatMap(({ record, moves }) => [...moves, `DISPLAY ${record} "<END>"`]);
    const written = (await compiled(format, texts, statements)).toString("latin1").split("<END>\n");
    for (const [i, book] of books.entries()) {
      const record = Buffer.from(written[i], "latin1");
      const bytes = rdw([record, record]);
      const { catalog } = importCopybook(source(texts[i]), { name: "BOOK", file: "book.cpy" });
      const file = outputRecordFile(bufferSource(bytes), catalog, { function: "BOOK", encoding: "ascii" });
      const records = [...decodedRecords(file, catalog)];
      expect(asText(records.map(({ fields }) => fields)), texts[i]).toEqual([book.values, book.values]);
      expect(file.problems).toEqual([]);

      const json = source(JSON.stringify({ file: decodedInfo(file), records }));
      expect(Buffer.concat([...(openDecoded(json, catalog, "json")?.bytes({}) ?? [])]), texts[i]).toEqual(bytes);
      const { definition } = file;
      const csv = source([...writeCsv(file.records(), definition.layouts)].join(""));
      for (const rows of [csv, source(JSON.stringify(book.values))]) {
        const [first] = [...readDetails(rows, { catalog, definition })];
        expect(first.text, texts[i]).toBe(record.toString("latin1").padEnd(definition.recordLength));
      }
    }
  },
);

test(
  "GnuCOBOL gives the copybooks that we write for imported layouts the lengths of those layouts",
  TIMEOUT,
  async (context) => {
    needsPrograms(context, "cobc");
    const sets = Array.from({ length: 20 }, (_, i) => {
      const text = new RandomCopybook(SEED + i * 15_485_863, "B").free();
      return findLayouts(importCopybook(source(text), { name: `BOOK${i}`, file: "book.cpy" }).catalog, `BOOK${i}`);
    });
    const books = sets.map(copybook);
    const statements = books.flatMap((book, i) => {
      const [, most, counter] = /OCCURS 0 TO (\d+) TIMES\s+DEPENDING ON (\S+)\./.exec(book) ?? [];
      return [...(counter ? [`MOVE ${most} TO ${counter}`] : []), `DISPLAY FUNCTION LENGTH (BOOK${i}-RECORD)`];
    });
    const lengths = (await compiled("fixed", books, statements)).toString().trim().split("\n").map(Number);
    expect(lengths).toEqual(sets.map(({ layouts }) => layouts[0].length));
  },
);
