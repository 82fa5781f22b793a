import { resultCodeOf, SQLITE } from "./result-codes.js";

const NO_ROOM_FOR_FILE = /^(ENOSPC|EDQUOT|EFBIG)$/;
// SQLite reports a file-size limit or a quota as an I/O error, and only a full file system as full.
const NO_ROOM_FOR_DATABASE: readonly unknown[] = [
  SQLITE.full,
  SQLITE.writeFailed,
  SQLITE.syncFailed,
  SQLITE.truncateFailed,
];

/** The disk would not take a write. It is no mistake of the client's, and the same request can succeed later. */
export class StorageFailure extends Error {
  override readonly name: string = "StorageFailure";

  constructor(cause: Error) {
    super(`The host cannot write to its disk, which may be full (${cause.message}). Nothing was applied.`, { cause });
  }
}

/** A failed write as a `StorageFailure`, and any other error as it is. */
export function explainFailedWrite(error: unknown): unknown {
  if (!(error instanceof Error && "code" in error)) return error;
  const noRoom = NO_ROOM_FOR_FILE.test(String(error.code)) || NO_ROOM_FOR_DATABASE.includes(resultCodeOf(error));
  return noRoom ? new StorageFailure(error) : error;
}
