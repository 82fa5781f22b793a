import type { Blobs, StoredBytes } from "../blobs.js";
import type { JournalEntry, JournalFilter } from "../journal-entry.js";
import type { Sql, SqlValue } from "../sql.js";
import type { Writer } from "../transactions.js";

export interface EntryBlobs {
  request: StoredBytes | null;
  reply: StoredBytes | null;
  /** Every error, a line of JSON each, when the entry itself cannot hold them all. */
  errors: StoredBytes | null;
}

export interface JournalLimits {
  journalEntries: number;
  journalBytes: number;
}

interface Added {
  entry: JournalEntry;
  blobs: EntryBlobs;
  blobBytes: number;
  limits: JournalLimits;
}

const DEFAULT_PAGE = 1000;
const INSERT = "INSERT OR FAIL INTO journal";
const BLOB_COLUMNS = "request, reply, errors_blob AS errors";
const FILTERED = `SELECT id, entry FROM journal WHERE id > ? AND id < ?
  AND door = coalesce(?, door) AND kind = coalesce(?, kind) AND outcome = coalesce(?, outcome)
  AND signon IS coalesce(?, signon) AND function IS coalesce(?, function)`;

function entryOf({ id, entry }: { id: number; entry: string }): JournalEntry {
  return { id, ...(JSON.parse(entry) as Omit<JournalEntry, "id">) };
}

/** Sizes are running totals over all entries ever added, so that any stretch's size is a subtraction. */
interface Extent {
  oldestId: number;
  bytesBefore: number;
  bytesAfter: number;
}

// At its limit the journal drops a hundredth more than it must, which saves dropping on every entry.
const SHARE_KEPT = 0.99;

export class JournalTable {
  private extent: Extent | undefined;
  private lastId: number | undefined;

  constructor(
    private readonly sql: Sql,
    private readonly blobs: Blobs,
  ) {}

  /** For the entry that is added next. */
  nextId(): number {
    this.lastId ??= this.sql.get<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'journal'")?.seq ?? 0;
    return ++this.lastId;
  }

  /** Adds an entry and drops the oldest that no longer fit the limits. The newest always stays. */
  add(added: Added): void {
    this.sql.later(this.write, added);
  }

  /** After a rollback or a restore. */
  forget(): void {
    this.extent = undefined;
    this.lastId = undefined;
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

  private readonly write: Writer<Added> = (added) => {
    const rows: SqlValue[][] = [];
    for (const { entry, blobs, blobBytes, limits } of added) {
      const { id, door, kind, signon, function: name, outcome } = entry;
      const json = JSON.stringify(entry);
      this.extent ??= this.readExtent();
      const { oldestId = id, bytesAfter: before = 0, bytesBefore = before } = this.extent ?? {};
      const after = before + json.length + blobBytes;
      rows.push([id, door, kind, signon, name, outcome, before, after, blobs.request, blobs.reply, blobs.errors, json]);
      this.extent = { oldestId, bytesBefore, bytesAfter: after };
      if (id - oldestId < limits.journalEntries && after - bytesBefore <= limits.journalBytes) continue;
      this.sql.insertRows(INSERT, rows.splice(0));
      this.dropOldest(id, after, limits);
    }
    this.sql.insertRows(INSERT, rows);
  };

  private readExtent(): Extent | undefined {
    return this.sql.get(`SELECT id AS oldestId, bytes_before AS bytesBefore,
      (SELECT bytes_after FROM journal ORDER BY id DESC LIMIT 1) AS bytesAfter FROM journal ORDER BY id LIMIT 1`);
  }

  private dropOldest(newestId: number, total: number, { journalEntries, journalBytes }: JournalLimits): void {
    const firstKept = "SELECT id FROM journal WHERE id > ? AND bytes_before >= ? ORDER BY id LIMIT 1";
    const [entries, bytes] = [Math.ceil(journalEntries * SHARE_KEPT), Math.ceil(journalBytes * SHARE_KEPT)];
    const keptFrom = this.sql.get<{ id: number }>(firstKept, newestId - entries, total - bytes)?.id ?? newestId;
    const withBlobs = `SELECT ${BLOB_COLUMNS} FROM journal WHERE id < ? AND 'integer' IN (typeof(request), typeof(reply), typeof(errors_blob))`;
    for (const { request, reply, errors } of this.sql.all<EntryBlobs>(withBlobs, keptFrom)) {
      for (const blob of [request, reply, errors]) if (typeof blob === "number") this.blobs.release(blob);
    }
    this.sql.run("DELETE FROM journal WHERE id < ?", keptFrom);
    this.extent = undefined;
  }
}
