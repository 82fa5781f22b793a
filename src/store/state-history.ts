import { pagedRows, pageOf } from "./row-pages.js";
import type { Setting, Settings } from "./settings.js";
import type { Sql } from "./sql.js";

const MARK: Setting<{ at?: number }> = { name: "historyMark" };
const MOST_KEYS_REMEMBERED = 4096;

// Each key takes its first kept value from that instant on, and its present one if it has not changed since.
const ROWS_AT = pageOf(`
  SELECT key, row FROM state AS present WHERE collection = ? AND key > ? AND instr(row, ?) AND NOT EXISTS (
    SELECT 1 FROM state_history WHERE collection = ? AND key = present.key AND at >= ?)
  UNION ALL
  SELECT key, row FROM state_history AS past WHERE collection = ? AND key > ? AND instr(row, ?)
    AND at = (SELECT min(at) FROM state_history WHERE collection = ? AND key = past.key AND at >= ?)`);

/** Keeps what rows were before they changed, so that a file can be made long after the instant of its cut. */
export class StateHistory {
  private readonly watched = new Set<string>();
  /** Rows that have been kept since the mark. A busy position would otherwise be offered again in every block. */
  private readonly kept = new Set<string>();
  private recording = true;

  constructor(
    private readonly sql: Sql,
    private readonly settings: Settings,
  ) {}

  /** History is kept only for the collections that something reads it for. */
  watch(collections: Iterable<string>): void {
    for (const collection of collections) this.watched.add(collection);
  }

  get markedAt(): number | undefined {
    return this.settings.get(MARK)?.at;
  }

  /** What has been written stays readable for every instant up to `at`. Without one, no history is kept for now. */
  mark(at: number | undefined): void {
    this.settings.set(MARK, { at });
    this.forget();
  }

  unrecorded(work: () => void): void {
    this.recording = false;
    try {
      work();
    } finally {
      this.recording = true;
    }
  }

  /** Before the rows with these keys are written or deleted. */
  keep(collection: string, rows: readonly { key: string }[]): void {
    const at = this.markedAt;
    if (at === undefined || !this.recording || !this.watched.has(collection)) return;
    const sql =
      "INSERT OR IGNORE INTO state_history VALUES (?, ?, ?, (SELECT row FROM state WHERE collection = ? AND key = ?))";
    for (const { key } of rows) {
      if (this.kept.has(collection + key)) continue;
      this.sql.run(sql, collection, key, at, collection, key);
      if (this.kept.size < MOST_KEYS_REMEMBERED) this.kept.add(collection + key);
    }
  }

  /** After a rollback or a restore. */
  forget(): void {
    this.kept.clear();
  }

  rowAt(collection: string, key: string, at: number): unknown {
    const past = "SELECT row FROM state_history WHERE collection = ? AND key = ? AND at >= ? ORDER BY at LIMIT 1";
    const found =
      this.sql.get<{ row: string | null }>(past, collection, key, at) ??
      this.sql.get<{ row: string }>("SELECT row FROM state WHERE collection = ? AND key = ?", collection, key);
    return found?.row ? JSON.parse(found.row) : undefined;
  }

  /** In key order, a page at a time. With `having`, SQLite passes over the rows that lack that key. */
  rowsAt(collection: string, at: number, having?: string): Generator<unknown> {
    const text = having ? `"${having}":` : "";
    return pagedRows(this.sql, ROWS_AT, "", (after) => {
      const half = [collection, after, text, collection, at];
      return [...half, ...half];
    });
  }

  forgetBefore(at: number): void {
    this.sql.run("DELETE FROM state_history WHERE at < ?", at);
  }
}
