import type { Sql } from "../sql.js";

export interface StoredReload {
  signon: string;
  /** SPEC0 to SPEC9. */
  name: string;
  function: string;
  date: string;
  opensAt: number;
  closesAt: number;
}

/** The kept files that have been spooled again for a signon. */
export class ReloadTable {
  constructor(private readonly sql: Sql) {}

  put({ signon, name, function: functionName, date, opensAt, closesAt }: StoredReload): void {
    const sql = "INSERT OR REPLACE INTO reloads VALUES (?, ?, ?, ?, ?, ?)";
    this.sql.run(sql, signon, name, functionName, date, opensAt, closesAt);
  }

  openAt(signon: string, now: number): StoredReload[] {
    const columns = "signon, name, function, date, opens_at AS opensAt, closes_at AS closesAt";
    return this.sql.all(`SELECT ${columns} FROM reloads WHERE signon = ? AND closes_at > ? ORDER BY name`, signon, now);
  }
}
