import type { Sql } from "../sql.js";

export interface NameTime {
  at: number;
  /** Empty for a reply. */
  version: string;
}

/** The latest time that each of a signon's SFTP paths has shown. */
export class NameTimeTable {
  constructor(private readonly sql: Sql) {}

  find(signon: string, path: string): NameTime | undefined {
    return this.sql.get("SELECT at, version FROM name_times WHERE signon = ? AND path = ?", signon, path);
  }

  put(signon: string, path: string, { at, version }: NameTime): void {
    this.sql.run("INSERT OR REPLACE INTO name_times VALUES (?, ?, ?, ?)", signon, path, at, version);
  }

  removeUnversionedBefore(at: number): void {
    this.sql.run("DELETE FROM name_times WHERE version = '' AND at < ?", at);
  }
}
