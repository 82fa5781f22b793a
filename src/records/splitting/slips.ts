export type SlipKind =
  | "byte-order-mark"
  | "utf-16"
  | "bare-cr"
  | "mixed-line-ends"
  | "empty-line"
  | "end-of-file-mark"
  | "padding"
  | "final-line-end"
  | "stripped-blanks"
  | "extra-blanks"
  | "accented-letter";

/** Something that transport did to a file, and that reading it undoes. */
export interface Slip {
  kind: SlipKind;
  record: number;
  column?: number;
  cause: string;
}

export type ReportSlip = (slip: Slip) => void;

/** Bytes that cannot be divided into the records that they should hold. */
export class FramingError extends Error {
  override readonly name: string = "FramingError";

  constructor(
    readonly reason: string,
    readonly record: number,
    /** Of the record's first byte in the file, counted from 0. */
    readonly offset: number,
    readonly column: number = 1,
  ) {
    super(`Record ${record}, column ${column} (the record starts at byte offset ${offset}): ${reason}`);
  }
}
