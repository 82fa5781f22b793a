import { isUtf8 } from "node:buffer";
import { WINDOWS_1252_HIGH } from "../config/decode-document.js";
import { fieldText, type Layout, trimBlanks } from "./layout.js";
import { decodeRecord } from "./record-codec.js";
import type { FramedRecord } from "./split-records.js";

/**
 * Rewrites a record with accented letters as one Windows-1252 byte per character, with every field in its place.
 * A program that writes UTF-8 pads its fields either by characters or by bytes, and the record does not say which.
 */
export function toSingleByte({ text, unicode }: FramedRecord, layout: Layout): string {
  const bytes = Buffer.from(text, "latin1");
  if (!unicode && !isUtf8(bytes)) return text;
  const characters = unicode ? text : bytes.toString("utf8");
  const byCharacters = refit(characters, layout, (slice) => slice);
  if (unicode || characters.length === layout.length) return byCharacters;
  const byBytes = refit(text, layout, (slice) => Buffer.from(slice, "latin1").toString("utf8"));
  if (text.length === layout.length) return byBytes;
  // Trailing blanks were stripped or added as well, so the reading in which more fields make sense wins.
  return misfits(byBytes, layout) < misfits(byCharacters, layout) ? byBytes : byCharacters;
}

function refit(text: string, layout: Layout, decode: (slice: string) => string): string {
  const fields = layout.fields.map((field) => {
    const slice = fieldText(text, field);
    const composed = Array.from(decode(slice).normalize("NFC"), toWindows1252).join("");
    return composed.slice(0, slice.length).padEnd(slice.length);
  });
  return fields.join("") + text.slice(layout.length);
}

function toWindows1252(character: string): string {
  if (character <= "\xff") return character;
  const at = WINDOWS_1252_HIGH.indexOf(character);
  return at < 0 ? "?" : String.fromCharCode(0x80 + at);
}

function misfits(record: string, layout: Layout): number {
  const overflow = trimBlanks(record).length > layout.length ? 1 : 0;
  return decodeRecord(record, layout).problems.length + overflow;
}
