import { type Sql, type WholeText, wholeText } from "./sql.js";
import type { StateHistory } from "./state-history.js";

export type KeyPart = string | number;

const MOST_ROWS_CACHED = 4096;
const PAGE_ROWS = 2000;
const ROWS_PER_INSERT = 100;
const INSERT_ONE = "INSERT OR REPLACE INTO state VALUES (?, ?, ?)";
// OR FAIL spares SQLite a journal for each statement; a failure rolls the whole transaction back anyway.
const INSERT_MANY = `INSERT OR FAIL INTO state SELECT ?, * FROM (VALUES ${Array(ROWS_PER_INSERT).fill("(?, ?)")})`;
const PAGE = `SELECT ${wholeText("key")} AS key, row FROM state
  WHERE collection = ? AND state.key > ? AND state.key < ? AND instr(row, ?) ORDER BY state.key LIMIT ${PAGE_ROWS}`;
const HIGHEST_KEY = `SELECT ${wholeText("key")} AS key FROM state
  WHERE collection = ? AND state.key >= ? AND state.key < ? ORDER BY state.key DESC LIMIT 1`;
// Sorts after every character that a key can hold.
const AFTER_ALL = "\uffff";

export function keyOf(row: object, keyNames: readonly string[]): string {
  return joined(keyNames.map((name) => (row as Record<string, KeyPart>)[name]));
}

// Several times faster than `join`, for keys that are made for every record of a file.
function joined(parts: readonly (KeyPart | undefined)[]): string {
  let key = `${parts[0]}`;
  for (let i = 1; i < parts.length; i++) key += ` ${parts[i]}`;
  return key;
}

/**
 * The rows of one collection, by key. A large file touches the same few rows again and again, so rows are cached and
 * written at commit. Never change a row in place: `put` a new one.
 */
export class Collection<Row extends object> {
  private readonly cached = new Map<string, Row | undefined>();
  private readonly unwritten = new Set<string>();
  private readonly highestKeys = new Map<string, string>();
  /** Keys and rows in turn, waiting to be inserted together. */
  private added: string[] = [];

  constructor(
    private readonly sql: Sql,
    private readonly history: StateHistory,
    private readonly name: string,
    private readonly keyNames: readonly string[],
  ) {}

  get(...keyParts: KeyPart[]): Row | undefined {
    const key = joined(keyParts);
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
    const key = keyOf(row, this.keyNames);
    this.remember(key, row);
    this.unwritten.add(key);
    this.noteKey(key);
  }

  /** For one of very many rows with new keys, which are seldom read back: it bypasses the cache. */
  add(row: Row): void {
    const key = keyOf(row, this.keyNames);
    if (this.cached.has(key)) this.put(row);
    else if (this.added.push(key, JSON.stringify(row)) === 2 * ROWS_PER_INSERT) this.writeAdded();
    this.noteKey(key);
  }

  remove(row: Row): void {
    const key = keyOf(row, this.keyNames);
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
    for (let after = prefix; ; ) {
      const page = this.sql.all<{ key: WholeText; row: string }>(PAGE, this.name, after, prefix + AFTER_ALL, text);
      for (const { key, row } of page) {
        after = key.toString();
        yield JSON.parse(row) as Row;
      }
      if (page.length < PAGE_ROWS) return;
    }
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
    this.history.keep(this.name, this.unwritten);
    for (const key of this.unwritten) {
      const row = this.cached.get(key);
      if (row) this.sql.run(INSERT_ONE, this.name, key, JSON.stringify(row));
      else this.sql.run("DELETE FROM state WHERE collection = ? AND key = ?", this.name, key);
    }
    this.unwritten.clear();
  }

  /** After a rollback or a restore, when the cache no longer matches the database. */
  forget(): void {
    this.cached.clear();
    this.unwritten.clear();
    this.highestKeys.clear();
    this.added = [];
  }

  private noteKey(key: string): void {
    this.highestKeys.forEach((highest, prefix) => {
      if (key > highest && key.startsWith(prefix)) this.highestKeys.set(prefix, key);
    });
  }

  private writeAdded(): void {
    const { added, name } = this;
    if (added.length === 0) return;
    this.added = [];
    this.history.keep(
      name,
      added.filter((_, i) => i % 2 === 0),
    );
    if (added.length === 2 * ROWS_PER_INSERT) this.sql.run(INSERT_MANY, name, ...added);
    else for (let i = 0; i < added.length; i += 2) this.sql.run(INSERT_ONE, name, ...added.slice(i, i + 2));
  }

  private remember(key: string, row: Row | undefined): void {
    if (this.cached.size >= MOST_ROWS_CACHED) {
      this.flush();
      this.cached.clear();
    }
    this.cached.set(key, row);
  }
}
