import { header, record } from "./records.js";

/** A POR record of paying agent 2002, confirmed on the test day, with `changes` written over it by position. */
export function confirmation(reportDate = "20260309", aggregate = "ME", changes: Record<number, string> = {}) {
  const fields = { 27: reportDate, 35: "00002002", 43: "20260310", 51: "PAYMENTS DESK", 71: aggregate };
  return record(73, header("PORCNF", "00002002"), fields, changes);
}

/** A row of `mmiBalances`. */
export function balance(date = "2026-03-09", aggregate = "ME", payingAgent = "00002002") {
  return { payingAgent, date, aggregate };
}
