// MMU records by the positions of guide 11.9, section 3. Each takes `changes` to write over it by position.
import { SCENARIO } from "./host.js";
import { at, digits, header, record } from "./records.js";

type Changes = Record<number, string>;

export const BA = "99000CBA2";

/** A row of `acceptances`. Its CUSIP must be in `securities` too. */
export const ACCEPTANCE = {
  cusip: BA,
  issuingAgent: "00002002",
  faceValue: "1000000.00",
  settlementDate: "2026-03-05",
};

export const ACCEPTANCE_SCENARIO = {
  ...SCENARIO,
  securities: [...SCENARIO.securities, { cusip: BA }],
  acceptances: [ACCEPTANCE],
};

const segment = (...parts: Changes[]) => record(895, header("MMIBAU", "00002002"), ...parts);

export const dollars = (amount: number) => digits(Math.round(amount * 100), 13);

export function hdr(drafts = 1, changes: Changes = {}) {
  return segment({ 27: "HDR", 30: `00${BA}0`, 42: "00002002", 52: "3", 53: digits(drafts, 3) }, changes);
}

export function eot(changes: Changes = {}) {
  return segment({ 27: "EOT", 30: `00${BA}0`, 42: "00002002" }, changes);
}

/** An export draft for the whole face value of ACCEPTANCE, with no commodities. */
export function draft(number = 1, action = "A", changes: Changes = {}) {
  return segment(
    { 27: "QD", 29: `00${BA}0`, 41: digits(number, 3), 44: dollars(1_000_000) },
    { 57: "20260303", 65: "20260302", 73: "20260601", 230: "20260225", 238: digits(0, 8), 263: digits(0, 8) },
    { 114: "HAZEL FOODS", 174: "BIRCH BANK", 246: "000", 401: "1", 402: "1", 403: "000", 406: action },
    changes,
  );
}

/** One 60-byte commodity, by default one that suits an export. */
export function commodity({ name = "COFFEE", value = 0, percent = 0, from = "BR", to = "NY", storedIn = "" } = {}) {
  const valuation = { 31: dollars(value), 44: digits(Math.round(percent * 1000), 7) };
  return record(60, { 1: name, 51: from, 54: to, 57: storedIn, 60: "U" }, valuation);
}

export const UNUSED_COMMODITY = record(60, { 31: digits(0, 20) });

export function commodities(draftNumber: number, items: string[], changes: Changes = {}) {
  const list = items.join("") + UNUSED_COMMODITY.repeat(14 - items.length);
  return segment({ 27: "QC", 29: `00${BA}0`, 41: digits(draftNumber, 3), 44: list }, changes);
}

/** A draft that includes these commodities, and as many commodity records as they need. */
export function draftWith(items: string[], number = 1, action = "A", changes: Changes = {}) {
  const lists = Array.from({ length: Math.ceil(items.length / 14) }, (_, i) => items.slice(i * 14, i * 14 + 14));
  return [
    draft(number, action, { 402: "2", 403: digits(items.length, 3), ...changes }),
    ...lists.map((list) => commodities(number, list)),
  ];
}

/** The records between an HDR that counts their drafts and an EOT. */
export function update(...records: (string | string[])[]) {
  const body = records.flat();
  return [hdr(body.filter((text) => at(text, 27, 2) === "QD").length), ...body, eot()];
}
