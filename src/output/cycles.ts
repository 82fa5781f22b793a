import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { deflateRaw, deflateRawSync } from "node:zlib";
import type { IsoDate } from "../calendar/dates.js";
import type { FunctionDefinition } from "../catalog/definitions.js";
import { InputError } from "../config/input-error.js";
import { quote } from "../config/schema-parts.js";
import { CYCLE_CHUNK_BYTES, Details } from "../formats/output-files/details.js";
import { FieldError } from "../records/encode-field.js";
import { RecordWriter } from "../records/record-writer.js";
import type { Signon } from "../store/collections/signons.js";
import { type ChunkEntry, type CycleKey, CycleTable, EVERYONE } from "../store/tables/cycle-table.js";
import { type Chunk, ChunkGatherer } from "./chunk-gatherer.js";
import type { OutputHost } from "./cycle-context.js";
import { countRows, cycleRows } from "./cycle-rows.js";
import type { OutputRow } from "./producer.js";

/** One cut of one file. */
export interface Cycle {
  definition: FunctionDefinition;
  date: IsoDate;
}

const deflate = promisify(deflateRaw);
// With room for its output, a chunk takes one trip to the other thread.
const DEFLATION = { level: 1, chunkSize: CYCLE_CHUNK_BYTES / 4 };
const RECORDS_PER_TURN = 1000;

function keyOf({ definition, date }: Cycle): CycleKey {
  return { function: definition.name, date };
}

function ownersOf({ id, actsFor }: Signon): string[] {
  return [...new Set([EVERYONE, id, ...actsFor])];
}

/** Produces a cycle's records the first time that they are wanted, and keeps them. Use it inside a transaction. */
export class Cycles {
  private readonly table: CycleTable;

  constructor(private readonly host: OutputHost) {
    this.table = new CycleTable(host.store.sql);
  }

  /** Lets the process answer health checks while it works. */
  async produce(cycle: Cycle): Promise<void> {
    // Each chunk is deflated on another thread while the next is written.
    let storeLast = async (): Promise<void> => {};
    for (const chunk of this.production(cycle)) {
      await (chunk ? storeLast() : setImmediate());
      if (!chunk) continue;
      const deflated = deflate(chunk.lines, DEFLATION);
      storeLast = async () => this.table.addChunk(keyOf(cycle), chunk, await deflated);
    }
    await storeLast();
  }

  /** Makes `count` quick, without writing the records. */
  async survey(cycle: Cycle): Promise<void> {
    let rows = 0;
    for (const _ of this.counting(cycle)) if (++rows % RECORDS_PER_TURN === 0) await setImmediate();
  }

  count(cycle: Cycle, signon: Signon): number {
    if (this.isProduced(cycle)) return this.chunksFor(cycle, signon).reduce((sum, { records }) => sum + records, 0);
    for (const _ of this.counting(cycle));
    const counts = this.table.counts(keyOf(cycle)) ?? {};
    return ownersOf(signon).reduce((sum, owner) => sum + (counts[owner] ?? 0), 0);
  }

  /** A copy of the signon's records, which stays readable whatever becomes of the store. */
  details(cycle: Cycle, signon: Signon): Details {
    return new Details(cycle.definition, this.chunksFor(cycle, signon), (chunk) => this.table.deflatedBytes(chunk));
  }

  private chunksFor(cycle: Cycle, signon: Signon): ChunkEntry[] {
    for (const chunk of this.production(cycle)) {
      if (chunk) this.table.addChunk(keyOf(cycle), chunk, deflateRawSync(chunk.lines, DEFLATION));
    }
    return this.table.chunksOf(keyOf(cycle), ownersOf(signon));
  }

  private isProduced(cycle: Cycle): boolean {
    return this.table.has(keyOf(cycle), cycle.definition.recordLength);
  }

  private *counting(cycle: Cycle): Generator<undefined> {
    if (this.isProduced(cycle) || this.table.counts(keyOf(cycle))) return;
    this.table.putCounts(keyOf(cycle), yield* countRows(this.host, cycle.definition, cycle.date));
  }

  /** The chunks to store, of which a cycle that is kept already has none. Between them it yields where a pause is due. */
  private *production(cycle: Cycle): Generator<Chunk | undefined> {
    if (this.isProduced(cycle)) return;
    this.table.begin(keyOf(cycle), cycle.definition.recordLength);
    const gatherer = new ChunkGatherer();
    let count = 0;
    for (const { owner, record } of this.encoded(cycle)) {
      for (const chunk of gatherer.add(owner, record)) yield chunk;
      if (++count % RECORDS_PER_TURN === 0) yield;
    }
    yield* gatherer.takeAll();
  }

  /** Each record's bytes are written over by the next. */
  private *encoded({ definition, date }: Cycle): Generator<{ owner: string; record: Buffer }> {
    const writers = new Map(definition.layouts.map((layout) => [layout.name, new RecordWriter(layout)]));
    let source: OutputRow["source"];
    try {
      for (const row of cycleRows(this.host, definition, date)) {
        source = row.source;
        const writer = writers.get(row.layout ?? definition.layouts[0]?.name ?? "");
        if (!writer) throw new Error(`${definition.name} has no layout ${row.layout}.`);
        yield {
          owner: row.for ?? EVERYONE,
          record: writer.overwrite(row.values, { defaults: { addressee: row.for } }),
        };
      }
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const message = `${definition.name} of ${date} cannot be written: ${error.message}.`;
      if (!definition.from || !source) throw new Error(message);
      const [collection, key] = source;
      const remedy = `Change the field in the function file ${definition.file.name}, or leave the row out with \`where\`.`;
      throw new InputError(
        `${message} The value is from the row ${quote(key)} of ${collection}. ${remedy}`,
        "conflict",
      );
    }
  }
}
