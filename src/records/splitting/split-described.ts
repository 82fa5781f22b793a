import { type ByteSource, CHUNK_BYTES } from "../bytes/byte-source.js";
import { bytesToText, textToBytes } from "../code-page.js";
import { type FileForm, RDW_BYTES } from "../framing.js";
import { type Cursor, isPadding, type Piece, reportPadding } from "./piece.js";
import { FramingError } from "./slips.js";

/** How much of a file, from this descriptor word on, belongs to its record. */
type ReadLength = (word: Buffer) => number;

const standard: ReadLength = (word) => word.readUInt16BE();

/** Lengths as other systems write them, and as a transfer in text mode leaves them. */
const OTHER_LENGTHS: [read: ReadLength, reason: string][] = [
  [
    (word) => word.readUInt16BE() + RDW_BYTES,
    "each RDW leaves its own four bytes out of the length, as GnuCOBOL writes it. Add 4 to each, or write lines.",
  ],
  [(word) => word.readUInt16LE(), "each RDW has its low byte first. Write the length big-endian."],
  [
    (word) => word.readUInt16LE() + RDW_BYTES,
    "each RDW has its low byte first and leaves out its own four bytes. Write the length big-endian, and add 4.",
  ],
  [
    (word) => textToBytes(word.toString("latin1"), "cp037").readUInt16BE(),
    "the RDWs were translated from EBCDIC along with the text. Transfer the file in binary mode.",
  ],
  [
    (word) => Buffer.from(bytesToText(word, "cp037"), "latin1").readUInt16BE(),
    "the RDWs were translated to EBCDIC along with the text. Transfer the file in binary mode.",
  ],
];

const WORDS_TO_TRY = 8;

/** Whether the file starts with a block descriptor word: one whose contents are records with words of their own. */
export function isBlocked(source: ByteSource): boolean {
  const words = source.read(0, 2 * RDW_BYTES);
  if (words.length < 2 * RDW_BYTES) return false;
  const length = words.readUInt16BE(RDW_BYTES);
  // The third byte of a record's word is 1 where it starts a spanned record.
  return (
    length >= RDW_BYTES && length + RDW_BYTES <= words.readUInt16BE() && [0, 0x100].includes(words.readUInt16BE(6))
  );
}

/** The records of a file with descriptor words, in blocks or not. Messages quote no bytes, which may be a password's. */
export function* describedPieces(file: ByteSource, form: FileForm, cursor: Cursor): Generator<Piece> {
  const source = readingAhead(file);
  const blocked = form.framing === "vb";
  const other = blocked || holds(source, standard) ? undefined : OTHER_LENGTHS.find(([read]) => holds(source, read));
  let offset = 0;
  let blockEnd = 0;
  const fail = (reason: string): FramingError => new FramingError(reason, cursor.number, offset);
  while (offset < source.size) {
    const startsBlock = blocked && offset === blockEnd;
    const name = startsBlock ? "BDW" : "RDW";
    const word = source.read(offset, RDW_BYTES);
    if (offset >= blockEnd && isPadding(word.toString("latin1"))) {
      const rest = source.read(offset, CHUNK_BYTES).toString("latin1");
      if (offset + rest.length === source.size && isPadding(rest)) return reportPadding(rest, cursor);
    }
    // The first record is given, since it says who sent the file.
    if (other && offset > 0) throw fail(other[1]);
    if (word.length < RDW_BYTES) throw fail(`the ${name} promises more bytes than the file has left.`);
    const length = (other?.[0] ?? standard)(word);
    if (blocked && !startsBlock && [0x100, 0x200, 0x300].includes(word.readUInt16BE(2)))
      throw fail("the RDW marks a segment of a spanned record. Write the dataset with RECFM=VB, not VBS.");
    if (length < RDW_BYTES || word.readUInt16BE(2) !== 0)
      throw fail(`the ${name} is not a length of 4 or more and two zero bytes.`);
    if (startsBlock) {
      blockEnd = offset + length;
      offset += RDW_BYTES;
      continue;
    }
    if (offset + length > source.size) throw fail("the RDW promises more bytes than the file has left.");
    if (blocked && offset + length > blockEnd) throw fail("the RDW promises more bytes than its block has left.");
    if (length > RDW_BYTES)
      yield { text: bytesToText(source.read(offset + RDW_BYTES, length - RDW_BYTES), form.encoding), offset };
    else cursor.report({ kind: "empty-line", record: cursor.number, cause: "The file has an empty record." });
    offset += length;
  }
  if (offset < blockEnd) throw fail("the last BDW promises more bytes than the file has left.");
}

/** Whether the first few words lead from one to the next, when their lengths are read in this way. */
function holds(source: ByteSource, read: ReadLength): boolean {
  let offset = 0;
  for (let count = 0; count < WORDS_TO_TRY && offset < source.size; count++) {
    const word = source.read(offset, RDW_BYTES);
    if (word.length < RDW_BYTES || word.readUInt16BE(2) !== 0 || read(word) < RDW_BYTES) return false;
    offset += read(word);
  }
  return offset <= source.size;
}

/** Serves many small reads from one large one. */
function readingAhead(source: ByteSource): ByteSource {
  let start = 0;
  let held: Buffer = Buffer.alloc(0);
  return {
    size: source.size,
    read(offset, length) {
      if (offset < start || offset + length > start + held.length) {
        start = offset;
        held = source.read(offset, Math.max(length, CHUNK_BYTES));
      }
      return held.subarray(offset - start, offset - start + length);
    },
  };
}
