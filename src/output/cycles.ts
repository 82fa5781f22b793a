import { setImmediate } from "node:timers/promises";
import type { IsoDate } from "../calendar/dates.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { CYCLE_CHUNK_BYTES, Details, LINE_END } from "../formats/output-files/details.js";
import { FieldError } from "../records/encode-field.js";
import { RecordWriter } from "../records/record-writer.js";
import type { Signon } from "../store/collections/signons.js";
import { type ChunkEntry, CycleTable, EVERYONE } from "../store/tables/cycle-table.js";
import { cycleRows, type OutputHost } from "./cycle-rows.js";

/** One cut of one file. */
export interface Cycle {
  definition: FunctionDefinition;
  date: IsoDate;
}

const RECORDS_PER_TURN = 1000;
// With many owners, each one's chunk fills slowly, and they must not all wait in memory.
const MOST_BYTES_WAITING = 16 * CYCLE_CHUNK_BYTES;

/** Produces a cycle's records the first time that they are wanted, and keeps them. Use it inside a transaction. */
export class Cycles {
  private readonly table: CycleTable;

  constructor(private readonly host: OutputHost) {
    this.table = new CycleTable(host.store.sql);
  }

  /** Lets the process answer health checks while it works. */
  async produce(cycle: Cycle): Promise<void> {
    for (const _ of this.production(cycle)) await setImmediate();
  }

  count(cycle: Cycle, signon: Signon): number {
    return this.chunksFor(cycle, signon).reduce((sum, { records }) => sum + records, 0);
  }

  /** A copy of the signon's records, which stays readable whatever becomes of the store. */
  details(cycle: Cycle, signon: Signon): Details {
    return new Details(cycle.definition, this.chunksFor(cycle, signon), (chunk) => this.table.deflatedBytes(chunk));
  }

  private chunksFor(cycle: Cycle, { id, actsFor }: Signon): ChunkEntry[] {
    Array.from(this.production(cycle));
    return this.table.chunksOf({ function: cycle.definition.name, date: cycle.date }, [EVERYONE, id, ...actsFor]);
  }

  /** Does nothing for a cycle that is kept already. Otherwise it yields wherever a pause would do no harm. */
  private *production(cycle: Cycle): Generator<void> {
    const { name, recordLength } = cycle.definition;
    const key = { function: name, date: cycle.date };
    if (this.table.has(key, recordLength)) return;
    this.table.begin(key, recordLength);
    const waiting = new Map<string, Buffer[]>();
    let [count, stored, sequence] = [0, 0, 0];
    const store = (owner: string, records: Buffer[]): void => {
      this.table.addChunk(
        key,
        owner,
        sequence++,
        records.length,
        Buffer.concat(records.flatMap((record) => [record, LINE_END])),
      );
      stored += records.length;
      waiting.delete(owner);
    };
    for (const { owner, record } of this.encoded(cycle)) {
      const records = waiting.get(owner) ?? [];
      waiting.set(owner, records);
      if (records.push(record) * recordLength >= CYCLE_CHUNK_BYTES) store(owner, records);
      if ((++count - stored) * recordLength >= MOST_BYTES_WAITING) for (const entry of waiting) store(...entry);
      if (count % RECORDS_PER_TURN === 0) yield;
    }
    for (const entry of waiting) store(...entry);
  }

  private *encoded({ definition, date }: Cycle): Generator<{ owner: string; record: Buffer }> {
    const writers = new Map(definition.layouts.map((layout) => [layout.name, new RecordWriter(layout)]));
    try {
      for (const row of cycleRows(this.host, definition, date)) {
        const writer = writers.get(row.layout ?? definition.layouts[0]?.name ?? "");
        if (!writer) throw new Error(`${definition.name} has no layout ${row.layout}.`);
        yield { owner: row.for ?? EVERYONE, record: writer.write(row.values, { defaults: { addressee: row.for } }) };
      }
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      throw new Error(`${definition.name} of ${date} cannot be written: ${error.message}.`);
    }
  }
}
