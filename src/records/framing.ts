import { CHUNK_BYTES } from "./bytes/byte-source.js";
import { bytesToText, type Encoding, textToBytes } from "./code-page.js";

export const FRAMINGS = ["lf", "crlf", "fixed", "rdw"] as const;
export type Framing = (typeof FRAMINGS)[number];

/** The record descriptor word: a big-endian length that counts these four bytes, then two zero bytes. */
export const RDW_BYTES = 4;

/** What EBCDIC's own new-line byte, 0x15, decodes to. */
export const EBCDIC_NEW_LINE = "\x85";

export interface FileForm {
  encoding: Encoding;
  framing: Framing;
  /** EBCDIC lines end with NL (0x15) rather than LF (0x25). */
  newLine?: boolean;
}

export function lineEnd({ framing, newLine }: FileForm): string {
  if (framing === "fixed" || framing === "rdw") return "";
  return (framing === "crlf" ? "\r" : "") + (newLine ? EBCDIC_NEW_LINE : "\n");
}

function frame(record: string, form: FileForm): string {
  if (form.framing !== "rdw") return record + lineEnd(form);
  const descriptor = Buffer.alloc(RDW_BYTES);
  descriptor.writeUInt16BE(record.length + RDW_BYTES);
  return bytesToText(descriptor, form.encoding) + record;
}

/** The bytes of a file, a chunk at a time. For `fixed` framing the records must already be of one length. */
export function* frameRecords(records: Iterable<string>, form: FileForm): Generator<Buffer> {
  let pending = "";
  for (const record of records) {
    pending += frame(record, form);
    if (pending.length < CHUNK_BYTES) continue;
    yield textToBytes(pending, form.encoding);
    pending = "";
  }
  if (pending !== "") yield textToBytes(pending, form.encoding);
}

export function frameRecord(record: string, form: FileForm): Buffer {
  return textToBytes(frame(record, form), form.encoding);
}
