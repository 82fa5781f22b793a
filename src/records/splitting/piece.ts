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

/** What fills out the last block of a tape or a transfer: zero bytes, or DOS end-of-file bytes. */
export function isPadding(text: string): boolean {
  return text !== "" && paddingStart(text) === 0;
}

export function paddingStart(text: string): number {
  let at = text.length;
  while (text[at - 1] === "\0" || text[at - 1] === DOS_END_OF_FILE) at--;
  return at;
}

export function reportPadding(padding: string, { number: record, report }: Pick<Cursor, "number" | "report">): void {
  if (padding === DOS_END_OF_FILE)
    report({ kind: "end-of-file-mark", record, cause: "The file ends with the DOS end-of-file byte 0x1A." });
  else report({ kind: "padding", record, cause: "Padding follows the last record, as if to fill a block." });
}
