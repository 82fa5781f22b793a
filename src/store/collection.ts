import { KeyJoiner, type KeyPart, partsOf } from "./row-key.js";
import { pagedRows, pageOf } from "./row-pages.js";
import { type Sql, type WholeText, wholeText } from "./sql.js";
import type { StateHistory } from "./state-history.js";
import type { Writer } from "./transactions.js";

/** With no row, the key's is to be deleted. */
interface Keyed {
  key: string;
  row: object | undefined;
}

const MOST_ROWS_CACHED = 4096;
const MOST_ROWS_ADDED = 100;
const PAGE = pageOf("SELECT key, row FROM state WHERE collection = ? AND key > ? AND key < ? AND instr(row, ?)");
const HIGHEST_KEY = `SELECT ${wholeText("key")} AS key FROM state
  WHERE collection = ? AND state.key >= ? AND state.key < ? ORDER BY state.key DESC LIMIT 1`;
// Sorts after every character that a key can hold.
const AFTER_ALL = "\uffff";

/**
 * The rows of one collection, by key. A large file touches the same few rows again and again, so rows are cached and
 * written at commit. Never change a row in place: `put` a new one.
 */
export class Collection<Row extends object> {
  private readonly cached = new Map<string, Row | undefined>();
  private readonly unwritten = new Set<string>();
  private readonly highestKeys = new Map<string, string>();
  private readonly keys = new KeyJoiner();
  /** Waiting to be inserted together. */
  private added: Keyed[] = [];

  constructor(
    private readonly sql: Sql,
    private readonly history: StateHistory,
    private readonly name: string,
    private readonly keyNames: readonly string[],
  ) {}

  get(...keyParts: KeyPart[]): Row | undefined {
    const key = this.keys.join(keyParts);
    const cached = this.cached.get(key);
    if (cached || this.cached.has(key)) return cached;
    this.writeAdded();
    const found = this.sql.get<{ row: string }>(
      "SELECT row FROM state WHERE collection = ? AND key = ?",
      this.name,
      key,
    );
    const row = found && (JSON.parse(found.row) as Row);
    this.remember(key, row);
    return row;
  }

  put(row: Row): void {
    const key = this.keyOf(row);
    this.remember(key, row);
    this.unwritten.add(key);
    this.noteKey(key);
  }

  /** For one of very many rows with new keys, which are seldom read back: it bypasses the cache. */
  add(row: Row): void {
    const key = this.keyOf(row);
    if (this.cached.has(key)) this.put(row);
    else if (this.added.push({ key, row }) === MOST_ROWS_ADDED) this.writeAdded();
    this.noteKey(key);
  }

  remove(row: Row): void {
    const key = this.keyOf(row);
    this.remember(key, undefined);
    this.unwritten.add(key);
  }

  /** In key order, and only those whose key starts with the given parts. Read a page at a time. */
  rows(...keyParts: KeyPart[]): Generator<Row> {
    return this.search(keyParts.map((part) => `${part} `).join(""));
  }

  /** The rows whose key starts with `prefix`, and that have this value under this name, if one is given. */
  *search(prefix: string, having?: [name: keyof Row & string, value: string | boolean]): Generator<Row> {
    this.flush();
    // SQLite passes over the other rows far faster than they could be parsed.
    const text = having ? having.map((part) => JSON.stringify(part)).join(":") : "";
    yield* pagedRows<Row>(this.sql, PAGE, prefix, (after) => [this.name, after, prefix + AFTER_ALL, text]);
  }

  /** The last key that starts with `prefix`, or "" if there is none. */
  highestKey(prefix: string): string {
    let highest = this.highestKeys.get(prefix);
    if (highest === undefined) {
      this.flush();
      highest =
        this.sql.get<{ key: WholeText }>(HIGHEST_KEY, this.name, prefix, prefix + AFTER_ALL)?.key.toString() ?? "";
      this.highestKeys.set(prefix, highest);
    }
    return highest;
  }

  flush(): void {
    this.writeAdded();
    if (this.unwritten.size === 0) return;
    const changed: Keyed[] = [];
    for (const key of this.unwritten) changed.push({ key, row: this.cached.get(key) });
    this.store(changed);
    this.unwritten.clear();
  }

  /** After a rollback or a restore, when the cache no longer matches the database. */
  forget(): void {
    this.cached.clear();
    this.unwritten.clear();
    this.highestKeys.clear();
    this.added = [];
  }

  private keyOf(row: Row): string {
    return this.keys.join(partsOf(row, this.keyNames));
  }

  private noteKey(key: string): void {
    this.highestKeys.forEach((highest, prefix) => {
      if (key > highest && key.startsWith(prefix)) this.highestKeys.set(prefix, key);
    });
  }

  private writeAdded(): void {
    if (this.added.length > 0) this.store(this.added.splice(0));
  }

  private store(rows: Keyed[]): void {
    this.history.keep(this.name, rows);
    this.sql.later(this.write, rows);
  }

  private readonly write: Writer<Keyed[]> = (batches) => {
    const latest = new Map<string, object | undefined>();
    for (const batch of batches) for (const { key, row } of batch) latest.set(key, row);
    const rows: string[][] = [];
    for (const [key, row] of latest) {
      if (row) rows.push([this.name, key, JSON.stringify(row)]);
      else this.sql.run("DELETE FROM state WHERE collection = ? AND key = ?", this.name, key);
    }
    this.sql.insertRows("INSERT OR REPLACE INTO state", rows);
  };

  private remember(key: string, row: Row | undefined): void {
    if (this.cached.size >= MOST_ROWS_CACHED) {
      this.flush();
      this.cached.clear();
    }
    this.cached.set(key, row);
  }
}
