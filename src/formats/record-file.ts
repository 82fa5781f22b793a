import type { Catalog } from "../catalog/catalog.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { bytesToText, type Encoding } from "../records/code-page.js";
import { type FileForm, type Framing, frameRecord, frameRecords, lineEnd } from "../records/framing.js";
import type { Layout } from "../records/layout.js";
import type { Envelope } from "../store/collections/signons.js";
import type { FileRecord } from "./file-record.js";
import { paddedWidth, recordsPerBlock } from "./output-files/envelope.js";
import { ERROR_AREA_LENGTH } from "./transmissions/error-area.js";
import { paddedLength } from "./transmissions/upload.js";

/** `details` are an input function's records with no PSW before them. */
export const FILE_KINDS = ["transmission", "details", "reply", "output"] as const;

/** All that it takes, besides the records, to write a file again. */
export interface FileShape extends FileForm {
  kind: (typeof FILE_KINDS)[number];
  definition: FunctionDefinition;
  /** Of an output file. */
  envelope?: Envelope;
  tape?: "ccf";
  /** False if the last line has no line end. */
  finalLineEnd?: boolean;
}

export interface RecordFile extends FileShape {
  /** Reads from the start, a record at a time, as far as the file makes sense. */
  records(): Generator<FileRecord>;
  /* These three are complete once `records` has run to its end. */
  /** What is wrong with the file as a whole, such as why reading stopped. */
  problems: string[];
  /** Slips in transport that were repaired. */
  warnings: string[];
  /** Part of the file could not be read. */
  stopped: boolean;
}

export interface ReadFileOptions {
  /** Needed only where the file cannot say: an output file with no envelope. */
  function?: string;
  /** The bytes cannot tell the two EBCDIC pages apart. 037 if left out. */
  ebcdic?: "cp037" | "cp1047";
  /** These two are for an output file with no envelope whose form is not told rightly from its bytes. */
  encoding?: Encoding;
  framing?: Framing;
  /** Leaves a PSW record's password as it is. */
  showPassword?: boolean;
  /** Leaves UTF-8 letters as their bytes, where the host would make each one character. */
  keepBytes?: boolean;
}

/** How long a record of this layout is in such a file, padding included. */
export function usualLength(shape: FileShape, catalog: Catalog): (layout: Layout) => number {
  const { kind, definition, framing, envelope = "none", tape } = shape;
  const padded = paddedLength(definition, catalog);
  const widths = {
    transmission: framing === "fixed" ? padded : 0,
    details: 0,
    reply: padded + ERROR_AREA_LENGTH,
    output: paddedWidth(catalog, definition, envelope),
  };
  const least = kind === "details" && framing === "fixed" ? definition.recordLength : widths[kind];
  // A tape pads only its header.
  return (layout) => Math.max(tape && layout.length === definition.recordLength ? 0 : least, layout.length);
}

/** The bytes of a file whose records have their lengths already. */
export function* fileBytes(texts: Iterable<string>, shape: FileShape): Generator<Buffer> {
  let held: Buffer | undefined;
  for (const chunk of frameRecords(shape.tape ? tapeBlocks(texts, shape) : texts, shape)) {
    if (held) yield held;
    held = chunk;
  }
  if (held) yield shape.finalLineEnd === false ? held.subarray(0, held.length - lineEnd(shape).length) : held;
}

/** The header has a block to itself. A block is one variable record, and its own descriptor has the same form. */
function* tapeBlocks(texts: Iterable<string>, shape: FileShape): Generator<string> {
  const asRecord = (data: string[]): string => bytesToText(frameRecord(data.join(""), shape), shape.encoding);
  let room = 1;
  let block: string[] = [];
  for (const text of texts) {
    if (block.push(text) < room) continue;
    yield asRecord(block);
    [room, block] = [recordsPerBlock(shape.definition.recordLength), []];
  }
  if (block.length > 0) yield asRecord(block);
}

/** False for a file of lines whose last has no end, and otherwise undefined. */
export function finalLineEnd(last: Buffer, form: FileForm): false | undefined {
  return lineEnd(form) === "" || /[\r\n\x85]$/.test(bytesToText(last, form.encoding)) ? undefined : false;
}
