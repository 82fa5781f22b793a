import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Sql } from "./sql.js";

// Fixed-width records are mostly blanks and shrink tenfold, but for a few bytes it is not worth the time.
const LEAST_TO_DEFLATE = 8192;

/** A blob's ID, or bytes so few that they are kept in their owner's row. */
export type StoredBytes = number | Buffer;

/** Bytes of any size, kept in chunks. A blob is deleted when its last holder releases it. */
export class Blobs {
  constructor(private readonly sql: Sql) {}

  /** An empty blob with one holder. */
  create(): number {
    return this.sql.insert("INSERT INTO blobs (holders) VALUES (1)");
  }

  /** Gives the number of bytes that the chunk takes in the store. */
  addChunk(blob: number, sequence: number, chunk: Buffer): number {
    const deflate = chunk.length >= LEAST_TO_DEFLATE;
    const bytes = deflate ? deflateRawSync(chunk, { level: 1 }) : chunk;
    this.sql.run("INSERT INTO blob_chunks VALUES (?, ?, ?, ?)", blob, sequence, deflate ? 1 : 0, bytes);
    return bytes.length;
  }

  *chunks(blob: StoredBytes): Generator<Buffer> {
    if (typeof blob !== "number") return yield blob;
    const sql = "SELECT deflated, bytes FROM blob_chunks WHERE blob = ? AND sequence = ?";
    for (let sequence = 0; ; sequence++) {
      const chunk = this.sql.get<{ deflated: number; bytes: Buffer }>(sql, blob, sequence);
      if (!chunk) return;
      yield chunk.deflated ? inflateRawSync(chunk.bytes) : chunk.bytes;
    }
  }

  hold(blob: number): void {
    this.sql.run("UPDATE blobs SET holders = holders + 1 WHERE id = ?", blob);
  }

  release(blob: number): void {
    const sql = "UPDATE blobs SET holders = holders - 1 WHERE id = ? RETURNING holders";
    if (this.sql.get<{ holders: number }>(sql, blob)?.holders !== 0) return;
    this.sql.run("DELETE FROM blob_chunks WHERE blob = ?", blob);
    this.sql.run("DELETE FROM blobs WHERE id = ?", blob);
  }
}
