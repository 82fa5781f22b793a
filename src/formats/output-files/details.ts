import { inflateRawSync } from "node:zlib";
import type { CatalogLayout, FunctionDefinition } from "../../catalog/definitions.js";
import { Spool } from "../../records/bytes/spool.js";
import { layoutOf } from "../../records/layout.js";
import type { ChunkEntry } from "../../store/tables/cycle-table.js";

interface HeldChunk {
  /** The number of records before it, and up to its end. */
  first: number;
  end: number;
  offset: number;
  size: number;
}

/** Large, because zlib takes a while to set itself up for each chunk. */
export const CYCLE_CHUNK_BYTES = 512 * 1024;

/** Records are kept as lines, because that is the usual form of a file, which can then be sent as it is. */
export const LINE_END: Buffer = Buffer.from("\n");

export function lineLength({ recordLength }: FunctionDefinition): number {
  return recordLength + LINE_END.length;
}

const RECORDS_PER_READ = 200;

/** One signon's detail records of one cycle, in ASCII. They are held deflated, and can be read from any record on. */
export class Details {
  readonly count: number = 0;
  private readonly spool = new Spool();
  private readonly chunks: HeldChunk[] = [];
  private inflated: { chunk: HeldChunk; bytes: Buffer } | undefined;

  constructor(
    readonly definition: FunctionDefinition,
    entries: ChunkEntry[],
    deflatedBytes: (entry: ChunkEntry) => Buffer,
  ) {
    for (const entry of entries) {
      const bytes = deflatedBytes(entry);
      this.chunks.push({
        first: this.count,
        end: this.count + entry.records,
        offset: this.spool.size,
        size: bytes.length,
      });
      this.spool.append(bytes);
      this.count += entry.records;
    }
  }

  /** Up to `most` lines, from the one that has `first` before it. The caller must not change them. */
  read(first: number, most: number): Buffer {
    const step = lineLength(this.definition);
    const end = first + most;
    const parts = this.chunks
      .filter((chunk) => chunk.end > first && chunk.first < end)
      .map((chunk) =>
        this.inflate(chunk).subarray(Math.max(0, first - chunk.first) * step, (end - chunk.first) * step),
      );
    return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
  }

  *records(offset = 0, limit: number = this.count): Generator<{ text: string; layout: CatalogLayout }> {
    const { recordLength, layouts } = this.definition;
    const end = Math.min(this.count, offset + limit);
    for (let first = offset; first < end; first += RECORDS_PER_READ) {
      const bytes = this.read(first, Math.min(RECORDS_PER_READ, end - first));
      for (let at = 0; at < bytes.length; at += lineLength(this.definition)) {
        const text = bytes.toString("latin1", at, at + recordLength);
        yield { text, layout: layoutOf(text, layouts) ?? (layouts[0] as CatalogLayout) };
      }
    }
  }

  release(): void {
    this.spool.release();
    this.inflated = undefined;
  }

  private inflate(chunk: HeldChunk): Buffer {
    if (this.inflated?.chunk !== chunk) {
      // With room for the whole chunk, zlib need not gather its output from small pieces.
      const chunkSize = (chunk.end - chunk.first) * lineLength(this.definition) + 64;
      this.inflated = { chunk, bytes: inflateRawSync(this.spool.read(chunk.offset, chunk.size), { chunkSize }) };
    }
    return this.inflated.bytes;
  }
}
