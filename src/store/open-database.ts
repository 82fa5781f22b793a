import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import { InputError, messageOf } from "../config/input-error.js";
import { migrate } from "./migrate.js";

export const DATABASE_FILE = "ccfsim.db";

export function openDatabase(folder: string | undefined): Database {
  if (folder === undefined) {
    const database = new Sqlite(":memory:");
    migrate(database, "Memory");
    return database;
  }
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = new Sqlite(join(folder, DATABASE_FILE), { timeout: 0 });
    // The lock is held until the process ends, however it ends, so it can never be stale.
    database.pragma("locking_mode = EXCLUSIVE");
    // Larger pages mean far fewer writes for a large file. It takes effect only in a new folder.
    database.pragma("page_size = 16384");
    database.pragma("journal_mode = WAL");
    // A client is told that its file arrived only when the file would survive a power cut.
    database.pragma("synchronous = FULL");
    database.pragma(`journal_size_limit = ${16 * 1024 * 1024}`);
    migrate(database, `The data folder ${folder}`);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    if (error instanceof Sqlite.SqliteError && error.code.startsWith("SQLITE_BUSY")) {
      throw new InputError(`The data folder ${folder} is in use by another host. Stop it, or choose another folder.`);
    }
    throw new InputError(`Cannot open the data folder ${folder}: ${messageOf(error)}`);
  }
}
