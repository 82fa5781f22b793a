import { header, record } from "./records.js";
import { TARGET } from "./tenders.js";

/** An AMO record of participant 2001, with `changes` written over it by position. */
export function inquiry(asOf = "20260309", cusip = TARGET, changes: Record<number, string> = {}) {
  return record(100, header("AIMCBI"), { 27: `00${cusip}0`, 39: asOf }, changes);
}
