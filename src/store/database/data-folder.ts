import { accessSync, chmodSync, constants, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { InputError, messageOf } from "../../config/input-error.js";
import { type Database, readPragma } from "./driver.js";
import { resultKindOf, SQLITE } from "./result-codes.js";
import { explainFailedWrite, StorageFailure } from "./storage-failure.js";

// The database holds the signons' passwords. SQLite gives a new log the mode of its database.
const OWNER_ONLY = 0o600;
const SUFFIXES = ["", "-wal", "-shm"];
const NOT_ALLOWED = /^(EACCES|EPERM|EROFS)$/;

/** Makes the folder and an empty database file if they are missing, and throws if the host could not write there. */
export function prepareFolder(folder: string, file: string): void {
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);
  // Never open a file that is there: closing it would release the lock of another host in this process.
  if (!existsSync(file)) writeFileSync(file, "", { flag: "a", mode: OWNER_ONLY });
  for (const path of SUFFIXES.map((suffix) => file + suffix).filter(existsSync)) {
    accessSync(path, constants.R_OK | constants.W_OK);
    try {
      chmodSync(path, OWNER_ONLY);
    } catch {
      // The file is another user's, who has shared it, or the file system has no modes.
    }
  }
}

/** Reads every page, since SQLite would otherwise find the damage only when a request came upon it. */
export function refuseIfDamaged(database: Database, folder: string): void {
  const finding = String(readPragma(database, "quick_check"));
  // The findings come a line each, under a heading in asterisks.
  const [first = finding] = finding.split("\n").filter((line) => !line.startsWith("***"));
  if (first !== "ok") throw damaged(folder, first);
}

/** Why a folder did not open, and what to do about it. */
export function explainFailedOpen(error: unknown, folder: string): InputError {
  if (error instanceof InputError) return error;
  const [kind, cause] = [resultKindOf(error), messageOf(error)];
  if (kind === SQLITE.busy) {
    return new InputError(`The data folder ${folder} is in use by another host. Stop it, or choose another folder.`);
  }
  if (kind === SQLITE.corrupt || kind === SQLITE.notADatabase) return damaged(folder, cause);
  if (kind === SQLITE.readOnly || NOT_ALLOWED.test(String((error as NodeJS.ErrnoException).code))) {
    return new InputError(
      `The data folder ${folder} is read-only for this user (${cause}). Make it and its files writable, or choose another folder.`,
    );
  }
  if (explainFailedWrite(error) instanceof StorageFailure) {
    return new InputError(
      `The disk of the data folder ${folder} may be full (${cause}). Make room, or choose another folder.`,
    );
  }
  return new InputError(`Cannot open the data folder ${folder}: ${cause}`);
}

function damaged(folder: string, cause: string): InputError {
  return new InputError(
    `The database in the data folder ${folder} is damaged (${cause}). Restore the folder from a copy, or move it away to start afresh.`,
  );
}
