import type { Sql } from "../sql.js";

export interface AgendaEntry {
  at: number;
  /** Orders the entries of one instant. */
  rank: number;
  collection: string;
  key: string;
  step: string;
}

const PAGE_ROWS = 1000;

/** The steps that wait for the clock. */
export class AgendaTable {
  constructor(private readonly sql: Sql) {}

  add({ at, rank, collection, key, step }: AgendaEntry): void {
    this.sql.run("INSERT OR IGNORE INTO agenda VALUES (?, ?, ?, ?, ?)", at, rank, collection, key, step);
  }

  /** Infinity if nothing waits. */
  firstInstant(): number {
    return this.sql.get<{ at: number }>("SELECT at FROM agenda ORDER BY at LIMIT 1")?.at ?? Number.POSITIVE_INFINITY;
  }

  /** Removes the first entries of an instant, and gives them in order. More may be left. */
  take(at: number): AgendaEntry[] {
    const first = `SELECT * FROM agenda WHERE at = ? ORDER BY rank, collection, key, step LIMIT ${PAGE_ROWS}`;
    const entries = this.sql.all<AgendaEntry>(first, at);
    const last = entries.at(-1);
    if (last) {
      const taken = "DELETE FROM agenda WHERE (at, rank, collection, key, step) <= (?, ?, ?, ?, ?)";
      this.sql.run(taken, at, last.rank, last.collection, last.key, last.step);
    }
    return entries;
  }
}
