import { stringify } from "csv-stringify/sync";
import type { Encoding } from "../../records/code-page.js";
import { decodeField, Unreadable } from "../../records/decode-field.js";
import { type Field, fieldText, type Layout, NUMERIC_TYPES, trimBlanks } from "../../records/layout.js";
import { canOccur, shapeOf } from "../../records/shape.js";

const ROWS_PER_CHUNK = 200;
// Readers trim a cell that is not in quotes.
const KEEP_LEADING_BLANKS = { quoted_match: /^ / };

/** A spreadsheet takes a cell with an apostrophe in front as text. One that had it already gets another. */
export function asText(cell: string): string {
  return /^'*[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
}

/**
 * CSV text, a chunk at a time: a row of field names and then a row for each record. With several layouts, a first
 * column names each row's layout, and the fields of the others stay empty.
 */
export function* writeCsv(
  records: Iterable<{ text: string; layout: Layout }>,
  layouts: readonly Layout[],
  encoding: Encoding = "ascii",
): Generator<string> {
  const names = layouts.flatMap((layout) =>
    layout.fields.filter((field) => field.type !== "filler" && canOccur(field, layout)).map(({ name }) => name),
  );
  const named = layouts.length > 1;
  const columns = new Map([...new Set(names)].map((name, i) => [name, named ? i + 1 : i]));
  const headings = [...(named ? ["layout"] : []), ...columns.keys()];
  let rows = [headings];
  for (const { text, layout } of records) {
    const row = headings.map((_, i) => (named && i === 0 ? layout.name : ""));
    for (const field of shapeOf(text, layout, encoding).fields) {
      const column = columns.get(field.name);
      if (column !== undefined) row[column] = cellOf(fieldText(text, field), field, encoding);
    }
    if (rows.push(row) < ROWS_PER_CHUNK) continue;
    yield stringify(rows, KEEP_LEADING_BLANKS);
    rows = [];
  }
  if (rows.length > 0) yield stringify(rows, KEEP_LEADING_BLANKS);
}

function cellOf(text: string, field: Field, encoding: Encoding): string {
  const value = decodeField(text, field, encoding);
  if (value instanceof Unreadable) return asText(trimBlanks(text));
  return NUMERIC_TYPES.includes(field.type) ? String(value ?? "") : asText(String(value ?? ""));
}
