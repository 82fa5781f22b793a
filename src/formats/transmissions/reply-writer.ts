import { Spool } from "../../records/bytes/spool.js";
import { descriptorWord, type FileForm, frameRecord, RDW_BYTES, VB_BLOCK_BYTES } from "../../records/framing.js";
import { ERROR_AREA_LENGTH, ERROR_SLOTS, type ErrorPair, errorArea } from "./error-area.js";

/** Builds a reply. Its first record is known last, so room is kept for it. */
export class ReplyWriter {
  readonly bytes = new Spool();
  /** The errors that stand in its areas, each as its field code and error code. */
  readonly errorCodes = new Set<string>();
  /** Where the last block starts, in `vb`. */
  private blockAt = 0;

  constructor(
    private readonly form: FileForm,
    /** The upload's padded record length. */
    private readonly width: number,
  ) {
    this.append("");
  }

  writeFirst(record: string): void {
    const start = this.form.framing === "vb" ? RDW_BYTES : 0;
    this.bytes.write(start, this.framed(record).subarray(start));
  }

  /** The record as it was sent, marked, with its error area after `length` characters. */
  addReject(record: string, length: number, errors: readonly ErrorPair[]): void {
    for (const { fieldCode, errorCode } of errors.slice(0, ERROR_SLOTS)) this.errorCodes.add(fieldCode + errorCode);
    this.append(`?${record.slice(1, length).padEnd(length - 1)}${errorArea(errors)}`);
  }

  private append(record: string): void {
    const { bytes } = this;
    const framed = this.framed(record);
    const blockLength = bytes.size - this.blockAt + framed.length - RDW_BYTES;
    if (this.form.framing === "vb" && bytes.size > 0 && blockLength <= VB_BLOCK_BYTES) {
      bytes.write(this.blockAt, descriptorWord(blockLength - RDW_BYTES));
      bytes.append(framed.subarray(RDW_BYTES));
    } else {
      this.blockAt = bytes.size;
      bytes.append(framed);
    }
  }

  private framed(record: string): Buffer {
    return frameRecord(record.padEnd(this.width + ERROR_AREA_LENGTH), this.form);
  }
}
