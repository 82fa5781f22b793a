import type { Blobs } from "./blobs.js";
import type { JournalEntry, JournalFilter } from "./journal-entry.js";
import type { Sql } from "./sql.js";

export interface EntryBlobs {
  request: number | null;
  reply: number | null;
  /** Every error, a line of JSON each, when the entry itself cannot hold them all. */
  errors: number | null;
}

export interface JournalLimits {
  journalEntries: number;
  journalBytes: number;
}

const DEFAULT_PAGE = 1000;
const BLOB_COLUMNS = "request_blob AS request, reply_blob AS reply, errors_blob AS errors";
const FILTERED = `SELECT id, entry FROM journal WHERE id > ? AND id < ?
  AND door = coalesce(?, door) AND kind = coalesce(?, kind) AND outcome = coalesce(?, outcome)
  AND signon IS coalesce(?, signon) AND function IS coalesce(?, function)`;

function entryOf({ id, entry }: { id: number; entry: string }): JournalEntry {
  return { id, ...(JSON.parse(entry) as Omit<JournalEntry, "id">) };
}

export class JournalTable {
  constructor(
    private readonly sql: Sql,
    private readonly blobs: Blobs,
  ) {}

  /** Adds an entry and drops the oldest that no longer fit the limits. The newest always stays. */
  add(entry: Omit<JournalEntry, "id">, blobs: EntryBlobs, blobBytes: number, limits: JournalLimits): number {
    const json = JSON.stringify(entry);
    const newest = "SELECT bytes_after AS total FROM journal ORDER BY id DESC LIMIT 1";
    const before = this.sql.get<{ total: number }>(newest)?.total ?? 0;
    const after = before + json.length + blobBytes;
    const id = this.sql.run(
      "INSERT INTO journal VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
      ...[entry.door, entry.kind, entry.signon, entry.function, entry.outcome],
      ...[before, after, blobs.request, blobs.reply, blobs.errors, json],
    );
    this.dropOldest(id, after, limits);
    return id;
  }

  list(filter: JournalFilter): JournalEntry[] {
    const { after = 0, before = Number.MAX_SAFE_INTEGER, last, limit = DEFAULT_PAGE } = filter;
    const wanted = [filter.door, filter.kind, filter.outcome, filter.signon, filter.function].map((is) => is ?? null);
    const sql = `${FILTERED} ORDER BY id ${last === undefined ? "ASC" : "DESC"} LIMIT ?`;
    const entries = this.sql
      .all<{ id: number; entry: string }>(sql, after, before, ...wanted, last ?? limit)
      .map(entryOf);
    return last === undefined ? entries : entries.reverse();
  }

  find(id: number): { entry: JournalEntry; blobs: EntryBlobs } | undefined {
    const sql = `SELECT id, entry, ${BLOB_COLUMNS} FROM journal WHERE id = ?`;
    const row = this.sql.get<EntryBlobs & { id: number; entry: string }>(sql, id);
    return row && { entry: entryOf(row), blobs: row };
  }

  private dropOldest(newestId: number, total: number, { journalEntries, journalBytes }: JournalLimits): void {
    const sql = `SELECT id, bytes_before AS before, ${BLOB_COLUMNS} FROM journal ORDER BY id LIMIT 1`;
    for (;;) {
      const oldest = this.sql.get<EntryBlobs & { id: number; before: number }>(sql);
      if (!oldest || oldest.id === newestId) return;
      if (newestId - oldest.id < journalEntries && total - oldest.before <= journalBytes) return;
      this.sql.run("DELETE FROM journal WHERE id = ?", oldest.id);
      for (const blob of [oldest.request, oldest.reply, oldest.errors]) if (blob !== null) this.blobs.release(blob);
    }
  }
}
