/** The result codes of SQLite that we tell apart. The low byte is the kind, and the rest says more. */
export const SQLITE = {
  busy: 5,
  readOnly: 8,
  corrupt: 11,
  full: 13,
  notADatabase: 26,
  writeFailed: 778,
  syncFailed: 1034,
  truncateFailed: 1546,
} as const;

// The packaged driver leaves the code out when `all` fails, and SQLite's words are all that there is to go by.
const CODE_OF_MESSAGE: Readonly<Record<string, number>> = {
  "database or disk is full": SQLITE.full,
  "disk I/O error": SQLITE.writeFailed,
};

export function resultCodeOf(error: unknown): number | undefined {
  const { errcode, message = "" } = (error ?? {}) as { errcode?: number; message?: string };
  return errcode ?? CODE_OF_MESSAGE[message];
}

export function resultKindOf(error: unknown): number {
  return (resultCodeOf(error) ?? 0) & 0xff;
}
