import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { FileForm } from "../../records/framing.js";
import { isBinary, layoutOf, trimBlanks } from "../../records/layout.js";
import { decodeRecord } from "../../records/record-codec.js";
import { countReason, miscounts, shapeOf } from "../../records/shape.js";
import { FramingError } from "../../records/splitting/slips.js";
import { wrappingOf } from "../../records/splitting/wrappings.js";
import type { Envelope } from "../../store/collections/signons.js";
import { finalLineEnd } from "../record-file.js";
import { startsWithAnyBytes, type ToldForm } from "./bare-form.js";
import { envelopeLayout, paddedWidth, TRAILER_IDENTIFIERS } from "./envelope.js";
import { findHeader } from "./find-header.js";
import { singleByteView, splitOutputFile } from "./split-output-file.js";

export interface OutputRecord {
  kind: "header" | "detail" | "trailer";
  /** Counted from 1, the header included. */
  number: number;
  /** One character per byte, at the layout's length. Decode it with the file's encoding. */
  text: string;
  /** As long as it is in the file. */
  whole: string;
  layout: CatalogLayout;
}

export interface OutputFile extends FileForm {
  definition: FunctionDefinition;
  envelope: Envelope;
  /** Set for the CCF tape image. The CCF-II one is a cf2 file with fixed framing, and reads as that. */
  tape?: "ccf";
  /** Reads from the start, a record at a time. */
  records(): Generator<OutputRecord>;
  /** What is wrong with the file as a whole. It is complete once `records` has run to its end. */
  problems: string[];
  /** Part of the file could not be read. */
  stopped: boolean;
  /** False if the last line has no line end. */
  finalLineEnd?: boolean;
}

export interface ReadOptions extends ToldForm {
  /** Needed only for a file with no envelope. */
  function?: string;
}

const MOST_PROBLEMS = 100;

/** Whether the bytes start with the header of an output file. */
export function hasOutputHeader(source: ByteSource): boolean {
  return findHeader(singleByteView(source)) !== undefined;
}

/** Opens an output file in any envelope, encoding and framing. It throws only if it cannot tell what the file is. */
export function readOutputFile(bytes: ByteSource, catalog: Catalog, options: ReadOptions = {}): OutputFile {
  const told = catalog.find(options.function?.toUpperCase() ?? "");
  const isRaw = told !== undefined && startsWithAnyBytes(told) && !hasOutputHeader(bytes);
  const wrapping = isRaw ? undefined : wrappingOf(bytes);
  if (wrapping) throw new InputError(`This is ${wrapping.kind}, not an output file. ${wrapping.remedy}.`);
  const source = isRaw ? bytes : singleByteView(bytes);
  const header = findHeader(source, options.ebcdic);
  const name = header?.created ?? options.function;
  if (name === undefined) throw new InputError("The file has no header that names its function, so name the function.");
  const definition = catalog.named(name, "output");
  if (options.function !== undefined && options.function.toUpperCase() !== definition.name) {
    throw new InputError(`The file's header says that it is ${definition.name}, not ${options.function}.`);
  }
  const envelope = header?.envelope ?? "none";
  const width = paddedWidth(catalog, definition, envelope);
  const { texts, ...form } = splitOutputFile(source, definition, width, header, options);
  const file: OutputFile = {
    ...form,
    definition,
    envelope,
    finalLineEnd: source.size === 0 ? undefined : finalLineEnd(source.read(source.size - 1, 1), form),
    stopped: false,
    records: () => classify(texts(), file, envelopeLayout(catalog, envelope)),
    problems: [],
  };
  return file;
}

function* classify(
  texts: Iterable<string>,
  file: OutputFile,
  outer: CatalogLayout | undefined,
): Generator<OutputRecord> {
  const { definition, problems } = file;
  const report = (problem: string): unknown => problems.length < MOST_PROBLEMS && problems.push(problem);
  const identifier = TRAILER_IDENTIFIERS[file.envelope];
  const ends: OutputRecord[] = [];
  let number = 0;
  problems.length = 0;
  try {
    for (const text of texts) {
      const isHeader = ++number === 1;
      // A detail may start with the same three letters, but not with the header's signon and names as well.
      const isTrailer = identifier !== undefined && text.startsWith(identifier + ends[0]?.text.slice(3, 19));
      if (outer && (isHeader || isTrailer)) {
        const kind = isHeader ? "header" : "trailer";
        ends.push({ kind, number, text: fit(text, outer), whole: text, layout: outer });
        yield ends.at(-1) as OutputRecord;
        continue;
      }
      const known = layoutOf(text.padEnd(definition.recordLength), definition.layouts, file.encoding);
      const layout = known ?? (definition.layouts[0] as CatalogLayout);
      if (!known) report(`Record ${number} is none of the record types of ${definition.name}.`);
      if (trimBlanks(text).length > layout.length) report(`Record ${number} has data past column ${layout.length}.`);
      if (ends.at(-1)?.number === number - 1 && ends.length > 1) report(`Record ${number} comes after the trailer.`);
      for (const fault of lengthFaults(text, layout, file)) report(`Record ${number}${fault}.`);
      yield { kind: "detail", number, text: fit(text, layout), whole: text, layout };
    }
  } catch (error) {
    if (!(error instanceof FramingError)) throw error;
    file.stopped = true;
    problems.push(`Record ${number + 1} cannot be read: ${error.reason}`);
  }
  if (identifier !== undefined && ends.length < 2) problems.push("The file has no trailer, so it is cut short.");
  for (const end of ends) problems.push(...disagreements(end, number - ends.length, file));
}

/** A count that is out of range, or a record that stops short of a field which blanks would turn into a number. */
function lengthFaults(text: string, layout: CatalogLayout, { encoding }: OutputFile): string[] {
  if (text.length >= layout.length && !layout.counts) return [];
  const padded = text.padEnd(layout.length);
  const shape = shapeOf(padded, layout, encoding);
  const faults = miscounts(padded, layout, shape, encoding).map(
    (count) => `: ${count.counter.name} ${countReason(count)}`,
  );
  const cut = shape.fields.find((field) => field.position + field.length - 1 > text.length && isBinary(field));
  return cut ? [...faults, ` has ${text.length} bytes, and stops short of ${cut.name}`] : faults;
}

function fit(text: string, { length }: CatalogLayout): string {
  return text.slice(0, length).padEnd(length);
}

function disagreements({ kind, text, layout }: OutputRecord, details: number, file: OutputFile): string[] {
  const { recordCount, recordLength } = decodeRecord(text, layout, file.encoding).values;
  const { name, recordLength: expected } = file.definition;
  return [
    recordCount !== details && `The ${kind} counts ${recordCount ?? "no"} records, and the file has ${details}.`,
    recordLength !== expected &&
      `The ${kind} gives a length of ${recordLength ?? "nothing"}, and ${name} has ${expected}.`,
  ].filter((problem) => problem !== false);
}
