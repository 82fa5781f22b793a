import { WHOLE_RECORD } from "../../input/input-record.js";
import { columnsOf } from "../../records/encode-field.js";
import type { JournalError } from "../../store/journal-entry.js";
import { printable } from "./printable.js";

/** An error whose field may be unknown: a reply gives only codes. `row` is where its record stood in the user's file. */
export type ReportedError = Pick<JournalError, "fieldCode" | "errorCode"> & Partial<JournalError> & { row?: number };

export interface VerdictReport {
  /** The last line, such as "3 details accepted, 1 record rejected." */
  summary: string;
  /** In record order. */
  errors: Iterable<ReportedError>;
  warnings?: readonly string[];
  /** What the user's file calls its rows. */
  unit?: "row" | "line" | "record";
}

/** A verdict for people to read, in pieces that end with a line end. */
export function* verdictReport({ summary, errors, warnings = [], unit = "row" }: VerdictReport): Generator<string> {
  let heading: string | undefined;
  for (const error of errors) {
    const next = headingOf(error, unit);
    if (next !== heading) yield `${heading === undefined ? "" : "\n"}${next}\n`;
    heading = next;
    yield errorLines(error);
  }
  if (heading !== undefined) yield "\n";
  for (const warning of warnings) yield `Warning: ${printable(warning)}\n`;
  yield `${printable(summary)}\n`;
}

function headingOf({ record, row }: ReportedError, unit: string): string {
  if (record === undefined) return "A record";
  if (row === undefined || (unit === "record" && row === record)) return `Record ${record}`;
  return `Record ${record} (${unit} ${row} of your file)`;
}

function errorLines({ field, position, length, value, fieldCode, errorCode, text, fix }: ReportedError): string {
  const code = fieldCode === "" ? `CF2ERR ${errorCode}` : fieldCode + errorCode;
  const hasPlace = field && field !== WHOLE_RECORD && position && length;
  const lines = [
    `  ${code}  ${text ?? "This code is not in the catalog"}`,
    hasPlace && `    Field: ${field}, ${columnsOf({ position, length })}`,
    hasPlace && value && `    Value: "${value}"`,
    fix && `    Fix:   ${fix}`,
  ];
  return lines.map((line) => (line ? `${printable(line)}\n` : "")).join("");
}
