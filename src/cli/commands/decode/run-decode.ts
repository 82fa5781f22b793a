import { extname } from "node:path";
import type { Catalog } from "../../../catalog/catalog.js";
import { InputError } from "../../../config/input-error.js";
import { findHeader } from "../../../formats/output-files/find-header.js";
import { outputRecordFile } from "../../../formats/output-files/output-record-file.js";
import { singleByteView } from "../../../formats/output-files/split-output-file.js";
import { type ReadFileOptions, type RecordFile, readRecordFile } from "../../../formats/read-record-file.js";
import { writeCsv } from "../../../formats/rows/write-csv.js";
import { ERROR_AREA_LENGTH } from "../../../formats/transmissions/error-area.js";
import type { Field, Layout } from "../../../records/layout.js";
import { decodedInfo, decodedRecords } from "../../../tools/decoded-json.js";
import { firstDifference } from "../../../tools/same-bytes.js";
import { EXIT } from "../../exit-codes.js";
import { type CopybookFlags, catalogAndFunction, type Target } from "../../options/tool-options.js";
import { jsonLine } from "../../reports/json-line.js";
import { printNotice } from "../../reports/print.js";
import { printable } from "../../reports/printable.js";
import { withInput, writeOutput } from "../../tool-files.js";
import { decodedText } from "./decoded-text.js";

type Format = keyof typeof WRITERS;

export interface DecodeFlags
  extends CopybookFlags,
    Pick<ReadFileOptions, "ebcdic" | "encoding" | "framing" | "showPassword"> {
  format?: Format;
  output?: string;
}

const WRITERS = { text: decodedText, json, jsonl, csv };
const BY_EXTENSION: Record<string, Format> = { ".txt": "text", ".json": "json", ".csv": "csv" };

export async function runDecode({ name, path }: Target, flags: DecodeFlags): Promise<void> {
  const output = flags.output === "-" ? undefined : flags.output;
  const format = flags.format ?? usualFormat(output);
  const lossless = format === "json" || format === "jsonl";
  await withInput(path, async (source) => {
    const { catalog, name: own } = await catalogAndFunction(
      flags,
      name,
      () => findHeader(singleByteView(source))?.created,
    );
    const ebcdic = flags.encoding === "cp1047" ? flags.encoding : flags.ebcdic;
    const options = { ...flags, ebcdic, function: own, keepBytes: lossless };
    const open = flags.copybook === undefined ? readRecordFile : outputRecordFile;
    const file = open(source, catalog, options);
    for (const key of ["encoding", "framing"] as const) {
      if ((flags[key] ?? file[key]) === file[key]) continue;
      throw new InputError(`The file's first record shows that its ${key} is ${file[key]}, not ${flags[key]}.`);
    }
    function* pieces(): Generator<string> {
      yield* WRITERS[format](file, catalog);
      if (file.stopped && output)
        throw new InputError(
          `${file.problems.join(" ")} ${output} was not written; without --output, the records before that are shown.`,
        );
    }
    await writeOutput(pieces(), output);
    for (const notice of [...file.warnings, ...file.problems]) printNotice(notice);
    if (file.problems.length > 0) process.exitCode = EXIT.usage;
    if (!lossless || file.stopped) return;
    const offset = firstDifference(open(source, catalog, { ...options, showPassword: true }), source);
    if (offset !== undefined)
      printNotice(`A slip in transport at byte offset ${offset} was repaired, and encode will not put it back.`);
  });
}

function usualFormat(output: string | undefined): Format {
  if (output) return BY_EXTENSION[extname(output).toLowerCase()] ?? "jsonl";
  return process.stdout.isTTY ? "text" : "jsonl";
}

function* jsonl(file: RecordFile, catalog: Catalog): Generator<string> {
  yield `${jsonLine({ file: decodedInfo(file) })}\n`;
  for (const record of decodedRecords(file, catalog)) yield `${jsonLine(record)}\n`;
}

function* json(file: RecordFile, catalog: Catalog): Generator<string> {
  yield `{\n  "file": ${jsonLine(decodedInfo(file))},\n  "records": [`;
  for (const record of decodedRecords(file, catalog)) yield `${record.number > 1 ? "," : ""}\n    ${jsonLine(record)}`;
  yield "\n  ]\n}\n";
}

/** The details alone. A reply's are its rejects, with their error areas. */
function* csv(file: RecordFile): Generator<string> {
  const { layouts, recordLength } = file.definition;
  const area: Field = {
    name: "errorArea",
    position: recordLength + 1,
    length: ERROR_AREA_LENGTH,
    type: "text",
    decimals: 0,
    fill: "blanks",
  };
  const shown = layouts.map(
    (layout): Layout => (file.kind === "reply" ? { ...layout, fields: [...layout.fields, area] } : layout),
  );
  function* rows(): Generator<{ text: string; layout: Layout }> {
    for (const { role, text, layout } of file.records()) {
      if (role !== "detail" && role !== "reject") continue;
      yield {
        text: text.padEnd(recordLength),
        layout: shown[layouts.indexOf(layout)] ?? (shown[0] as Layout),
      };
    }
  }
  for (const chunk of writeCsv(rows(), shown, file.encoding))
    yield process.stdout.isTTY ? chunk.replace(/[^\n]+/g, printable) : chunk;
}
