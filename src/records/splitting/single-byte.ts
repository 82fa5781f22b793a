import { isUtf8 } from "node:buffer";
import { WINDOWS_1252_HIGH } from "../../config/documents/decode-document.js";
import { type Field, fieldText, type Layout, trimBlanks } from "../layout.js";
import { decodeRecord } from "../record-codec.js";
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
  if (unicode) return byCharacters;
  const byBytes = refit(text, layout, (slice) => Buffer.from(slice, "latin1").toString("utf8"));
  // Blanks that were stripped or added can make either length look right, so it only settles a tie.
  const lead = misfits(byCharacters, layout) - misfits(byBytes, layout);
  return lead > 0 || (lead === 0 && text.length === layout.length) ? byBytes : byCharacters;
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

/** Counts the signs that fields are out of place. */
function misfits(record: string, layout: Layout): number {
  const overflow = trimBlanks(record).length > layout.length ? 1 : 0;
  const odd = layout.fields.filter((field) => looksShifted(fieldText(record, field), field));
  return decodeRecord(record, layout).problems.length + overflow + odd.length;
}

function looksShifted(slice: string, { type, codes }: Field): boolean {
  const value = trimBlanks(slice);
  if (value === "") return false;
  if (type === "filler") return !/^(0+|\0+)$/.test(value);
  if (type !== "text") return false;
  // Text starts at its field's first column, and does not take up again just before the next field.
  return codes ? !Object.hasOwn(codes, value) : /^ | {2}\S+$/.test(slice);
}
