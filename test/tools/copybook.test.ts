import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { copybook } from "../../src/tools/copybook.js";
import { allLayouts } from "../../src/tools/find-layouts.js";
import { codeBlock, onPorts } from "../support/docs.js";
import { scratchFolder, testHost } from "../support/host.js";
import { needsPrograms, run } from "../support/programs.js";
import { at, linesOf } from "../support/records.js";
import { oddFunctions } from "./odd-functions.js";
import { shell } from "./shell.js";

// From the guides.
const LENGTHS = {
  RTP5: 234,
  POR5: 73,
  AMO5: 100,
  MMU5: 895,
  CMOADJ: 240,
  DTFRDI: 46,
  MMIECM: 1200,
  TAREST: 309,
  STDEPI: 388,
};

test("GnuCOBOL compiles every copybook to its record's length", async (context) => {
  needsPrograms(context, "cobc");
  const cwd = scratchFolder();
  const sets = allLayouts(loadCatalog(oddFunctions()));
  const books = sets.map(copybook);
  const records = books.flatMap((book) => [...book.matchAll(/^ {7}01 {2}(\S+)\./gm)].map((match) => match[1]));
  const program = [
    ...["IDENTIFICATION DIVISION.", "PROGRAM-ID. SIZES.", "DATA DIVISION.", "WORKING-STORAGE SECTION."],
    ...sets.map((_, i) => `COPY "book${i}.cpy".`),
    "PROCEDURE DIVISION.",
    ...records.map((name) => `    DISPLAY LENGTH OF ${name}.`),
  ];
  for (const [i, book] of books.entries()) writeFileSync(join(cwd, `book${i}.cpy`), book);
  writeFileSync(join(cwd, "sizes.cob"), program.map((line) => `       ${line}\n`).join(""));
  for (const args of [["-x"], ["-fsyntax-only", "-std=ibm"]]) {
    const { status, stderr } = await run("cobc", [...args, "-fixed", "sizes.cob"], { cwd });
    expect({ status, complaints: stderr.match(/.*\.(cpy|cob):.*/g) }).toEqual({ status: 0, complaints: null });
  }
  const measured = linesOf((await run("./sizes", [], { cwd })).bytes).map(Number);
  const layouts = sets.flatMap(({ owner, layouts }) => layouts.map(({ length }) => ({ owner, length })));
  expect(measured).toEqual(layouts.map(({ length }) => length));
  expect(Object.fromEntries(layouts.map(({ owner }, i) => [owner, measured[i]]))).toMatchObject(LENGTHS);

  const names = [...books.join("").matchAll(/^ +\d\d {2}([^\s.]+)/gm)]
    .map((match) => match[1])
    .filter((name) => name !== "FILLER");
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => !/^[A-Z][A-Z\d-]{0,28}[A-Z\d]$/.test(name))).toEqual([]);
  expect(books.join("").match(/^.{73,}|[^\n -~]/gm)).toBeNull();
}, 60_000);

test("with the copybook, COBOL gets the amounts and signs of the host's CMOADJ right", async (context) => {
  needsPrograms(context, "cobc", "curl");
  const host = await testHost({ scenario: undefined, now: "2026-03-10T10:30" });
  const [moveClock, ...rest] = onPorts(codeBlock("docs/copybooks.md", "cobc -x"), host.ports).split("\n");
  const { stdout, status } = await shell([`${moveClock} --url ${host.url} >&2`, ...rest].join("\n"));
  const served = Buffer.from(await (await fetch(`${host.url}/api/files/CMOADJ?signon=2001`)).arrayBuffer());

  const cents = (text: string) => {
    const [plus, minus] = ["{ABCDEFGHI", "}JKLMNOPQR"].map((signs) => signs.indexOf(text.slice(-1)));
    return BigInt(text.slice(0, -1) + Math.max(plus, minus)) * (minus >= 0 ? -1n : 1n);
  };
  const expected = linesOf(served)
    .slice(1, -1)
    .map((line) => [at(line, 31, 13), at(line, 44, 13), at(line, 57, 15)].map(cents));
  const printed = stdout
    .trim()
    .split("\n")
    .map((line) =>
      line
        .split(/ +/)
        .slice(1)
        .map((amount) => BigInt(amount.replace(".", ""))),
    );
  expect(status).toBe(0);
  expect(printed).toEqual([...expected, [expected.reduce((sum, amounts) => sum + amounts[2], 0n)]]);
  expect([expected.flat().some((amount) => amount < 0n), expected.flat().some((amount) => amount > 0n)]).toEqual([
    true,
    true,
  ]);
}, 60_000);
