import { type Encoding, textToBytes } from "../../records/code-page.js";

export const LENGTH_BYTES = 2;
const SHORTEST = 62;
const LONGEST = 8192;

/** Bytes that are no block. The message fits the 80 characters of a 99. */
export class MalformedBlock extends Error {}

/** A block as it travels: behind two big-endian bytes that count themselves. */
export function frame(block: string, encoding: Encoding): Buffer {
  const bytes = textToBytes(`  ${block}`, encoding);
  bytes.writeUInt16BE(bytes.length);
  return bytes;
}

/** Told by the digits of the first block's type, which come first if the client left the length out. */
export function looksLikeEbcdic(start: Buffer): boolean {
  const isDigit = (byte: number): boolean => byte >= 0xf0 && byte <= 0xf9;
  const areDigits = (at: number): boolean => isDigit(start[at] ?? 0) && isDigit(start[at + 1] ?? 0);
  // A capital in a wrong type tells as much as a digit.
  return areDigits(0) || (start[LENGTH_BYTES] ?? 0) > 0xc0;
}

/** Finds the blocks in a stream, however it was split or joined. */
export class FrameReader {
  /** What has arrived and has not been taken. */
  pending: Buffer = Buffer.alloc(0);

  push(chunk: Buffer): void {
    this.pending = this.pending.length === 0 ? chunk : Buffer.concat([this.pending, chunk]);
  }

  /** The next whole block with its length bytes, if it has arrived. Nothing can be read after a wrong length. */
  next(): Buffer | MalformedBlock | undefined {
    const { pending } = this;
    if (pending.length < LENGTH_BYTES) return undefined;
    const length = pending.readUInt16BE(0);
    if (length < SHORTEST || length > LONGEST) {
      return new MalformedBlock(`The two length bytes say ${length}; they must say ${SHORTEST} to ${LONGEST}`);
    }
    // A TLS handshake starts like a block of 5635 bytes, for which both sides would wait.
    if (length === 0x1603 && (pending[LENGTH_BYTES] ?? 0xff) <= 4) {
      return new MalformedBlock("This is a TLS handshake, and the door was opened without TLS");
    }
    if (pending.length < length) return undefined;
    this.pending = pending.subarray(length);
    return pending.subarray(0, length);
  }
}
