import { type Sql, type WholeText, wholeText } from "../sql.js";
import type { Writer } from "../transactions.js";

export interface Recovery {
  userNumber: string;
  block: string;
}

/** The last 06 of each MDH input function that has not been ended. */
export class RecoveryTable {
  constructor(private readonly sql: Sql) {}

  put(signon: string, userNumber: string, block: string): void {
    this.sql.later(this.write, [signon, userNumber, block]);
  }

  remove(signon: string, userNumber: string): void {
    this.sql.run("DELETE FROM mdh_recovery WHERE signon = ? AND user_number = ?", signon, userNumber);
  }

  of(signon: string): Recovery[] {
    const sql = `SELECT ${wholeText("user_number")} AS userNumber, ${wholeText("block")} AS block
      FROM mdh_recovery WHERE signon = ? ORDER BY user_number`;
    const rows = this.sql.all<Record<keyof Recovery, WholeText>>(sql, signon);
    return rows.map(({ userNumber, block }) => ({ userNumber: userNumber.toString(), block: block.toString() }));
  }

  private readonly write: Writer<string[]> = (rows) => {
    const latest = new Map(rows.map((row) => [`${row[0]} ${row[1]}`, row]));
    this.sql.insertRows("INSERT OR REPLACE INTO mdh_recovery", [...latest.values()]);
  };
}
