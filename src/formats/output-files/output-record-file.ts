import type { Catalog } from "../../catalog/catalog.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { FileRecord } from "../file-record.js";
import type { ReadFileOptions, RecordFile } from "../record-file.js";
import { readOutputFile } from "./read-output-file.js";

/** An output file in the form that all kinds of record file share. */
export function outputRecordFile(source: ByteSource, catalog: Catalog, options: ReadFileOptions): RecordFile {
  const output = readOutputFile(source, catalog, options);
  function* records(): Generator<FileRecord> {
    for (const { kind, number, layout, whole } of output.records()) yield { number, role: kind, layout, text: whole };
    file.stopped = output.stopped;
  }
  const file: RecordFile = { ...output, kind: "output", records, warnings: [] };
  return file;
}
