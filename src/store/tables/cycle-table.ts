import type { Sql } from "../sql.js";

export interface CycleKey {
  function: string;
  date: string;
}

export interface ChunkEntry {
  id: number;
  records: number;
}

export interface ChunkHeading {
  owner: string;
  sequence: number;
  records: number;
}

/** The owner of the records that every signon gets. */
export const EVERYONE = "";

const ONE = "WHERE function = ? AND date = ?";
const OF_OWNERS = `${ONE} AND owner IN (SELECT value FROM json_each(?))`;

/** The records of the cycles that have been produced. */
export class CycleTable {
  constructor(private readonly sql: Sql) {}

  /** A cycle of another length was made before its function file was changed, and is of no use. */
  has(key: CycleKey, recordLength: number): boolean {
    const sql = `SELECT 1 FROM cycles ${ONE} AND record_length = ?`;
    return this.sql.get(sql, key.function, key.date, recordLength) !== undefined;
  }

  begin(key: CycleKey, recordLength: number): void {
    this.sql.run(`DELETE FROM cycle_chunks ${ONE}`, key.function, key.date);
    this.sql.run("INSERT OR REPLACE INTO cycles VALUES (?, ?, ?)", key.function, key.date, recordLength);
  }

  addChunk(key: CycleKey, { owner, sequence, records }: ChunkHeading, deflated: Buffer): void {
    const sql = "INSERT INTO cycle_chunks VALUES (?, ?, ?, ?, ?, ?)";
    this.sql.run(sql, key.function, key.date, owner, sequence, records, deflated);
  }

  /** The chunks of these owners, in the order in which they make up a file. */
  chunksOf(key: CycleKey, owners: readonly string[]): ChunkEntry[] {
    const sql = `SELECT rowid AS id, records FROM cycle_chunks ${OF_OWNERS} ORDER BY owner, sequence`;
    return this.sql.all(sql, key.function, key.date, JSON.stringify(owners));
  }

  /** By owner, if they have been counted. */
  counts(key: CycleKey): Record<string, number> | undefined {
    const found = this.sql.get<{ counts: string }>(`SELECT counts FROM cycle_counts ${ONE}`, key.function, key.date);
    return found && JSON.parse(found.counts);
  }

  putCounts(key: CycleKey, counts: Record<string, number>): void {
    this.sql.run(
      "INSERT OR REPLACE INTO cycle_counts VALUES (?, ?, ?)",
      key.function,
      key.date,
      JSON.stringify(counts),
    );
  }

  forget(functionName: string): void {
    for (const table of ["cycle_chunks", "cycles", "cycle_counts"]) {
      this.sql.run(`DELETE FROM ${table} WHERE function = ?`, functionName);
    }
  }

  /** The cycles that some signon has had spooled again. */
  reloaded(): CycleKey[] {
    return this.sql.all("SELECT DISTINCT function, date FROM reloads");
  }

  endReloads(key: CycleKey): void {
    this.sql.run(`DELETE FROM reloads ${ONE}`, key.function, key.date);
  }

  /** Another release may count differently. */
  forgetCounts(): void {
    this.sql.run("DELETE FROM cycle_counts");
  }

  deflatedBytes({ id }: ChunkEntry): Buffer {
    return (this.sql.get("SELECT bytes FROM cycle_chunks WHERE rowid = ?", id) as { bytes: Buffer }).bytes;
  }

  forgetBefore(date: string): void {
    this.sql.run("DELETE FROM cycle_chunks WHERE date < ?", date);
    this.sql.run("DELETE FROM cycles WHERE date < ?", date);
    this.sql.run("DELETE FROM cycle_counts WHERE date < ?", date);
  }
}
