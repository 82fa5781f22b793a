import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding } from "../../records/code-page.js";
import { descriptorBytes, EBCDIC_NEW_LINE, type FileForm, type Framing, RDW_BYTES } from "../../records/framing.js";
import { fieldText, hasByteFill, isBinary, layoutOf } from "../../records/layout.js";
import { shapeOf } from "../../records/shape.js";
import { detectForm } from "../../records/splitting/detect-form.js";

/* A file with no header may start with any bytes at all, so its form is told with the help of its layouts. */

export interface ToldForm {
  /** The bytes cannot tell the two EBCDIC pages apart. */
  ebcdic?: Encoding;
  /** These two are taken on trust for a file with no header. */
  encoding?: Encoding;
  framing?: Framing;
}

const LINES_COMPARED = 20;

export function holdsBinary({ layouts }: FunctionDefinition): boolean {
  return layouts.some(({ fields }) => fields.some(isBinary));
}

/** Whether a record's first bytes could pass for a byte-order mark or for the signature of another kind of file. */
export function startsWithAnyBytes({ layouts }: FunctionDefinition): boolean {
  return layouts.some(({ fields }) => fields.some((field) => field.position <= 4 && isBinary(field)));
}

export function bareForm(source: ByteSource, definition: FunctionDefinition, told: ToldForm): FileForm {
  const { recordLength, layouts } = definition;
  const isText = !holdsBinary(definition) && !layouts.some(({ fields }) => fields.slice(0, 4).some(hasByteFill));
  const detected = detectForm(source, { width: recordLength, ebcdic: told.ebcdic });
  if (isText) {
    const encoding = told.encoding ?? detected.encoding;
    return { encoding, framing: told.framing ?? detected.framing, newLine: detected.newLine };
  }
  const framing = told.framing ?? describedFraming(source, definition);
  const first = source.read(descriptorBytes(framing ?? "fixed"), recordLength);
  const ebcdic = told.ebcdic ?? "cp037";
  const isEbcdic = legibility(first, definition, ebcdic) > legibility(first, definition, "ascii");
  const encoding = told.encoding ?? (isEbcdic ? ebcdic : "ascii");
  if (framing && framing !== "lf" && framing !== "crlf") return { encoding, framing };
  const hasTextLines = !holdsBinary(definition) && descriptorBytes(detected.framing) === 0;
  const lines = hasTextLines ? detected : framingOf(endOfEachRecord(source, recordLength, encoding));
  return { encoding, framing: framing ?? lines.framing, newLine: lines.newLine };
}

export function framingOf(end: string | undefined): Omit<FileForm, "encoding"> {
  if (!end) return { framing: "fixed" };
  return { framing: end.length === 2 ? "crlf" : "lf", newLine: end.endsWith(EBCDIC_NEW_LINE) };
}

/** What a descriptor word at this offset says, or 0 if the bytes there are none. */
export function describedLength(source: ByteSource, offset: number): number {
  const word = source.read(offset, RDW_BYTES);
  return word.length === RDW_BYTES && word.readUInt16BE(2) === 0 ? word.readUInt16BE(0) : 0;
}

function describedFraming(source: ByteSource, { recordLength }: FunctionDefinition): Framing | undefined {
  const [outer, inner] = [describedLength(source, 0), describedLength(source, RDW_BYTES)];
  const fits = (length: number): boolean => length > RDW_BYTES && length <= recordLength + RDW_BYTES;
  // A record of the full length speaks for itself. A shorter one must be followed by another, or by the end.
  const isRecord = (length: number, at: number, end: number): boolean =>
    length === recordLength + RDW_BYTES ||
    (fits(length) && (at + length === end || fits(describedLength(source, at + length))));
  if (outer >= inner + RDW_BYTES && isRecord(inner, RDW_BYTES, outer)) return "vb";
  return isRecord(outer, 0, source.size) ? "rdw" : undefined;
}

/** How many letters, digits and blanks a record has outside its packed and binary fields. */
function legibility(bytes: Buffer, { layouts }: FunctionDefinition, encoding: Encoding): number {
  const text = bytesToText(bytes, encoding);
  const layout = layoutOf(text, layouts, encoding) ?? (layouts[0] as CatalogLayout);
  const characters = shapeOf(text, layout, encoding).fields.map((field) =>
    isBinary(field) ? "" : fieldText(text, field),
  );
  return characters.join("").replace(/[^A-Za-z0-9 {}+-]/g, "").length;
}

/** A packed or binary field can hold the bytes of a line end, so only what follows each record counts. */
function endOfEachRecord(source: ByteSource, recordLength: number, encoding: Encoding): string | undefined {
  const endAt = (offset: number): string | undefined =>
    /^\r?[\n\x85]/.exec(bytesToText(source.read(offset, 2), encoding))?.[0];
  const end = endAt(recordLength);
  if (!end) return undefined;
  const step = recordLength + end.length;
  const count = Math.min(LINES_COMPARED, Math.floor(source.size / step));
  const ends = Array.from({ length: count }, (_, i) => endAt(i * step + recordLength));
  const couldBeFixed = source.size % recordLength === 0;
  const isWhole = source.size % step === 0 || source.size % step === recordLength;
  return !couldBeFixed || (isWhole && ends.every((other) => other === end)) ? end : undefined;
}
