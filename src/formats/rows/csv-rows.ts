import { CsvError, parse } from "csv-parse/sync";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { Mistakes } from "./mistakes.js";
import { type Cell, type Columns, keyOf, type Row } from "./row.js";
import { textChunks } from "./text-chunks.js";

export interface CsvHeader {
  delimiter: string;
  /** The lines above it hold a title, or nothing. */
  line: number;
  /** How many fields it names. */
  known: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_LINES_ABOVE_HEADER = 50;
const LONGEST_ROW = 1024 * 1024;
const TOTALS_LABEL = /^(grand |sub-?)?totals?:?$/i;
const LINE_END = /\r\n|[\r\n]/;

/** The line and delimiter that give the most names of fields. */
export function findHeader(head: string, columns: Columns): CsvHeader | undefined {
  const lines = head.split(LINE_END, MOST_LINES_ABOVE_HEADER);
  const declared = /^"?sep=(.)/i.exec(lines[0] ?? "")?.[1];
  let best: CsvHeader | undefined;
  for (const [i, line] of lines.entries()) {
    for (const delimiter of declared ? [declared] : DELIMITERS) {
      const known = new Set(
        line
          .split(delimiter)
          .map(keyOf)
          .filter((key) => columns.has(key)),
      ).size;
      if (known > (best?.known ?? 0)) best = { delimiter, line: i + 1, known };
    }
  }
  return best;
}

export function* csvRows(source: ByteSource, header: CsvHeader, columns: Columns, mistakes: Mistakes): Generator<Row> {
  let heads: Head[] | undefined;
  for (const { number, values } of parsedRows(source, header, mistakes)) {
    if (!heads) heads = readHeads(values, number, columns, mistakes);
    else if (values.every((value) => value.trim() === "")) continue;
    else if (TOTALS_LABEL.test(values.find(Boolean) ?? ""))
      mistakes.add(number, undefined, "looks like a row of totals; remove it");
    else if (values[0]?.startsWith("```"))
      mistakes.add(number, undefined, "is Markdown's, not part of the file; remove it");
    else if (values.length > heads.length || heads[values.length]?.named) {
      const advice =
        values.length > heads.length
          ? `put quotes around a value that holds ${JSON.stringify(header.delimiter)}`
          : "it may be cut off";
      mistakes.add(number, undefined, `has ${values.length} cells, and the header has ${heads.length}; ${advice}`);
    } else yield { number, cells: readCells(values, heads, number, mistakes) };
  }
}

interface Head {
  column: string;
  named: boolean;
  /** Absent if the column is not a field. */
  key?: string;
}

function readHeads(names: string[], row: number, columns: Columns, mistakes: Mistakes): Head[] {
  const keys = names.map(keyOf);
  return names.map((name, i) => {
    const [key = "", place] = [keys[i], `column ${columnLetters(i)}`];
    if (name.trim() === "") return { column: place, named: false };
    const first = keys.indexOf(key);
    if (columns.has(key) && first === i)
      return { column: `${place} (${name.replace(/\p{C}/gu, "").trim()})`, named: true, key };
    mistakes.add(row, place, columns.has(key) ? `repeats column ${columnLetters(first)}` : columns.unknown(name));
    return { column: place, named: true };
  });
}

function readCells(values: string[], heads: Head[], row: number, mistakes: Mistakes): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const [i, { column, named, key }] of heads.entries()) {
    const value = values[i]?.trimEnd();
    if (!value) continue;
    if (key) cells.set(key, { column, value: withoutGuard(value) });
    else if (!named) mistakes.add(row, column, "has a value, but no name in the header");
  }
  return cells;
}

/** Undoes the ways of keeping a spreadsheet from reading text as a formula or a number. */
function withoutGuard(value: string): string {
  if (value.startsWith("'")) return /^'('*\s*[=+\-@]|0\d+$)/.test(value) ? value.slice(1) : value;
  return value.startsWith("=") ? value.replace(/^="([^"]*)"$/, "$1") : value;
}

function columnLetters(index: number): string {
  return (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** From the header on, numbered as a spreadsheet does. The text is parsed in batches that end with a whole row. */
function* parsedRows(
  source: ByteSource,
  { delimiter, line }: CsvHeader,
  mistakes: Mistakes,
): Generator<{ number: number; values: string[] }> {
  let pending = "";
  let number = 1;
  function* take(end: number, atEnd: boolean): Generator<{ number: number; values: string[] }> {
    const { rows, error } = parseBatch(pending.slice(0, end), delimiter);
    const unclosed = error?.code === "CSV_QUOTE_NOT_CLOSED";
    if (unclosed && !atEnd && pending.length < LONGEST_ROW) return;
    for (const values of rows) yield { number: number++, values };
    if (error)
      mistakes.stopAt(number, unclosed ? "a quote is opened and never closed" : "text follows a closing quote");
    pending = pending.slice(end);
    if (pending.length > LONGEST_ROW) mistakes.stopAt(number, `has no end within ${LONGEST_ROW} characters`);
  }
  for (const chunk of textChunks(source)) {
    pending += chunk;
    for (; number < line; number++) pending = pending.replace(/^[^\r\n]*(\r\n|[\r\n])/, "");
    // A CR at the very end may be the first half of a CRLF.
    yield* take(Math.max(pending.lastIndexOf("\n"), pending.lastIndexOf("\r", pending.length - 2)) + 1, false);
  }
  yield* take(pending.length, true);
}

function parseBatch(text: string, delimiter: string): { rows: string[][]; error?: CsvError } {
  const options = {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
  };
  try {
    return { rows: parse(text, options) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const whole = Number(error.records);
    return { rows: whole > 0 ? parse(text, { ...options, to: whole }) : [], error };
  }
}
