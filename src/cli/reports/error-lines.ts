import { columnsOf } from "../../records/encode-field.js";
import type { JournalError } from "../../store/journal-entry.js";
import { WHOLE_RECORD } from "../../store/journal-entry.js";

/** An error whose field may be unknown: a reply gives only codes. */
export type ReportedError = Pick<JournalError, "fieldCode" | "errorCode"> & Partial<JournalError>;

/** A `block` goes under its record's heading. `brief` names the record itself, for a list of many entries. */
export function errorLines(error: ReportedError, form: "block" | "brief" = "block"): string[] {
  const { record, field, position, length, value, fieldCode, errorCode, fix } = error;
  const text = error.text ?? "This code is not in the catalog";
  const columns = field && field !== WHOLE_RECORD && position && length ? columnsOf({ position, length }) : undefined;
  if (form === "brief") {
    const place = columns && value ? `, ${field} (${columns}) "${value}"` : "";
    return [`record ${record}${place}: ${fieldCode}${errorCode} ${text}`, ...(fix ? [`  Fix: ${fix}`] : [])];
  }
  const lines = [`  ${fieldCode === "" ? `CF2ERR ${errorCode}` : fieldCode + errorCode}  ${text}`];
  if (columns) lines.push(`    Field: ${field}, ${columns}`);
  if (columns && value) lines.push(`    Value: "${value}"`);
  if (fix) lines.push(`    Fix:   ${fix}`);
  return lines;
}
