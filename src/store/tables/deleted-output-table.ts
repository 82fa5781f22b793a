import type { Sql } from "../sql.js";

/** The output files that signons have deleted over SFTP. */
export class DeletedOutputTable {
  constructor(private readonly sql: Sql) {}

  has(signon: string, name: string, date: string): boolean {
    const sql = "SELECT 1 FROM deleted_outputs WHERE signon = ? AND name = ? AND date = ?";
    return this.sql.get(sql, signon, name, date) !== undefined;
  }

  add(signon: string, name: string, date: string): void {
    this.sql.run("INSERT OR REPLACE INTO deleted_outputs VALUES (?, ?, ?)", signon, name, date);
  }

  remove(signon: string, name: string): void {
    this.sql.run("DELETE FROM deleted_outputs WHERE signon = ? AND name = ?", signon, name);
  }
}
