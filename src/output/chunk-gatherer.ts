import { CYCLE_CHUNK_BYTES, LINE_END } from "../formats/output-files/details.js";
import type { ChunkHeading } from "../store/tables/cycle-table.js";

export interface Chunk extends ChunkHeading {
  lines: Buffer;
}

interface Waiting {
  bytes: Buffer;
  length: number;
  records: number;
}

// With many owners, each one's chunk fills slowly, and they must not all wait in memory.
const MOST_BYTES_WAITING = 16 * CYCLE_CHUNK_BYTES;

/** Gathers a cycle's records into chunks of lines, each for one owner. */
export class ChunkGatherer {
  private readonly byOwner = new Map<string, Waiting>();
  private bytesWaiting = 0;
  private sequence = 0;

  /** Copies the record, and gives the chunks that are now due. */
  add(owner: string, record: Buffer): Chunk[] {
    const waiting = this.byOwner.get(owner) ?? { bytes: Buffer.alloc(0), length: 0, records: 0 };
    this.byOwner.set(owner, waiting);
    const end = waiting.length + record.length + LINE_END.length;
    if (end > waiting.bytes.length) waiting.bytes = Buffer.concat([waiting.bytes], 2 * end);
    waiting.bytes.set(record, waiting.length);
    waiting.bytes.set(LINE_END, waiting.length + record.length);
    this.bytesWaiting += end - waiting.length;
    waiting.length = end;
    if (++waiting.records * record.length >= CYCLE_CHUNK_BYTES) return [this.take(owner, waiting)];
    return this.bytesWaiting >= MOST_BYTES_WAITING ? this.takeAll() : [];
  }

  takeAll(): Chunk[] {
    const chunks = [...this.byOwner].flatMap(([owner, waiting]) =>
      waiting.records > 0 ? this.take(owner, waiting) : [],
    );
    this.byOwner.clear();
    return chunks;
  }

  /** The owner keeps its room, since it is likely to fill it again. */
  private take(owner: string, { bytes, length, records }: Waiting): Chunk {
    this.byOwner.set(owner, { bytes, length: 0, records: 0 });
    this.bytesWaiting -= length;
    return { owner, sequence: this.sequence++, records, lines: Buffer.from(bytes.subarray(0, length)) };
  }
}
