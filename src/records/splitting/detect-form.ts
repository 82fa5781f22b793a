import { utf16Order } from "../../config/documents/decode-document.js";
import type { ByteSource } from "../bytes/byte-source.js";
import { bytesToText, type Encoding } from "../code-page.js";
import { EBCDIC_NEW_LINE, type FileForm, RDW_BYTES } from "../framing.js";
import { isBlocked } from "./split-described.js";

export interface DetectedForm extends FileForm {
  /** The length of a byte-order mark before the first record. */
  skip: number;
  utf16?: "le" | "be";
}

export interface FormHints {
  /** The length of each record, if the framing turns out to be fixed. */
  width: number;
  /** The two EBCDIC pages differ only in a few signs, so the bytes cannot tell which one it is. */
  ebcdic?: Encoding;
}

/** Tells encoding and framing from the first record, which must be plain text. Later records may hold any bytes. */
export function detectForm(source: ByteSource, { width, ebcdic = "cp037" }: FormHints): DetectedForm {
  const head = source.read(0, 4 * width + 4096);
  const utf16 = utf16Order(head);
  if (utf16) {
    const text = new TextDecoder(`utf-16${utf16}`).decode(head);
    return { encoding: "ascii", ...lineFraming(text, width), skip: 0, utf16 };
  }
  const skip = head.subarray(0, 3).equals(Buffer.from("\uFEFF")) ? 3 : 0;
  const firstRecord = head.subarray(skip, skip + Math.min(width, 24));
  const encoding = score(firstRecord, ebcdic) > score(firstRecord, "ascii") ? ebcdic : "ascii";
  if (head.length > RDW_BYTES && head.readUInt16BE(2) === 0)
    return { encoding, framing: isBlocked(source) ? "vb" : "rdw", skip: 0 };
  const text = bytesToText(head.subarray(skip), encoding);
  return { encoding, ...lineFraming(encoding === "ascii" ? text.replaceAll(EBCDIC_NEW_LINE, "?") : text, width), skip };
}

function score(bytes: Buffer, encoding: Encoding): number {
  return bytesToText(bytes, encoding).replace(/[^A-Za-z0-9 ]/g, "").length;
}

function lineFraming(head: string, width: number): Pick<FileForm, "framing" | "newLine"> {
  const text = head.replace(/^(?: *[\r\n\x85])+/, "");
  const end = /\r?[\n\x85]|\r/.exec(text);
  // Blanks between the record's full width and a line end are padding; anything else there is the next fixed record.
  const hasLines = end ? !/[^ ]/.test(text.slice(width, end.index)) : text.length < width;
  if (!hasLines) return { framing: "fixed" };
  const ending = end?.[0] ?? "\n";
  return { framing: ending.length === 2 ? "crlf" : "lf", newLine: ending.endsWith(EBCDIC_NEW_LINE) };
}
