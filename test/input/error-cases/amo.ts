import { SCENARIO } from "../../support/host.js";
import { inquiry } from "../../support/inquiries.js";
import { TARGET } from "../../support/tenders.js";
import type { ErrorTable } from "./case.js";

const changed = (changes: Record<number, string>) => inquiry("20260309", TARGET, changes);

export const amo: ErrorTable = {
  function: "AMO5",
  recordLength: 100,
  pairsInGuide: 22,
  login: { signon: "2001", password: "ALDER1" },
  scenario: SCENARIO,
  cases: [
    ["AAAB9AAA", changed({ 3: "aimcbi", 39: "NOT READ" })],
    ["AAAB9AAN", changed({ 3: "PORCNF" })],
    ["AAAB9ABE", changed({ 3: "      " })],
    ["AAAH9AAL", inquiry(), { now: "2026-03-10T22:00:00" }],
    ["AAAI9AAA", changed({ 2: "X" })],
    ["AAAI9ABE", changed({ 2: " " })],
    ["BAAH9AAA", inquiry("20250229")],
    ["BAAH9AAE", inquiry("00000000")],
    ["BAAH9AAF", inquiry("03/09/26")],
    ["BAAH9ABE", inquiry("        ")],
    ["BAAH9ABL", inquiry("20260311")],
    ["BAAH9AEI", inquiry("20260310")],
    ["BAAH9AEI", inquiry("20260310"), { now: "2026-03-11T01:59:59Z" }],
    ["CAAY9AAA", changed({ 19: "2001    " })],
    ["CAAY9AAA", changed({ 19: "00002002" })],
    ["CAAY9AAT", changed({ 19: "00009999" })],
    ["CAAY9ABE", changed({ 19: "        " })],
    ["GAAA9AA1", inquiry("20260309", "99000A108")],
    ["GAAA9AAA", changed({ 27: `  ${TARGET} ` })],
    ["GAAA9AAA", inquiry("20260309", "99000a109")],
    ["GAAA9ABB", inquiry("20260309", "99000CBA2")],
    ["GAAA9ABE", changed({ 27: " ".repeat(12) })],
    ["GAAA9ABE", changed({ 27: "0".repeat(12) })],
  ],
};
