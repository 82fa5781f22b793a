import type { Sql } from "./sql.js";

/** Names one stored value and carries its type. Declare each beside the code that owns it. */
export interface Setting<Value> {
  readonly name: string;
  readonly type?: Value;
}

/** Single values, as JSON. Never change one in place: `set` a new one. */
export class Settings {
  private readonly cached = new Map<string, unknown>();

  constructor(private readonly sql: Sql) {}

  get<Value>({ name }: Setting<Value>): Value | undefined {
    if (!this.cached.has(name)) {
      const found = this.sql.get<{ value: string }>("SELECT value FROM settings WHERE name = ?", name);
      this.cached.set(name, found && JSON.parse(found.value));
    }
    return this.cached.get(name) as Value | undefined;
  }

  set<Value>({ name }: Setting<Value>, value: Value): void {
    this.sql.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, JSON.stringify(value));
    this.cached.set(name, value);
  }

  forget(): void {
    this.cached.clear();
  }
}
