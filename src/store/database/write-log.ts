import { statSync } from "node:fs";
import type { Database } from "./driver.js";

const MOST_LOG_BYTES = 16 * 1024 * 1024;

/**
 * SQLite copies its log into the database as part of a commit, which doubles the time for which a large commit stalls
 * the process. So that is turned off, and `emptyLogIfLarge` does it before the next transaction.
 */
export function keepLogAfterCommits(database: Database): void {
  database.exec("PRAGMA wal_autocheckpoint = 0");
  // The first write after a copy cuts the file back to this size.
  database.exec(`PRAGMA journal_size_limit = ${MOST_LOG_BYTES}`);
}

export function emptyLogIfLarge(database: Database, file: string): void {
  try {
    if (statSync(`${file}-wal`).size > MOST_LOG_BYTES) database.exec("PRAGMA wal_checkpoint(PASSIVE)");
  } catch {
    // On a full disk the log stays as it is, which loses nothing.
  }
}
