import type { Sql } from "./sql.js";

/** Names one stored value and carries its type. Declare each beside the code that owns it. */
export interface Setting<Value> {
  readonly name: string;
  readonly type?: Value;
  /** It can be large, and would slow every garbage collection if it stayed in memory. */
  readonly uncached?: boolean;
}

/** Single values, as JSON. Never change one in place: `set` a new one. */
export class Settings {
  private readonly cached = new Map<string, unknown>();

  constructor(private readonly sql: Sql) {}

  get<Value>({ name, uncached }: Setting<Value>): Value | undefined {
    if (this.cached.has(name)) return this.cached.get(name) as Value | undefined;
    const found = this.sql.get<{ value: string }>("SELECT value FROM settings WHERE name = ?", name);
    const value = found && (JSON.parse(found.value) as Value);
    if (!uncached) this.cached.set(name, value);
    return value;
  }

  set<Value>({ name, uncached }: Setting<Value>, value: Value): void {
    this.sql.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, JSON.stringify(value));
    if (!uncached) this.cached.set(name, value);
  }

  forget(): void {
    this.cached.clear();
  }
}
