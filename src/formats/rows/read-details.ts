import type { FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import { descriptorBytes } from "../../records/framing.js";
import { detectForm } from "../../records/splitting/detect-form.js";
import { uploadWrapping, wrappingOf, wrappingText } from "../../records/splitting/wrappings.js";
import { beforePassword } from "../transmissions/misframing.js";
import { readyRecords } from "../transmissions/ready-records.js";
import { csvRows, findHeader } from "./csv-rows.js";
import type { Detail, DetailOptions } from "./detail.js";
import { isJson, jsonItems } from "./json-items.js";
import { jsonRows } from "./json-rows.js";
import { Mistakes } from "./mistakes.js";
import { Columns } from "./row.js";
import { RowEncoder } from "./row-encoder.js";
import { headText } from "./text-chunks.js";

/** A `transmission` is ready records that start with a PSW, and `records` are those that do not. */
export type DetailFormat = "csv" | "json" | "records" | "transmission";

/** What the rows of each format are called. */
export const ROW_UNITS = { csv: "row", json: "line", records: "record", transmission: "record" } as const;

/** Tells by the contents, since a name can mislead and standard input has none. */
export function detailFormat(source: ByteSource, definition: FunctionDefinition): DetailFormat {
  const head = headText(source);
  if (isJson(head)) return "json";
  const { encoding, framing } = detectForm(source, { width: definition.recordLength });
  const start = bytesToText(source.read(descriptorBytes(framing), 32), encoding);
  if (/^\s*PSW/i.test(head) || start.startsWith("PSW") || beforePassword(start)) return "transmission";
  const startsAsRecord = /^([\r\n]*)[ ?*]?[PT ][A-Z][A-Z\d ]{5}\d\d/i.test(head);
  const isText = encoding === "ascii" && descriptorBytes(framing) === 0;
  return (startsAsRecord || !isText) && !findHeader(head, new Columns(definition)) ? "records" : "csv";
}

/**
 * A function's details from CSV, JSON, JSON lines or ready records, whose PSW and trailer are left out. Mistakes are
 * thrown together as one `InputError` after the last row, so nothing may be sent until the generator has ended.
 */
export function* readDetails(source: ByteSource, options: DetailOptions): Generator<Detail> {
  const { definition, encoding = "ascii", name = "The file" } = options;
  const wrapping = definition.direction === "input" ? uploadWrapping(source) : wrappingOf(source);
  if (wrapping) throw new InputError(wrappingText(name, wrapping));
  if (!/\S/.test(headText(source))) throw new InputError(`${name} is empty.`);
  const format = detailFormat(source, definition);
  const mistakes = new Mistakes(name, ROW_UNITS[format]);
  const details =
    format === "csv" || format === "json"
      ? encodedRows(source, format, { ...options, encoding }, mistakes)
      : readyRecords(source, options, mistakes);
  let count = 0;
  for (const detail of details) {
    count++;
    if (mistakes.count === 0) yield detail;
  }
  mistakes.throwIfAny();
  if (count === 0 && definition.direction === "input" && format !== "transmission")
    throw new InputError(`${name} has no ${definition.name} records.`);
}

function* encodedRows(
  source: ByteSource,
  format: "csv" | "json",
  options: DetailOptions & { encoding: Encoding },
  mistakes: Mistakes,
): Generator<Detail> {
  const { definition } = options;
  const columns = new Columns(definition);
  const header = format === "csv" ? findHeader(headText(source), columns) : undefined;
  if (format === "csv" && !header) {
    mistakes.stopAt(
      1,
      `no header row names a field of ${definition.name}; \`ccfsim functions ${definition.name}\` lists them`,
    );
  }
  const encoder = new RowEncoder(
    { ...options, style: header?.delimiter === ";" ? "unknown" : "decimal-point" },
    mistakes,
  );
  const rows = header
    ? csvRows(source, header, columns, mistakes)
    : jsonRows(jsonItems(source, mistakes), columns, mistakes);
  for (const row of rows) {
    const text = encoder.encode(row);
    if (text !== undefined) yield { text, row: row.number };
  }
}
