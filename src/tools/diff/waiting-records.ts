import type { FileRecord } from "../../formats/file-record.js";
import { Spool } from "../../records/bytes/spool.js";
import type { Layout } from "../../records/layout.js";

type Stored = Omit<FileRecord, "layout"> & { layout: number };

interface Queue {
  offsets: number[];
  next: number;
}

const LENGTH_BYTES = 4;

/** One file's records that have no match yet. Only their keys are held in memory. */
export class WaitingRecords {
  private readonly spool = new Spool();
  private readonly layouts: Layout[] = [];
  /** Most keys have one record, and an offset alone takes far less room than a queue. */
  private readonly byKey = new Map<string, number | Queue>();

  add(key: string, record: FileRecord): void {
    const offset = this.write(record);
    const earlier = this.byKey.get(key);
    if (typeof earlier === "object") earlier.offsets.push(offset);
    else this.byKey.set(key, earlier === undefined ? offset : { offsets: [earlier, offset], next: 0 });
  }

  /** The earliest with this key. */
  take(key: string): FileRecord | undefined {
    const held = this.byKey.get(key);
    if (held === undefined) return undefined;
    const offset = typeof held === "number" ? held : (held.offsets[held.next++] as number);
    if (typeof held === "number" || held.next === held.offsets.length) this.byKey.delete(key);
    return this.read(offset);
  }

  *takeAll(): Generator<FileRecord> {
    for (const key of this.byKey.keys())
      for (let record = this.take(key); record; record = this.take(key)) yield record;
  }

  release(): void {
    this.spool.release();
  }

  private write(record: FileRecord): number {
    if (!this.layouts.includes(record.layout)) this.layouts.push(record.layout);
    const stored: Stored = { ...record, layout: this.layouts.indexOf(record.layout) };
    const bytes = Buffer.from(" ".repeat(LENGTH_BYTES) + JSON.stringify(stored));
    bytes.writeUInt32BE(bytes.length - LENGTH_BYTES);
    const offset = this.spool.size;
    this.spool.append(bytes);
    return offset;
  }

  private read(offset: number): FileRecord {
    const length = this.spool.read(offset, LENGTH_BYTES).readUInt32BE();
    const stored: Stored = JSON.parse(this.spool.read(offset + LENGTH_BYTES, length).toString());
    return { ...stored, layout: this.layouts[stored.layout] as Layout };
  }
}
