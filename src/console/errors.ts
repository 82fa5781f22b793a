import type { JournalError } from "../store/journal-entry.js";

export function codeOf({ fieldCode, errorCode }: Pick<JournalError, "fieldCode" | "errorCode">): string {
  return fieldCode ? `${fieldCode} ${errorCode}` : `CF2ERR ${errorCode}`;
}

/** AZZZ9ZZZ says only that another record of the transaction failed. */
export const isOwn = ({ errorCode }: JournalError): boolean => errorCode !== "9ZZZ";

/** The error to look at first. */
export const leadingError = (errors: readonly JournalError[]): JournalError | undefined =>
  errors.find(isOwn) ?? errors[0];

/** An error of the record as a whole has no bytes to mark. */
export const hasPlace = ({ field, length }: Partial<JournalError>): boolean => field !== "(record)" && Boolean(length);
