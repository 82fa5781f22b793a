import { resolve } from "node:path";
import { Blobs } from "./blobs.js";
import { BOOK_KEYS, type Books } from "./books.js";
import { Collection } from "./collection.js";
import { COLLECTION_NAMES, COLLECTIONS, type CollectionName, type Row } from "./collections/index.js";
import { closeFile, closeMemory } from "./database/close-database.js";
import type { Database } from "./database/driver.js";
import { imageOf, insertImage } from "./database/image.js";
import { DATABASE_FILE, openDatabase } from "./database/open-database.js";
import { emptyLogIfLarge } from "./database/write-log.js";
import { Settings } from "./settings.js";
import { Sql } from "./sql.js";
import { StateHistory } from "./state-history.js";
import { AgendaTable } from "./tables/agenda-table.js";
import { JournalTable } from "./tables/journal-table.js";
import { MailboxTable } from "./tables/mailbox-table.js";
import { PostingTable } from "./tables/posting-table.js";
import { ReplyTable } from "./tables/reply-table.js";
import { TransmissionIds } from "./tables/transmission-ids.js";
import { Transactions } from "./transactions.js";

export type State = { readonly [Name in CollectionName]: Collection<Row<Name>> };

/** Everything that a host keeps, in memory or in a data folder. All writes happen between `begin` and `commit`. */
export class Store {
  /** For the table classes of this folder. */
  readonly sql: Sql;
  readonly state: State;
  readonly books: Books;
  readonly agenda: AgendaTable;
  readonly postings: PostingTable;
  readonly settings: Settings;
  readonly history: StateHistory;
  readonly blobs: Blobs;
  readonly replies: ReplyTable;
  readonly transmissionIds: TransmissionIds;
  readonly journal: JournalTable;
  readonly mailbox: MailboxTable;
  private readonly file: string | undefined;
  private readonly database: Database;
  private readonly transactions: Transactions;
  private readonly collections: Collection<object>[] = [];

  constructor(readonly folder?: string) {
    this.file = folder === undefined ? undefined : resolve(folder, DATABASE_FILE);
    this.database = openDatabase(folder);
    this.transactions = new Transactions(this.database, folder === undefined);
    this.sql = new Sql(this.database, this.transactions);
    this.settings = new Settings(this.sql);
    this.history = new StateHistory(this.sql, this.settings);
    const open = (name: string, key: readonly string[]): [string, Collection<object>] => {
      const collection = new Collection<object>(this.sql, this.history, name, key);
      this.collections.push(collection);
      return [name, collection];
    };
    this.state = Object.fromEntries(COLLECTION_NAMES.map((name) => open(name, COLLECTIONS[name].key))) as State;
    this.books = Object.fromEntries(Object.entries(BOOK_KEYS).map(([name, key]) => open(name, key))) as Books;
    this.agenda = new AgendaTable(this.sql);
    this.postings = new PostingTable(this.sql);
    this.blobs = new Blobs(this.sql);
    this.replies = new ReplyTable(this.sql, this.blobs);
    this.transmissionIds = new TransmissionIds(this.sql);
    this.journal = new JournalTable(this.sql, this.blobs);
    this.mailbox = new MailboxTable(this.sql);
  }

  begin(): void {
    if (this.file) emptyLogIfLarge(this.database, this.file);
    this.transactions.begin();
  }

  commit(): void {
    this.flush();
    this.transactions.commit();
  }

  rollback(): void {
    this.forget();
    this.transactions.rollback();
  }

  /** Gives a function that undoes everything written from here on, inside the open transaction. */
  savepoint(): () => void {
    this.flush();
    this.sql.run("SAVEPOINT undo");
    return () => {
      this.forget();
      this.sql.run("ROLLBACK TO undo");
      // An outer savepoint has the same name, and this one would hide it.
      this.sql.run("RELEASE undo");
    };
  }

  wipe(): void {
    this.forget();
    for (const table of this.tables()) this.sql.run(`DELETE FROM ${table}`);
  }

  serialize(): Buffer {
    this.flush();
    return imageOf(this.database, this.tables());
  }

  /** Puts the rows of an image from `serialize` in place of the present ones. */
  restore(image: Buffer): void {
    this.wipe();
    insertImage(this.sql, image);
  }

  close(): void {
    if (!this.database.isOpen) return;
    if (this.folder === undefined) closeMemory(this.database, this.tables());
    else closeFile(this.database);
  }

  private tables(): string[] {
    const sql = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'";
    return this.sql.all<{ name: string }>(sql).map(({ name }) => name);
  }

  /** The state as it is now stays readable for every instant up to `at`, whatever is written later. */
  fixState(at: number | undefined): void {
    if (at === this.history.markedAt) return;
    this.flush();
    this.history.mark(at);
  }

  /** What `work` writes counts as having been there all along. */
  backdating(work: () => void): void {
    this.flush();
    this.history.unrecorded(() => {
      work();
      this.flush();
    });
  }

  /** Writes the rows that the collections have cached. */
  flush(): void {
    for (const collection of this.collections) collection.flush();
    this.postings.flush();
  }

  private forget(): void {
    for (const collection of this.collections) collection.forget();
    this.postings.forget();
    this.history.forget();
    this.settings.forget();
    this.journal.forget();
  }
}
