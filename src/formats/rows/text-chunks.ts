import { decodeDocument, utf16Order, WINDOWS_1252_HIGH } from "../../config/documents/decode-document.js";
import { type ByteSource, chunksOf } from "../../records/bytes/byte-source.js";

const HEAD_BYTES = 64 * 1024;

/** The start of a document, for telling what it is. */
export function headText(source: ByteSource): string {
  const head = source.read(0, HEAD_BYTES);
  // The cut may fall inside a UTF-8 character, which would make the mark read as three letters.
  return decodeDocument(head).replace(/^ï»¿/, "");
}

/** As `decodeDocument`, a chunk at a time. */
export function* textChunks(source: ByteSource): Generator<string> {
  const order = utf16Order(source.read(0, 6));
  const decoder = order || isAllUtf8(source) ? new TextDecoder(order ? `utf-16${order}` : "utf-8") : undefined;
  let offset = 0;
  for (const chunk of chunksOf(source)) {
    let text = decoder ? decoder.decode(chunk, { stream: offset + chunk.length < source.size }) : windows1252(chunk);
    if (offset === 0) text = text.replace(/^(\uFEFF|ï»¿)+/, "");
    offset += chunk.length;
    yield offset === source.size && text.endsWith("\x1a") ? text.slice(0, -1) : text;
  }
}

function windows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 128));
}

function isAllUtf8(source: ByteSource): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (const chunk of chunksOf(source)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}
