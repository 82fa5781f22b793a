import { Spool } from "../../records/bytes/spool.js";
import { type FileForm, frameRecord } from "../../records/framing.js";
import { ERROR_AREA_LENGTH, type ErrorPair, errorArea } from "./error-area.js";

/** Builds a reply. Its first record is known last, so room is kept for it. */
export class ReplyWriter {
  readonly bytes = new Spool();

  constructor(
    private readonly form: FileForm,
    /** The upload's padded record length. */
    private readonly width: number,
  ) {
    this.writeFirst("");
  }

  writeFirst(record: string): void {
    this.bytes.write(0, this.framed(record));
  }

  /** The record as it was sent, marked, with its error area after `length` characters. */
  addReject(record: string, length: number, errors: readonly ErrorPair[]): void {
    this.bytes.append(this.framed(`?${record.slice(1, length).padEnd(length - 1)}${errorArea(errors)}`));
  }

  private framed(record: string): Buffer {
    return frameRecord(record.padEnd(this.width + ERROR_AREA_LENGTH), this.form);
  }
}
