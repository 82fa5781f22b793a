import { isAscii } from "node:buffer";
import { type ByteSource, CHUNK_BYTES, chunksOf } from "../../records/bytes/byte-source.js";
import { bytesToText, type Encoding, textToBytes } from "../../records/code-page.js";
import { wrappingOf } from "../../records/splitting/wrappings.js";
import { passwordPlaces, placesOf } from "./password-places.js";

const MASK = "******";
const PASSWORD_AT = 9;
// More than a PSW record's first fields take in any encoding.
const OVERLAP = 256;
const SIGNATURE_BYTES = 4;

/** For a record that is none of the function's, and so may be a PSW, in any shape, that would come back in the reply. */
export function maskPasswordRecord(record: string): string {
  let masked = record.startsWith("PSW")
    ? record.slice(0, PASSWORD_AT) + MASK + record.slice(PASSWORD_AT + MASK.length)
    : record;
  for (const [from, to] of passwordPlaces(record, true)) {
    masked = masked.slice(0, from) + "*".repeat(to - from) + masked.slice(to);
  }
  return masked;
}

/**
 * A file's bytes as the journal may keep them. It works on bytes rather than records, because a file that cannot be
 * read holds a password too. Of a wrapped file, from which one could be unpacked, only the signature is left.
 */
export function* maskedChunks(source: ByteSource, known: readonly string[], allAccepted = false): Generator<Buffer> {
  const isForeign = wrappingOf(source) !== undefined;
  // Where every record passed its edits, only the first is a PSW. Empty lines may stand before it.
  const lastToMask = allAccepted ? firstChunkWithText(source) + CHUNK_BYTES : source.size;
  for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
    if (offset > lastToMask) return yield* chunksOf(source, offset);
    const start = Math.max(0, offset - OVERLAP);
    const original = source.read(start, offset - start + CHUNK_BYTES + OVERLAP);
    const masked = Buffer.from(original);
    if (isForeign) masked.fill("*", offset === 0 ? SIGNATURE_BYTES : 0);
    else maskChunk(original, masked, offset === 0 ? known : [], offset === 0);
    yield masked.subarray(offset - start, offset - start + CHUNK_BYTES);
  }
}

/** Whether the bytes are what `maskedChunks` leaves of a wrapped file. */
export function isMaskedWhole(source: ByteSource): boolean {
  return /^\*+$/.test(source.read(SIGNATURE_BYTES, OVERLAP).toString("latin1"));
}

function firstChunkWithText(source: ByteSource): number {
  let offset = 0;
  while (offset < source.size && !/[P\xd7]/.test(source.read(offset, CHUNK_BYTES).toString("latin1")))
    offset += CHUNK_BYTES;
  return offset;
}

function maskChunk(original: Buffer, masked: Buffer, known: readonly string[], isStart: boolean): void {
  const { bytes, offsets } = withoutZeros(original);
  const encodings: Encoding[] = isAscii(bytes) ? ["ascii"] : ["ascii", "cp037"];
  for (const encoding of encodings) {
    const text = bytesToText(bytes, encoding);
    const star = textToBytes("*", encoding).readUInt8();
    for (const places of [passwordPlaces(text, isStart), ...known.map((password) => placesOf(password, text))]) {
      for (const [from, to] of places) for (let i = from; i < to; i++) masked[offsets?.[i] ?? i] = star;
    }
  }
}

/** UTF-16 and UTF-32, in either order, read as ASCII once their zero bytes are left out. */
function withoutZeros(original: Buffer): { bytes: Buffer; offsets?: Uint32Array } {
  if (!original.includes(0)) return { bytes: original };
  const [bytes, offsets] = [Buffer.allocUnsafe(original.length), new Uint32Array(original.length)];
  let length = 0;
  for (let i = 0; i < original.length; i++) {
    if (original[i] === 0) continue;
    bytes[length] = original[i] as number;
    offsets[length++] = i;
  }
  return { bytes: bytes.subarray(0, length), offsets };
}
