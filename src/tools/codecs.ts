import { loadCatalog, loadCatalogAndWarn } from "../catalog/load-catalog.js";
import type { RecordTypes } from "../catalog/record-types.generated.js";
import type { Folders } from "../config/folders.js";
import { InputError } from "../config/input-error.js";
import { readRecordFile } from "../formats/read-record-file.js";
import type { ReadFileOptions } from "../formats/record-file.js";
import { readDetails } from "../formats/rows/read-details.js";
import { sourceOf } from "../formats/rows/source-of.js";
import { buildTransmission, checkPassword } from "../formats/transmissions/build-transmission.js";
import { bufferSource, takeAll } from "../records/bytes/byte-source.js";
import { bytesToText, type Encoding, textToBytes } from "../records/code-page.js";
import { FieldError } from "../records/encode-field.js";
import type { Framing } from "../records/framing.js";
import { type Layout, trimBlanks } from "../records/layout.js";
import { checkFieldNames, type RecordInput } from "../records/record-codec.js";
import { type DecodedFileInfo, type DecodedFileRecord, decodedInfo, decodedRecords } from "./decoded-json.js";

export interface RecordCodec<Values> {
  layout: Layout;
  /** A field that is left out gets its default or its fill. One that does not fit is an `InputError`. */
  encode(values: RecordInput<Values>, encoding?: Encoding): Buffer;
  /** A field that is not of its type is an `InputError`. A string is taken as already decoded from its code page. */
  decode(record: Uint8Array | string, encoding?: Encoding): Values;
}

/** The typed codec of one layout, such as `rtp.tender` or `icm.summary`. */
export function recordCodec<Name extends keyof RecordTypes>(name: Name): RecordCodec<RecordTypes[Name]> {
  const catalog = loadCatalog();
  const { layout, encode, decode } = catalog.codec(name);
  return {
    layout,
    encode(values, encoding = "ascii") {
      checkFieldNames(values, layout);
      if ("password" in values && typeof values.password === "string")
        checkPassword(values.password, catalog, encoding);
      return textToBytes(encode(values, encoding), encoding);
    },
    decode(record, encoding = "ascii") {
      const text = typeof record === "string" ? record : bytesToText(Buffer.from(record), encoding);
      const { length } = trimBlanks(text);
      if (length > layout.length)
        throw new InputError(`The record runs to column ${length}, and ${name} has ${layout.length}.`);
      const {
        values,
        problems: [problem],
      } = decode(text, encoding);
      if (problem) throw new FieldError(problem.field, problem.text, problem.unreadable.message);
      return values as RecordTypes[Name];
    },
  };
}

export interface DecodedRecordFile {
  file: DecodedFileInfo;
  records: DecodedFileRecord[];
  /** What is wrong with the file as a whole, such as a wrong count or why reading stopped. */
  problems: string[];
  /** Slips in transport that were repaired. */
  warnings: string[];
}

/** What `ccfsim decode --format json` gives, for a file that fits in memory. */
export function decodeFile(
  bytes: Uint8Array,
  options: Omit<ReadFileOptions, "keepBytes"> & { functions?: Folders } = {},
): DecodedRecordFile {
  const catalog = loadCatalogAndWarn(options.functions);
  const file = readRecordFile(bufferSource(Buffer.from(bytes)), catalog, { ...options, keepBytes: true });
  const records = [...decodedRecords(file, catalog)];
  return { file: decodedInfo(file), records, problems: file.problems, warnings: file.warnings };
}

/** A whole file, PSW to trailer, from rows of field values or from the bytes of a CSV, JSON or record file. */
export function encodeTransmission(
  functionName: string,
  rows: readonly object[] | Uint8Array,
  options: {
    signon: string;
    password: string;
    transmissionId?: number;
    test?: boolean;
    encoding?: Encoding;
    framing?: Framing;
    functions?: Folders;
  },
): Buffer {
  const catalog = loadCatalogAndWarn(options.functions);
  const settings = {
    ...options,
    catalog,
    definition: catalog.named(functionName, "input"),
    transmissionId: options.transmissionId ?? 1,
  };
  const source = sourceOf(rows instanceof Uint8Array ? Buffer.from(rows) : rows);
  try {
    return takeAll(buildTransmission(readDetails(source, { ...settings, name: "The list of rows" }), settings).bytes);
  } finally {
    source.release();
  }
}
