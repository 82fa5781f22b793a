import type { Database } from "./database/driver.js";

/** Writes items to one table. It must not depend on what other writers have or have not written. */
export type Writer<Item> = (items: readonly Item[]) => void;

interface Write {
  writer: Writer<never>;
  item: unknown;
}

const MOST_WRITES_WAITING = 1000;

/**
 * Begins and ends transactions. In memory nothing outlives a crash, so the writes of small ones may wait and be made
 * together, which is several times quicker. No statement can tell, since `catchUp` comes before each.
 */
export class Transactions {
  /** "deferred" is a transaction that SQLite has not been told of yet. */
  private state: "none" | "deferred" | "open" = "none";
  private waiting: Write[] = [];
  /** How many of those that wait are committed. */
  private committed = 0;

  constructor(
    private readonly database: Database,
    private readonly inMemory: boolean,
  ) {}

  begin(): void {
    this.state = "deferred";
    if (!this.inMemory) this.catchUp();
  }

  /** The item may be written after the commit, so it must not change, and writing it must not be able to fail. */
  later<Item>(writer: Writer<Item>, item: Item): void {
    if (this.state === "deferred") this.waiting.push({ writer, item });
    else writer([item]);
  }

  commit(): void {
    if (this.state === "open") this.database.exec("COMMIT");
    this.state = "none";
    this.committed = this.waiting.length;
    if (this.committed >= MOST_WRITES_WAITING) this.catchUp();
  }

  rollback(): void {
    this.state = "none";
    this.waiting.length = this.committed;
    // SQLite has already rolled back after some failures, such as a full disk.
    if (this.database.isTransaction) this.database.exec("ROLLBACK");
  }

  /** Makes the writes that wait. From then on the present transaction, if there is one, writes at once. */
  catchUp(): void {
    const { state, waiting, committed } = this;
    if (state === "open" || (state === "none" && committed === 0)) return;
    this.waiting = [];
    this.committed = 0;
    if (committed > 0) {
      this.open(waiting.slice(0, committed));
      this.database.exec("COMMIT");
      this.state = state;
    }
    if (state === "deferred") this.open(waiting.slice(committed));
  }

  private open(writes: readonly Write[]): void {
    this.database.exec("BEGIN");
    this.state = "open";
    const itemsByWriter = new Map<Writer<never>, unknown[]>();
    for (const { writer, item } of writes) {
      const items = itemsByWriter.get(writer);
      if (items) items.push(item);
      else itemsByWriter.set(writer, [item]);
    }
    for (const [writer, items] of itemsByWriter) writer(items as never[]);
  }
}
