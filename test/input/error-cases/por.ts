import { balance, confirmation } from "../../support/balances.js";
import { SCENARIO } from "../../support/host.js";
import type { ErrorTable } from "./case.js";

const BLANK = " ".repeat(8);
const ZEROS = "0".repeat(8);
const changed = (changes: Record<number, string>) => confirmation("20260306", "ME", changes);

export const por: ErrorTable = {
  function: "POR5",
  recordLength: 73,
  pairsInGuide: 18,
  login: { signon: "2002", password: "BIRCH1" },
  scenario: {
    ...SCENARIO,
    participants: [...SCENARIO.participants, { id: "00002004", payingAgent: true }],
    signons: [{ id: "00002002", password: "BIRCH1", actsFor: ["00002001"] }],
    mmiBalances: [balance("2026-03-06"), balance("2026-03-09"), balance("2026-03-06", "CD", "00002004")],
  },
  cases: [
    ["BABA9AAF", confirmation("2026-3-6")],
    ["BABA9AAJ", confirmation("20261301")],
    ["BABA9AAJ", confirmation("20260229")],
    ["BABA9ABB", confirmation("20260305")],
    ["BABA9ABB", confirmation("20260305", "ALL")],
    ["BABA9ABB", confirmation("20260306", "MU")],
    ["BABA9ABB", confirmation("20260306", "CD")],
    ["BABA9ABD", confirmation(BLANK)],
    ["BABA9ABD", confirmation(ZEROS)],
    ["BABA9ABL", confirmation("20260311")],
    ["BABARAAA", changed({ 43: "20260305" })],
    ["BABARAAB", confirmation("20260309")],
    ["BABB9AAF", changed({ 43: "03/10/26" })],
    ["BABB9AAJ", changed({ 43: "20260431" })],
    ["BABB9ABD", changed({ 43: BLANK })],
    ["BABB9ABD", changed({ 43: ZEROS })],
    ["BABB9ABL", changed({ 43: "20260311" })],
    ["CAAK9AAA", changed({ 35: "00002001" })],
    ["CAAK9AAA", changed({ 35: "00002004" })],
    ["CAAK9AAF", changed({ 35: "2002    " })],
    ["CAAK9AAT", changed({ 35: "00009999" })],
    ["CAAK9ABD", changed({ 35: BLANK })],
    ["CAAK9ABD", changed({ 35: ZEROS })],
    ["HAAJ9ABD", changed({ 51: " ".repeat(20) })],
    ["HAAK9AAA", changed({ 71: "XX" })],
    ["HAAK9AAA", changed({ 71: " ME" })],
    ["HAAK9ABD", changed({ 71: "   " })],
    ["AAAJ9AAE", changed({ 9: "02" })],
    ["AAAK9AAE", changed({ 11: "  " })],
  ],
};
