import type { FileRecord, RecordFile } from "../../../formats/read-record-file.js";
import type { Encoding } from "../../../records/code-page.js";
import { decodeField, Unreadable } from "../../../records/decode-field.js";
import { encodeField } from "../../../records/encode-field.js";
import { type Field, fieldText, isBinary, isBlank, trimBlanks } from "../../../records/layout.js";
import { shapeOf } from "../../../records/shape.js";
import { printable } from "../../reports/printable.js";
import { columnRange, textTable } from "../../reports/text-table.js";

const KINDS = { transmission: "transmission", details: "details", reply: "reply", output: "output file" };

/** A file for people to read: each record's fields with their columns, leaving out those that are blank. */
export function* decodedText(file: RecordFile): Generator<string> {
  const { definition, kind, encoding, framing, envelope, tape } = file;
  const form = [encoding, tape ? "CCF tape image" : `${framing} framing`, envelope && `envelope ${envelope}`];
  yield `${definition.name} ${KINDS[kind]}: ${form.filter(Boolean).join(", ")}\n`;
  for (const record of file.records()) yield `\n${recordText(record, encoding)}`;
}

function recordText({ number, role, layout, text, errors, hidden }: FileRecord, encoding: Encoding): string {
  const padded = text.padEnd(layout.length);
  const rows = shapeOf(padded, layout, encoding).fields.flatMap((field) => {
    const raw = fieldText(padded, field);
    // A CCFSUM's blank response code is the one blank that says something.
    const shown =
      isBlank(raw) && !isBinary(field) && role !== "summary" ? undefined : fieldInWords(raw, field, encoding);
    return shown === undefined ? [] : [[columnRange(field), field.name, shown]];
  });
  const rest = trimBlanks(text.slice(layout.length));
  if (rest !== "" && !errors)
    rows.push([columnRange({ position: layout.length + 1, length: rest.length }), "(past the layout)", `"${rest}"`]);
  const notes = (errors ?? []).flatMap(({ fieldCode, errorCode, text, fix }) => [
    `  ${fieldCode}${errorCode}  ${text ?? "This code is not in the catalog"}`,
    ...(fix ? [`    Fix: ${fix}`] : []),
  ]);
  if (hidden === "record")
    notes.push("  Its fields are out of place, so all of it is masked. --show-password shows it.");
  const heading = `Record ${number}: ${role}${layout.name === role ? "" : ` (${layout.name})`}`;
  return [heading, ...notes].map((line) => `${printable(line)}\n`).join("") + textTable(rows, "  ");
}

function fieldInWords(raw: string, field: Field, encoding: Encoding): string | undefined {
  if (field.type === "filler")
    return isBlank(raw) || raw === encodeField(undefined, field, encoding) ? undefined : `"${raw}"`;
  const value = decodeField(raw, field, encoding);
  if (value instanceof Unreadable) return `"${raw}"  <- ${value.message}`;
  const written = String(value ?? "");
  const meaning = field.codes && Object.hasOwn(field.codes, written) ? field.codes[written] : undefined;
  if (meaning !== undefined && Object.keys(field.codes ?? {}).length > 1) return `${written || "blank"}  (${meaning})`;
  if (written === "") return undefined;
  return written.startsWith(" ") ? `"${written}"` : written;
}
