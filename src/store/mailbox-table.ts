import type { Sql } from "./sql.js";

/** An MMU error message goes out as it is, and an output record behind the standard prefix. */
export type MessageKind = "error" | "record";

/** The messages that MDLS delivers: one mailbox for each signon and Eastern date. */
export class MailboxTable {
  constructor(private readonly sql: Sql) {}

  append(signon: string, date: string, kind: MessageKind, text: string): void {
    const next = "SELECT coalesce(max(sequence), 0) + 1 FROM mailbox WHERE signon = ? AND date = ?";
    const sql = `INSERT INTO mailbox (signon, date, sequence, kind, text) VALUES (?, ?, (${next}), ?, ?)`;
    this.sql.run(sql, signon, date, signon, date, kind, text);
  }
}
