import { resolve } from "node:path";
import { migrate } from "../migrate.js";
import { explainFailedOpen, prepareFolder, refuseIfDamaged } from "./data-folder.js";
import { connect, type Database } from "./driver.js";
import { keepLogAfterCommits } from "./write-log.js";

export const DATABASE_FILE = "ccfsim.db";

export function openDatabase(folder: string | undefined): Database {
  if (folder === undefined) {
    const database = connect(":memory:");
    migrate(database, "Memory");
    return database;
  }
  let database: Database | undefined;
  try {
    // SQLite would read a relative path that starts with "file:" as a URI.
    const file = resolve(folder, DATABASE_FILE);
    prepareFolder(folder, file);
    database = connect(file);
    // The lock is held until the process ends, however it ends, so it can never be stale.
    database.exec("PRAGMA locking_mode = EXCLUSIVE");
    // Larger pages mean far fewer writes for a large file. It takes effect only in a new folder.
    database.exec("PRAGMA page_size = 16384");
    refuseIfDamaged(database, folder);
    database.exec("PRAGMA journal_mode = WAL");
    // A client is told that its file arrived only when the file would survive a power cut.
    database.exec("PRAGMA synchronous = FULL");
    // On macOS a plain fsync leaves the bytes in the drive's cache.
    database.exec("PRAGMA fullfsync = ON");
    keepLogAfterCommits(database);
    migrate(database, `The data folder ${folder}`);
    return database;
  } catch (error) {
    database?.close();
    throw explainFailedOpen(error, folder);
  }
}
