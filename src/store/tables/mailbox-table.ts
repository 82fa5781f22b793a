import { type Sql, wholeText } from "../sql.js";

/** An MMU error message goes out as it is, and an output record behind the standard prefix. */
export type MessageKind = "error" | "record";

export interface StoredMessage {
  sequence: number;
  kind: MessageKind;
  text: string;
  delivered: 0 | 1;
}

const ONE_MAILBOX = "signon = ? AND date = ?";
const MESSAGE = `sequence, kind, ${wholeText("text")} AS text, delivered`;

function withText<Message extends StoredMessage>(message: Message): Message {
  return { ...message, text: message.text.toString() };
}

/** The messages that MDLS delivers: one mailbox for each signon and Eastern date. */
export class MailboxTable {
  constructor(private readonly sql: Sql) {}

  append(signon: string, date: string, kind: MessageKind, text: string): void {
    const next = "SELECT coalesce(max(sequence), 0) + 1 FROM mailbox WHERE signon = ? AND date = ?";
    const sql = `INSERT INTO mailbox (signon, date, sequence, kind, text) VALUES (?, ?, (${next}), ?, ?)`;
    this.sql.run(sql, signon, date, signon, date, kind, text);
  }

  /** Zero for an empty mailbox. */
  lastSequence(signon: string, date: string): number {
    const sql = `SELECT max(sequence) AS last FROM mailbox WHERE ${ONE_MAILBOX}`;
    return this.sql.get<{ last: number | null }>(sql, signon, date)?.last ?? 0;
  }

  read(signon: string, date: string, from: number, most: number, undeliveredOnly: boolean): StoredMessage[] {
    const sql = `SELECT ${MESSAGE} FROM mailbox
      WHERE ${ONE_MAILBOX} AND sequence >= ? AND delivered <= ? ORDER BY sequence LIMIT ?`;
    return this.sql.all<StoredMessage>(sql, signon, date, from, undeliveredOnly ? 0 : 1, most).map(withText);
  }

  /** The messages of every day from `firstDay` on, oldest first. */
  list(signon: string, firstDay: string, offset: number, limit: number): (StoredMessage & { date: string })[] {
    const sql = `SELECT date, ${MESSAGE} FROM mailbox
      WHERE signon = ? AND date >= ? ORDER BY date, sequence LIMIT ? OFFSET ?`;
    return this.sql.all<StoredMessage & { date: string }>(sql, signon, firstDay, limit, offset).map(withText);
  }

  markDelivered(signon: string, date: string, from: number, to: number): void {
    const sql = `UPDATE mailbox SET delivered = 1 WHERE ${ONE_MAILBOX} AND sequence BETWEEN ? AND ?`;
    this.sql.run(sql, signon, date, from, to);
  }

  signonsWithMessages(date: string): string[] {
    const sql = "SELECT DISTINCT signon FROM mailbox WHERE date = ?";
    return this.sql.all<{ signon: string }>(sql, date).map(({ signon }) => signon);
  }

  /** Those whose mailbox of that day has a message or has been filled. */
  signonsInUse(date: string): string[] {
    const sql = "SELECT signon FROM mailbox WHERE date = ? UNION SELECT signon FROM mailbox_fills WHERE date = ?";
    return this.sql.all<{ signon: string }>(sql, date, date).map(({ signon }) => signon);
  }

  /** The output files whose records the mailbox has been given. */
  filledWith(signon: string, date: string): string[] {
    const sql = `SELECT function AS name FROM mailbox_fills WHERE ${ONE_MAILBOX}`;
    return this.sql.all<{ name: string }>(sql, signon, date).map(({ name }) => name);
  }

  /** Adds a day's records of these output files, in front of the messages that are there or behind them. */
  fill(
    signon: string,
    date: string,
    files: Iterable<string>,
    records: Iterable<string>,
    place: "first" | "last",
  ): void {
    for (const name of files) this.sql.run("INSERT INTO mailbox_fills VALUES (?, ?, ?)", signon, date, name);
    // Negative numbers keep the messages out of the way until it is known how far they must move.
    if (place === "first") this.sql.run(`UPDATE mailbox SET sequence = -sequence WHERE ${ONE_MAILBOX}`, signon, date);
    let last = place === "first" ? 0 : this.lastSequence(signon, date);
    for (const record of records) {
      this.sql.run("INSERT INTO mailbox VALUES (?, ?, ?, 'record', ?, 0)", signon, date, ++last, record);
    }
    this.sql.run(
      `UPDATE mailbox SET sequence = ? - sequence WHERE ${ONE_MAILBOX} AND sequence < 0`,
      last,
      signon,
      date,
    );
  }

  removeBefore(date: string): void {
    this.sql.run("DELETE FROM mailbox WHERE date < ?", date);
    this.sql.run("DELETE FROM mailbox_fills WHERE date < ?", date);
  }
}
