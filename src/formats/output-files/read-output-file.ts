import type { Catalog } from "../../catalog/catalog.js";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { InputError } from "../../config/input-error.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import type { Encoding } from "../../records/code-page.js";
import type { Framing } from "../../records/framing.js";
import { layoutOf, trimBlanks } from "../../records/layout.js";
import { decodeRecord } from "../../records/record-codec.js";
import { foreignKind } from "../../records/splitting/detect-form.js";
import { FramingError } from "../../records/splitting/slips.js";
import type { Envelope } from "../../store/collections/signons.js";
import { envelopeLayout, paddedWidth, TRAILER_IDENTIFIERS } from "./envelope.js";
import { findHeader } from "./find-header.js";
import { singleByteView, splitOutputFile } from "./split-output-file.js";

export interface OutputRecord {
  kind: "header" | "detail" | "trailer";
  /** Counted from 1, the header included. */
  number: number;
  /** One character per byte, at the layout's length. Decode it with the file's encoding. */
  text: string;
  layout: CatalogLayout;
}

export interface OutputFile {
  definition: FunctionDefinition;
  envelope: Envelope;
  encoding: Encoding;
  framing: Framing;
  /** Set for the CCF tape image. The CCF-II one is a cf2 file with fixed framing, and reads as that. */
  tape?: "ccf";
  /** Reads from the start, a record at a time. */
  records(): Generator<OutputRecord>;
  /** What is wrong with the file as a whole. It is complete once `records` has run to its end. */
  problems: string[];
}

export interface ReadOptions {
  /** Needed only for a file with no envelope. */
  function?: string;
  /** The bytes cannot tell the two EBCDIC pages apart. */
  ebcdic?: Encoding;
}

const MOST_PROBLEMS = 100;

/** Whether the bytes start with the header of an output file. */
export function hasOutputHeader(source: ByteSource): boolean {
  return findHeader(singleByteView(source)) !== undefined;
}

/** Opens an output file in any envelope, encoding and framing. It throws only if it cannot tell what the file is. */
export function readOutputFile(bytes: ByteSource, catalog: Catalog, options: ReadOptions = {}): OutputFile {
  const foreign = foreignKind(bytes);
  if (foreign) throw new InputError(`This is ${foreign}, not an output file.`);
  const source = singleByteView(bytes);
  const header = findHeader(source, options.ebcdic);
  const name = header?.created ?? options.function;
  if (name === undefined) throw new InputError("The file has no header that names its function, so name the function.");
  const definition = catalog.named(name, "output");
  if (options.function !== undefined && options.function.toUpperCase() !== definition.name) {
    throw new InputError(`The file's header says that it is ${definition.name}, not ${options.function}.`);
  }
  const envelope = header?.envelope ?? "none";
  const width = paddedWidth(catalog, definition, envelope);
  const { encoding, framing, texts } = splitOutputFile(source, definition, width, header, options.ebcdic);
  const file: OutputFile = {
    ...{ definition, envelope, encoding, framing },
    tape: header?.descriptors === 2 ? "ccf" : undefined,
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
        ends.push({ kind, number, text: fit(text, outer), layout: outer });
        yield ends.at(-1) as OutputRecord;
        continue;
      }
      const known = layoutOf(text.padEnd(definition.recordLength), definition.layouts);
      const layout = known ?? (definition.layouts[0] as CatalogLayout);
      if (!known) report(`Record ${number} is none of the record types of ${definition.name}.`);
      if (trimBlanks(text).length > layout.length) report(`Record ${number} has data past column ${layout.length}.`);
      if (ends.at(-1)?.number === number - 1 && ends.length > 1) report(`Record ${number} comes after the trailer.`);
      yield { kind: "detail", number, text: fit(text, layout), layout };
    }
  } catch (error) {
    if (!(error instanceof FramingError)) throw error;
    problems.push(`Record ${number + 1} cannot be read: ${error.reason}`);
  }
  if (identifier !== undefined && ends.length < 2) problems.push("The file has no trailer, so it is cut short.");
  for (const end of ends) problems.push(...disagreements(end, number - ends.length, file));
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
