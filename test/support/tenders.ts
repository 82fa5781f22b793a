import { digits, header, record } from "./records.js";

export const TARGET = "99000A109";
export const CONTRA = "99000A992";

const BY_TYPE: Record<string, Record<number, string>> = {
  VH: {},
  PH: { 67: "P" },
  CH: { 118: " ".repeat(20), 138: "0000000000" },
  AH: { 95: "AGENT-PROTECT1", 109: "03092026" },
  WH: { 148: " " },
  TH: { 67: "P", 148: " " },
};

/** A valid RTP record for the test scenario's first offer, with `changes` written over it by position. */
export function tender(type = "VH", quantity = 100, changes: Record<number, string> = {}) {
  const offer = { 29: "52", 34: TARGET, 44: "001", 49: CONTRA };
  const amounts = { 68: digits(quantity, 9), 77: digits(0, 9), 86: digits(0, 9), 109: digits(0, 8) };
  const contact = { 118: "REORG DESK", 138: "2125550100", 148: "A" };
  return record(
    234,
    header("RTPDTL"),
    { 27: type, 59: "00002001", 67: "V" },
    offer,
    amounts,
    contact,
    BY_TYPE[type] ?? {},
    changes,
  );
}
