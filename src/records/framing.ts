import { CHUNK_BYTES } from "./bytes/byte-source.js";
import { bytesToText, type Encoding, textToBytes } from "./code-page.js";

export const FRAMINGS = ["lf", "crlf", "fixed", "rdw", "vb"] as const;
export type Framing = (typeof FRAMINGS)[number];

/** The record descriptor word: a big-endian length that counts these four bytes, then two zero bytes. */
export const RDW_BYTES = 4;

/** The most that we write in a block of `vb`, its own descriptor word included: half a track, as z/OS chooses. */
export const VB_BLOCK_BYTES = 27_998;

/** How many bytes of descriptor words stand before a file's first record. */
export function descriptorBytes(framing: Framing): number {
  if (framing === "vb") return 2 * RDW_BYTES;
  return framing === "rdw" ? RDW_BYTES : 0;
}

/** The word that stands before a record, or a block, of this many bytes. */
export function descriptorWord(length: number): Buffer {
  const word = Buffer.alloc(RDW_BYTES);
  word.writeUInt16BE(length + RDW_BYTES);
  return word;
}

/** What EBCDIC's own new-line byte, 0x15, decodes to. */
export const EBCDIC_NEW_LINE = "\x85";

export interface FileForm {
  encoding: Encoding;
  framing: Framing;
  /** EBCDIC lines end with NL (0x15) rather than LF (0x25). */
  newLine?: boolean;
}

export function lineEnd({ framing, newLine }: FileForm): string {
  if (framing !== "lf" && framing !== "crlf") return "";
  return (framing === "crlf" ? "\r" : "") + (newLine ? EBCDIC_NEW_LINE : "\n");
}

function described(text: string, encoding: Encoding): string {
  return bytesToText(descriptorWord(text.length), encoding) + text;
}

function frame(record: string, form: FileForm): string {
  if (form.framing === "vb") return described(described(record, form.encoding), form.encoding);
  return form.framing === "rdw" ? described(record, form.encoding) : record + lineEnd(form);
}

/** The bytes of a file, a chunk at a time. For `fixed` framing the records must already be of one length. */
export function* frameRecords(records: Iterable<string>, form: FileForm): Generator<Buffer> {
  if (form.framing === "vb") return yield* inBlocks(records, form.encoding);
  let pending = "";
  for (const record of records) {
    pending += frame(record, form);
    if (pending.length < CHUNK_BYTES) continue;
    yield textToBytes(pending, form.encoding);
    pending = "";
  }
  if (pending !== "") yield textToBytes(pending, form.encoding);
}

function* inBlocks(records: Iterable<string>, encoding: Encoding): Generator<Buffer> {
  let block = "";
  for (const record of records) {
    if (block !== "" && block.length + record.length + 2 * RDW_BYTES > VB_BLOCK_BYTES) {
      yield textToBytes(described(block, encoding), encoding);
      block = "";
    }
    block += described(record, encoding);
  }
  if (block !== "") yield textToBytes(described(block, encoding), encoding);
}

/** In `vb`, the record has a block to itself. */
export function frameRecord(record: string, form: FileForm): Buffer {
  return textToBytes(frame(record, form), form.encoding);
}
