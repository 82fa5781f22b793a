import type { Sql } from "../sql.js";

export interface TransmissionKey {
  date: string;
  signon: string;
  function: string;
  id: number;
}

export class TransmissionIds {
  constructor(private readonly sql: Sql) {}

  isUsed(key: TransmissionKey): boolean {
    const sql = "SELECT 1 FROM transmission_ids WHERE date = ? AND signon = ? AND function = ? AND id = ?";
    return this.sql.get(sql, key.date, key.signon, key.function, key.id) !== undefined;
  }

  /** An ID counts for one day, but an upload that began on an earlier day may still be arriving. */
  use(key: TransmissionKey): void {
    this.sql.run("DELETE FROM transmission_ids WHERE date < date(?, '-7 days')", key.date);
    this.sql.run("INSERT INTO transmission_ids VALUES (?, ?, ?, ?)", key.date, key.signon, key.function, key.id);
  }
}
