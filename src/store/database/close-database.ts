// The packaged driver cannot finalize a statement, and a connection that has prepared one lives on after `close` until
// garbage is collected. So what it holds is given up first.
import { type Database, isPackagedDriver } from "./driver.js";

// Leaving WAL mode moves the log into the database file and allows the lock to go, which it does at the next read.
const RELEASE_FILE = "PRAGMA journal_mode = DELETE; PRAGMA locking_mode = NORMAL; SELECT 1 FROM sqlite_schema LIMIT 1";

// More than a closed connection keeps, so that at most a hundred or so wait to be collected.
const BALLAST_BYTES = 512 * 1024;

export function closeFile(database: Database): void {
  closeAfter(database, RELEASE_FILE);
}

export function closeMemory(database: Database, tables: readonly string[]): void {
  closeAfter(database, `${tables.map((table) => `DELETE FROM ${table};`).join("")} VACUUM`);
  // V8 cannot see the driver's memory, so it would be in no hurry. It does count these bytes, which are never touched.
  if (isPackagedDriver()) Object.assign(database, { ballast: Buffer.allocUnsafeSlow(BALLAST_BYTES) });
}

function closeAfter(database: Database, release: string): void {
  try {
    if (database.isTransaction) database.exec("ROLLBACK");
    if (isPackagedDriver()) database.exec(release);
  } catch {
    // On a full disk the log stays beside the database, and the next start reads it.
  }
  database.close();
}
