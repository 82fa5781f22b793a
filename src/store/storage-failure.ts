// SQLite reports a file-size limit or a quota as an I/O error, and only a full file system as full.
const NO_ROOM = /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_(WRITE|FSYNC|TRUNCATE))$/;

/** The disk would not take a write. It is no mistake of the client's, and the same request can succeed later. */
export class StorageFailure extends Error {
  override readonly name: string = "StorageFailure";

  constructor(cause: Error) {
    super(`The host cannot write to its disk, which may be full (${cause.message}). Nothing was applied.`, { cause });
  }
}

/** A failed write as a `StorageFailure`, and any other error as it is. */
export function explainFailedWrite(error: unknown): unknown {
  return error instanceof Error && "code" in error && NO_ROOM.test(String(error.code))
    ? new StorageFailure(error)
    : error;
}
