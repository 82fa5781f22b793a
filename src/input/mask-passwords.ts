import { type ByteSource, CHUNK_BYTES } from "../records/byte-source.js";
import { textToBytes } from "../records/code-page.js";

const MASK = "******";
const PASSWORD_AT = 9;
// Within this many bytes of the start, a record may be the PSW however mangled it is.
const HEAD_BYTES = 256;
// More than a PSW record's first fields take in any encoding.
const OVERLAP = 64;

interface Spelling {
  encode(text: string): Buffer;
  /** Bytes per character. */
  unit: number;
}

// Big-endian UTF-16 is little-endian one byte further on, so the one spelling finds both.
const SPELLINGS: Spelling[] = [
  { encode: (text) => textToBytes(text, "ascii"), unit: 1 },
  { encode: (text) => textToBytes(text, "cp037"), unit: 1 },
  { encode: (text) => Buffer.from(text, "utf16le"), unit: 2 },
];

/** For a PSW record that stands among the details, and so would come back in the reply. */
export function maskPasswordRecord(record: string): string {
  return record.slice(0, PASSWORD_AT) + MASK + record.slice(PASSWORD_AT + MASK.length);
}

/**
 * A file's bytes as the journal may keep them. It works on bytes rather than records, because a file that cannot be
 * read holds a password too. `known` passwords are also masked wherever they stand near the start.
 */
export function* maskedChunks(source: ByteSource, known: readonly string[]): Generator<Buffer> {
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
    const start = Math.max(0, offset - OVERLAP);
    const original = source.read(start, offset - start + CHUNK_BYTES + OVERLAP);
    const masked = Buffer.from(original);
    for (const spelling of SPELLINGS) {
      maskPasswordFields(original, masked, spelling, offset === 0);
      if (offset === 0) for (const password of known) maskKnown(original, masked, spelling, password);
    }
    yield masked.subarray(offset - start, offset - start + CHUNK_BYTES);
  }
}

function* occurrences(bytes: Buffer, wanted: Buffer): Generator<number> {
  for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + 1)) yield at;
}

function maskPasswordFields(original: Buffer, masked: Buffer, { encode, unit }: Spelling, isFirstChunk: boolean): void {
  const digits = encode("0123456789").filter((byte) => byte !== 0);
  for (const marker of isFirstChunk ? ["PSW", "psw"] : ["PSW"]) {
    for (const at of occurrences(original, encode(marker))) {
      // Elsewhere the letters may be part of a comment. Every signon has digits in its second to fourth places.
      const beforeSignon = [4, 5, 6].every((column) => digits.includes(original[at + column * unit] ?? 0));
      const from = at + PASSWORD_AT * unit;
      if ((beforeSignon || (isFirstChunk && at < 16)) && from < masked.length) encode(MASK).copy(masked, from);
    }
  }
}

function maskKnown(original: Buffer, masked: Buffer, { encode }: Spelling, password: string): void {
  // A very short password would match innocent bytes.
  if (password.length < 4) return;
  for (const at of occurrences(original.subarray(0, HEAD_BYTES), encode(password))) {
    encode("*".repeat(password.length)).copy(masked, at);
  }
}
