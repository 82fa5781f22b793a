import type { FileRecord } from "../../../formats/file-record.js";
import { columnsOf } from "../../../records/encode-field.js";
import type { FieldValue } from "../../../records/layout.js";
import type { FieldDifference } from "../../../tools/diff/compare-records.js";
import { ERRORS, LAYOUT } from "../../../tools/diff/compared-fields.js";
import type { Comparison } from "../../../tools/diff/diff-files.js";
import { printable } from "../../reports/printable.js";

export interface DiffCounts {
  same: number;
  changed: number;
  onlyInA: number;
  onlyInB: number;
}

export function outcomeOf({ a, b, fields }: Comparison): keyof DiffCounts {
  if (!b) return "onlyInA";
  if (!a) return "onlyInB";
  return fields.length > 0 ? "changed" : "same";
}

export function comparisonText({ a, b, fields }: Comparison, showsValues: boolean): string {
  const lines = [headingOf(a, b), ...fields.map((difference) => `  ${differenceText(difference, showsValues)}`)];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function headingOf(a: FileRecord | undefined, b: FileRecord | undefined): string {
  const { number, role, layout } = (a ?? b) as FileRecord;
  const what = role === "detail" ? layout.name : role;
  if (!a || !b) return `Record ${number} (${what}) is only in ${a ? "A" : "B"}`;
  return number === b.number ? `Record ${number} (${what})` : `Record ${number} of A and ${b.number} of B (${what})`;
}

function differenceText({ field, columns, a, b }: FieldDifference, showsValues: boolean): string {
  const place = columns ? `${field}, ${columnsOf(columns)}` : field;
  // Layouts and error codes are DTC's own words, and say nothing of a firm's data.
  const isPublic = !columns && (field === ERRORS || field === LAYOUT);
  return showsValues || isPublic ? `${place}: ${shown(a)} in A, ${shown(b)} in B` : `${place}: differs`;
}

function shown(value: FieldValue | undefined): string {
  if (value === undefined) return "no such field";
  return value === null ? "no value" : JSON.stringify(value);
}

export function countsText({ same, changed, onlyInA, onlyInB }: DiffCounts, most: number): string {
  const different = changed + onlyInA + onlyInB;
  if (different === 0) return `No differences in ${same} ${same === 1 ? "record" : "records"}.\n`;
  const rest = different > most ? ` ${different - most} more not listed; raise --max to see all.` : "";
  return `Records: ${changed} changed, ${onlyInA} only in A, ${onlyInB} only in B, ${same} the same.${rest}\n`;
}
