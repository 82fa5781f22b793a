import { InputError } from "../config/input-error.js";
import { type Database, readPragma } from "./database/driver.js";
import { hostTables } from "./migrations/001-host.js";
import { mailboxTables } from "./migrations/002-mailbox.js";
import { outputTables } from "./migrations/003-output.js";
import { ledgerTables } from "./migrations/004-ledger.js";
import { mailboxFillsByFile } from "./migrations/004-mailbox.js";
import { sftpTables } from "./migrations/004-sftp.js";

/** Step n takes a data folder from schema version n - 1 to n. A released step is never edited. */
export const MIGRATIONS: readonly string[] = [
  hostTables,
  mailboxTables,
  outputTables,
  ledgerTables + sftpTables + mailboxFillsByFile,
];

export function migrate(database: Database, place: string, steps: readonly string[] = MIGRATIONS): void {
  const version = Number(readPragma(database, "user_version"));
  if (version > steps.length) {
    throw new InputError(
      `${place} has schema version ${version}, and this ccfsim reads up to ${steps.length}. Upgrade ccfsim to open it.`,
    );
  }
  database.exec("BEGIN EXCLUSIVE");
  try {
    for (const step of steps.slice(version)) database.exec(step);
    database.exec(`PRAGMA user_version = ${steps.length}`);
    database.exec("COMMIT");
  } catch (error) {
    if (database.isTransaction) database.exec("ROLLBACK");
    throw error;
  }
}
