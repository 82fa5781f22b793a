import type { Setting, Settings } from "./settings.js";
import { type Sql, type WholeText, wholeText } from "./sql.js";

const MARK: Setting<{ at: number; collections: readonly string[] }> = { name: "historyMark" };
const PAGE_ROWS = 2000;

// Each key takes its first kept value from that instant on, and its present one if it has not changed since.
const ROWS_AT = `SELECT ${wholeText("key")} AS key, row FROM (
  SELECT key, row FROM state AS present WHERE collection = ? AND key > ? AND NOT EXISTS (
    SELECT 1 FROM state_history WHERE collection = ? AND key = present.key AND at >= ?)
  UNION ALL
  SELECT key, row FROM state_history AS past WHERE collection = ? AND key > ? AND row IS NOT NULL
    AND at = (SELECT min(at) FROM state_history WHERE collection = ? AND key = past.key AND at >= ?)
  ORDER BY key LIMIT ${PAGE_ROWS}) AS page ORDER BY page.key`;

/** Keeps what rows were before they changed, so that a file can be made long after the instant of its cut. */
export class StateHistory {
  constructor(
    private readonly sql: Sql,
    private readonly settings: Settings,
  ) {}

  /** The rows of these collections, as they are written now, stay readable for every instant up to `at`. */
  mark(at: number, collections: readonly string[]): void {
    this.settings.set(MARK, { at, collections });
  }

  /** Before the rows with these keys are written or deleted. */
  keep(collection: string, keys: Iterable<string>): void {
    const mark = this.settings.get(MARK);
    if (!mark?.collections.includes(collection)) return;
    const sql =
      "INSERT OR IGNORE INTO state_history VALUES (?, ?, ?, (SELECT row FROM state WHERE collection = ? AND key = ?))";
    for (const key of keys) this.sql.run(sql, collection, key, mark.at, collection, key);
  }

  /** In key order, a page at a time. */
  *rowsAt(collection: string, at: number): Generator<unknown> {
    for (let after = ""; ; ) {
      const half = [collection, after, collection, at];
      const page = this.sql.all<{ key: WholeText; row: string }>(ROWS_AT, ...half, ...half);
      for (const { key, row } of page) {
        after = key.toString();
        yield JSON.parse(row);
      }
      if (page.length < PAGE_ROWS) return;
    }
  }

  forgetBefore(at: number): void {
    this.sql.run("DELETE FROM state_history WHERE at < ?", at);
  }
}
