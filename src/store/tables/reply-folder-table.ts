import type { Sql } from "../sql.js";

/** The folders that signons have made below /reply, by their paths from there. */
export class ReplyFolderTable {
  constructor(private readonly sql: Sql) {}

  /** A folder comes before those in it. */
  of(signon: string): string[] {
    const sql = "SELECT path FROM reply_folders WHERE signon = ? ORDER BY path";
    return this.sql.all<{ path: string }>(sql, signon).map(({ path }) => path);
  }

  has(signon: string, path: string): boolean {
    return this.sql.get("SELECT 1 FROM reply_folders WHERE signon = ? AND path = ?", signon, path) !== undefined;
  }

  add(signon: string, path: string): void {
    this.sql.run("INSERT OR IGNORE INTO reply_folders VALUES (?, ?)", signon, path);
  }

  remove(signon: string, path: string): void {
    this.sql.run("DELETE FROM reply_folders WHERE signon = ? AND path = ?", signon, path);
  }
}
