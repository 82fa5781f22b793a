/** Bytes that can be read at any offset, wherever they are kept. */
export interface ByteSource {
  readonly size: number;
  /** Shorter than `length` only at the end. The caller must not change the result. */
  read(offset: number, length: number): Buffer;
}

/** Bytes that hold a file or memory until they are released. */
export interface HeldBytes extends ByteSource {
  release(): void;
}

// Small enough that a chunk's text is a cheap, short-lived string for the garbage collector.
export const CHUNK_BYTES = 64 * 1024;

export function bufferSource(bytes: Buffer): HeldBytes {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length), release() {} };
}

export function* chunksOf(source: ByteSource, from = 0): Generator<Buffer> {
  for (let offset = from; offset < source.size; offset += CHUNK_BYTES) yield source.read(offset, CHUNK_BYTES);
}

/** Reads the bytes once, in order, and releases them even if the reader gives up. */
export function* drain(bytes: HeldBytes): Generator<Buffer> {
  try {
    yield* chunksOf(bytes);
  } finally {
    bytes.release();
  }
}

export function takeAll(bytes: HeldBytes): Buffer {
  return Buffer.concat([...drain(bytes)]);
}
