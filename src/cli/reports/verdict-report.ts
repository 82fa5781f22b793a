import { errorLines, type ReportedError } from "./error-lines.js";
import { printable } from "./printable.js";

/** `row` is where its record stood in the user's file. */
export type PlacedError = ReportedError & { row?: number };

export interface VerdictReport {
  /** The last line, such as "3 details accepted, 1 record rejected." */
  summary: string;
  /** In record order. */
  errors: Iterable<PlacedError>;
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
    for (const line of errorLines(error)) yield `${printable(line)}\n`;
  }
  if (heading !== undefined) yield "\n";
  for (const warning of warnings) yield `Warning: ${printable(warning)}\n`;
  yield `${printable(summary)}\n`;
}

function headingOf({ record, row }: PlacedError, unit: string): string {
  if (record === undefined) return "A record";
  if (row === undefined || (unit === "record" && row === record)) return `Record ${record}`;
  return `Record ${record} (${unit} ${row} of your file)`;
}
