import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { InputError, messageOf } from "../config/input-error.js";
import { connect, type Database } from "./driver.js";
import { migrate } from "./migrate.js";
import { resultKindOf, SQLITE } from "./result-codes.js";

export const DATABASE_FILE = "ccfsim.db";

export function openDatabase(folder: string | undefined): Database {
  if (folder === undefined) {
    const database = connect(":memory:");
    migrate(database, "Memory");
    return database;
  }
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = connect(resolve(folder, DATABASE_FILE));
    // The lock is held until the process ends, however it ends, so it can never be stale.
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    // Larger pages mean far fewer writes for a large file. It takes effect only in a new folder.
    database.exec("PRAGMA page_size = 16384");
    database.exec("PRAGMA journal_mode = WAL");
    // A client is told that its file arrived only when the file would survive a power cut.
    database.exec("PRAGMA synchronous = FULL");
    database.exec(`PRAGMA journal_size_limit = ${16 * 1024 * 1024}`);
    migrate(database, `The data folder ${folder}`);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    if (resultKindOf(error) === SQLITE.busy) {
      throw new InputError(`The data folder ${folder} is in use by another host. Stop it, or choose another folder.`);
    }
    throw new InputError(`Cannot open the data folder ${folder}: ${messageOf(error)}`);
  }
}
