import { isUtf8 } from "node:buffer";

/** Tells UTF-16 by its byte-order mark or, without one, by the zero bytes that go with Latin letters. */
export function utf16Order(head: Uint8Array): "le" | "be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "le";
  if (head[0] === 0xfe && head[1] === 0xff) return "be";
  if (head.length < 6) return undefined;
  const zeros = Array.from(head.subarray(0, 6), (byte) => (byte === 0 ? "0" : "x")).join("");
  if (zeros === "x0x0x0") return "le";
  return zeros === "0x0x0x" ? "be" : undefined;
}

/** The characters of Windows-1252 bytes 0x80 to 0x9F. Node's decoder reads those bytes as Latin-1 in some versions. */
export const WINDOWS_1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** Text as editors and spreadsheets save it: UTF-8 or UTF-16, marked or not, or else Windows-1252. */
export function decodeDocument(bytes: Buffer): string {
  const text = textOf(bytes);
  const withoutDosEnd = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return withoutDosEnd.replace(/^\uFEFF+/, "");
}

function textOf(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(`utf-16${order}`).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
}

/** A file does not say which code page it is in, so Windows-1252 is a guess. The line is not quoted: it may hold a password. */
export function encodingWarnings(name: string, bytes: Buffer): string[] {
  if (utf16Order(bytes) || isUtf8(bytes)) return [];
  const guess = "so the file was read as Windows-1252, and letters of any other code page are garbled";
  return [`${name}:${firstLineNotUtf8(bytes)}: this line is not UTF-8, ${guess}. Save it as UTF-8.`];
}

function firstLineNotUtf8(bytes: Buffer): number {
  let [line, start] = [1, 0];
  for (const { index, 0: lineEnd } of bytes.toString("latin1").matchAll(/\r\n?|\n/g)) {
    if (!isUtf8(bytes.subarray(start, index))) break;
    line++;
    start = index + lineEnd.length;
  }
  return line;
}
