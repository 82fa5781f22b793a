import { Refusal } from "../formats/transmissions/refusal.js";
import type { Upload, UploadRecord } from "../formats/transmissions/upload.js";
import type { Warnings } from "../formats/transmissions/warnings.js";
import { FramingError, type Slip } from "../records/splitting/slips.js";
import { pauseAt } from "./pace.js";

/** What a first reading of the whole file shows, before any record is edited. */
export interface Survey {
  /** The last record, if it is a trailer. */
  trailer: UploadRecord | undefined;
}

export async function survey(upload: Upload, strict: boolean, warnings: Warnings): Promise<Survey | Refusal> {
  const misframed = upload.misframed();
  if (misframed) return misframed;
  let firstSlip: Slip | undefined;
  let last: UploadRecord | undefined;
  const report = (slip: Slip): void => {
    firstSlip ??= slip;
    if (!strict) warnings.add(slip.cause, slip.record, slip.column);
  };
  try {
    for (last of upload.records(report)) {
      if (strict && firstSlip) break;
      const pause = pauseAt(last.number);
      if (pause) await pause;
    }
  } catch (error) {
    if (!(error instanceof FramingError)) throw error;
    return Refusal.at("112", error.message, error.record, error.column);
  }
  if (strict && firstSlip) {
    const hidesPassword = firstSlip.kind === "byte-order-mark" || firstSlip.kind === "utf-16";
    const detail = `${firstSlip.cause} A strict host does not repair that.`;
    return Refusal.at(hidesPassword ? "230" : "112", detail, firstSlip.record, firstSlip.column);
  }
  return { trailer: last?.kind === "trailer" ? last : undefined };
}
