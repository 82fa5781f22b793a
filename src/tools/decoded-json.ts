import type { Catalog } from "../catalog/catalog.js";
import { type ExactValues, exactValues, type FileRecord, fieldsWithSignF } from "../formats/file-record.js";
import { type FileShape, type RecordFile, usualLength } from "../formats/record-file.js";
import type { Encoding } from "../records/code-page.js";
import type { Framing } from "../records/framing.js";
import { trimBlanks } from "../records/layout.js";
import type { Envelope } from "../store/collections/signons.js";

/* The JSON that `decode` writes and `encode` reads. */

export const DECODED_FORMAT = 1;

export interface DecodedFileInfo {
  format: number;
  function: string;
  kind: FileShape["kind"];
  encoding: Encoding;
  framing: Framing;
  envelope?: Envelope;
  tape?: "ccf";
  /** EBCDIC lines end with NL (0x15) rather than LF (0x25). */
  newLine?: boolean;
  /** False if the last line has no line end. */
  finalLineEnd?: boolean;
}

export interface DecodedFileRecord extends Pick<FileRecord, "number" | "role" | "errors" | "hidden"> {
  layout: string;
  fields: ExactValues;
  /** The signed packed fields whose sign is F rather than C. */
  signF?: string[];
  /** What stands after the layout's last column, such as a reject's error area. */
  rest?: string;
  /** Only if the record is not padded as such a file's usually are. */
  length?: number;
}

export function decodedInfo({
  definition,
  kind,
  encoding,
  framing,
  envelope,
  tape,
  newLine,
  finalLineEnd,
}: FileShape): DecodedFileInfo {
  return {
    format: DECODED_FORMAT,
    function: definition.name,
    kind,
    encoding,
    framing,
    envelope,
    tape,
    newLine: newLine || undefined,
    finalLineEnd,
  };
}

export function* decodedRecords(file: RecordFile, catalog: Catalog): Generator<DecodedFileRecord> {
  const lengthOf = usualLength(file, catalog);
  for (const record of file.records()) {
    const { number, role, layout, text, errors, hidden } = record;
    // A function's own layouts may be called header or trailer too.
    const isShared = (role === "detail" || role === "reject") && !file.definition.layouts.some((own) => own === layout);
    const name = isShared ? `icm.${layout.name}` : layout.name;
    const rest = trimBlanks(text.slice(layout.length)) || undefined;
    const length = text.length === lengthOf(layout) ? undefined : text.length;
    const signF = fieldsWithSignF(record, file.encoding);
    yield {
      number,
      role,
      layout: name,
      fields: exactValues(record, file.encoding),
      signF: signF.length > 0 ? signF : undefined,
      errors,
      hidden,
      rest,
      length,
    };
  }
}
