import { type ByteSource, CHUNK_BYTES } from "../bytes/byte-source.js";
import { bytesToText } from "../code-page.js";
import { descriptorBytes } from "../framing.js";
import type { DetectedForm } from "./detect-form.js";
import { isFixedUtf8 } from "./fixed-utf8.js";
import { type Cursor, DOS_END_OF_FILE, type Piece, paddingStart, reportPadding } from "./piece.js";
import { FramingError, type ReportSlip } from "./slips.js";
import { describedPieces } from "./split-described.js";
import { linePieces } from "./split-lines.js";

export interface FramedRecord {
  /** One character per byte, unless `unicode` is set. */
  text: string;
  /** The text was decoded from UTF-16 or UTF-8, so it holds characters rather than bytes. */
  unicode: boolean;
  /** Counted from 1, leaving out empty lines. */
  number: number;
  offset: number;
}

/** Reads a file's records one at a time, reporting what it had to put right. Throws `FramingError` if it cannot. */
export function* splitRecords(
  source: ByteSource,
  form: DetectedForm,
  width: number,
  report: ReportSlip,
): Generator<FramedRecord> {
  if (form.utf16) report({ kind: "utf-16", record: 1, cause: "The file is UTF-16, not one byte per character." });
  if (form.skip > 0) report({ kind: "byte-order-mark", record: 1, cause: "The file starts with a byte-order mark." });
  const characterSet = form.utf16 ? `utf-16${form.utf16}` : isFixedUtf8(source, form, width) ? "utf-8" : undefined;
  const chunks = textChunks(source, form, width, characterSet);
  const marked = form.utf16 !== undefined && !source.read(0, 2).includes(0);
  const bytesIn = (text: string): number =>
    characterSet === "utf-8" ? Buffer.byteLength(text) : text.length * (form.utf16 ? 2 : 1);
  const cursor = { number: 1, report, start: marked ? 2 : form.skip, bytesIn };
  const undescribed = form.framing === "fixed" ? fixedPieces(chunks, width, cursor) : linePieces(chunks, form, cursor);
  const pieces = descriptorBytes(form.framing) > 0 ? describedPieces(source, form, cursor) : undescribed;
  for (const { text, offset } of pieces) {
    yield { text, unicode: characterSet !== undefined, number: cursor.number++, offset };
  }
}

function* textChunks(
  source: ByteSource,
  form: DetectedForm,
  width: number,
  characterSet: string | undefined,
): Generator<string> {
  const decoder = characterSet ? new TextDecoder(characterSet) : undefined;
  // DOS adds its one byte whatever the file's encoding. In UTF-16 it is one too many.
  const endsInMark =
    source.size > 0 && source.read(source.size - 1, 1)[0] === 0x1a && (!form.utf16 || source.size % 2 === 1);
  const size = source.size - (endsInMark ? 1 : 0);
  for (let offset = form.skip; offset < size; offset += CHUNK_BYTES) {
    const chunk = source.read(offset, Math.min(CHUNK_BYTES, size - offset));
    yield decoder ? decoder.decode(chunk, { stream: true }) : bytesToText(chunk, form.encoding);
  }
  if (decoder) yield decoder.decode();
  // The byte may be the last of a packed or binary field, and must then decode as the rest of its record does.
  const completesRecord = form.framing === "fixed" && (source.size - form.skip) % width === 0;
  if (endsInMark) yield completesRecord ? bytesToText(source.read(size, 1), form.encoding) : DOS_END_OF_FILE;
}

function* fixedPieces(chunks: Iterable<string>, width: number, cursor: Cursor): Generator<Piece> {
  let pending = "";
  let offset = cursor.start;
  for (const chunk of chunks) {
    pending += chunk;
    let start = 0;
    for (; start + width <= pending.length; start += width) {
      const text = pending.slice(start, start + width);
      yield { text, offset };
      offset += cursor.bytesIn(text);
    }
    pending = pending.slice(start);
  }
  const rest = pending.slice(0, paddingStart(pending));
  if (/[^\r\n\x85]/.test(rest)) {
    const reason = `the file stops ${pending.length} bytes into a fixed record of ${width}: it is cut off, or its records have another length.`;
    throw new FramingError(reason, cursor.number, offset, pending.length + 1);
  }
  if (rest !== pending) reportPadding(pending.slice(rest.length), cursor);
  if (rest === "") return;
  cursor.report({
    kind: "final-line-end",
    record: cursor.number - 1,
    cause: "A line end follows the last fixed record.",
  });
}
