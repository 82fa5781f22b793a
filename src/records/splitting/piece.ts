import type { ReportSlip } from "./slips.js";

/** A record as one kind of framing cuts it from a file. */
export interface Piece {
  text: string;
  offset: number;
}

export interface Cursor {
  /** Of the record that is being read. */
  number: number;
  report: ReportSlip;
  /** The byte offset of the first record. */
  start: number;
  bytesIn(text: string): number;
}

export const DOS_END_OF_FILE = "\x1a";

export function reportEndOfFileMark({ number, report }: Cursor): void {
  report({ kind: "end-of-file-mark", record: number, cause: "The file ends with the DOS end-of-file byte 0x1A." });
}
