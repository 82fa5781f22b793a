import {
  ACCEPTANCE_SCENARIO,
  commodities,
  commodity,
  dollars,
  draft,
  draftWith,
  eot,
  hdr,
  update,
} from "../../support/acceptances.js";
import { overwrite } from "../../support/records.js";
import type { ErrorCase, ErrorTable } from "./case.js";

type Changes = Record<number, string>;

const NO_DATE = "00000000";
const US_STORAGE = { 401: "3", 263: "20260225" };
const FOREIGN_STORAGE = { ...US_STORAGE, 401: "5" };
const stored = (storedIn: string) => commodity({ from: "", to: "", storedIn });
const coffees = (count: number) => Array(count).fill(commodity());
const onCusip = (cusip: string) => [hdr(1, { 30: cusip }), draft(1, "A", { 29: cusip }), eot({ 30: cusip })];

const inDraft = (code: string, changes: Changes): ErrorCase => [code, update(draft(1, "A", changes)), { reject: 1 }];
const inCommodities = (code: string, items: string[], changes: Changes = {}): ErrorCase => [
  code,
  update(draftWith(items, 1, "A", changes)),
  { reject: 2 },
];
/** A good transaction, then one whose first draft fails. */
const after = (code: string, first: string | string[], second: string | string[]): ErrorCase => [
  code,
  [...update(first), ...update(second)],
  { reject: update(first).length + 1 },
];

export const mmu: ErrorTable = {
  function: "MMU5",
  recordLength: 895,
  pairsInGuide: 45,
  login: { signon: "2002", password: "BIRCH1" },
  scenario: ACCEPTANCE_SCENARIO,
  cases: [
    ["AAAV9AAE", [...update(draft()), ...update(draft(1, "M"))], { reject: 3 }],
    ["AAAV9AAE", update(), { reject: 0 }],
    inDraft("BAAZ9AAJ", { 57: "20260230" }),
    inDraft("BAAZ9AAJ", { 57: NO_DATE }),
    inDraft("BAAZ9ABA", { 57: "20260306" }),
    inDraft("BABV9AAE", { 65: "20260304" }),
    inDraft("BABV9AAJ", { 65: "YYYY0302" }),
    inDraft("BABW9AAE", { 73: "20260303" }),
    inDraft("BABW9AAJ", { 73: "        " }),
    ...["1", "2", "6", "7"].map((type) => inDraft("BABX9AAE", { 230: NO_DATE, 401: type })),
    inDraft("BABX9AAJ", { 230: "20261301" }),
    inDraft("BABY9AAE", { 238: "20260311" }),
    inDraft("BABY9AAJ", { 238: "20260100" }),
    ...["3", "5"].map((type) => inDraft("BABZ9AAE", { 401: type })),
    inDraft("BABZ9AAJ", { ...US_STORAGE, 263: "20260431" }),
    inDraft("CAGW9AAE", { 406: "M" }),
    inDraft("CAGW9AAE", { 406: "D" }),
    after("CAGW9AAE", draft(), draft()),
    inDraft("CAGW9AAF", { 41: "  1" }),
    inDraft("CAGW9AAH", { 41: "000" }),
    inDraft("DAGC9AAE", { 44: dollars(999_999.99) }),
    after("DAGC9AAE", draft(), draft(1, "D")),
    inDraft("DAGC9AAF", { 44: "0001000000.00" }),
    inDraft("DAGD9AAF", { 246: "90 " }),
    inDraft("DAGD9AAH", { 249: "DRAFT DRAWN" }),
    inCommodities("DAGE9AAE", [commodity({ value: 600_000 }), commodity({ value: 399_999.99 })]),
    inCommodities("DAGE9AAE", [commodity({ value: 1_000_000 }), commodity({ percent: 100 })]),
    inCommodities("DAGE9AAE", [commodity({ percent: 100 }), commodity()]),
    inCommodities("DAGE9AAE", [commodity({ value: 1_000_000, percent: 100 })]),
    after(
      "DAGE9AAE",
      draftWith([commodity({ value: 1_000_000 })]),
      draft(1, "M", { 44: dollars(1_000_001), 402: "2" }),
    ),
    inCommodities("DAGE9AAF", [overwrite(commodity(), 31, "$")]),
    inCommodities("DAGF9AAE", [commodity({ percent: 50 }), commodity({ percent: 47.999 })]),
    inCommodities("DAGF9AAE", [commodity({ percent: 102.001 })]),
    inCommodities("DAGF9AAF", [overwrite(commodity(), 44, "100.000")]),
    inDraft("EAG09AAE", { 402: "4" }),
    after("EAG09AAE", draftWith(coffees(1)), draft(1, "M", { 402: "3" })),
    after("EAG09AAE", draftWith(coffees(1), 1, "A", { 402: "3" }), draft(1, "M", { 402: "2" })),
    after("EAG09AAE", draftWith(coffees(1)), draftWith(coffees(2), 1, "M")),
    inDraft("EAG39AAE", { 406: "U" }),
    inCommodities("EAG39AAE", [overwrite(commodity(), 60, " ")]),
    ["GAAA9AAE", update(draftWith(coffees(401))), { reject: 0 }],
    ["GAAA9AAE", [...update(draftWith(coffees(400))), ...update(draft(2))], { reject: 32 }],
    inDraft("GABG9AA5", { 271: "DOGWOOD TR" }),
    inDraft("GADB9AAE", { 401: "8" }),
    inCommodities("GADC9AA5", [commodity({ from: "" })]),
    inCommodities("GADC9AAE", [commodity({ from: "BR" })], { 401: "2" }),
    inCommodities("GADC9AAO", [commodity({ from: "ZZ" })]),
    inCommodities("GADE9AA5", [commodity({ to: "" })]),
    inCommodities("GADE9AAE", [commodity({ from: "TX" })]),
    inCommodities("GADE9AAO", [commodity({ to: "UK" })]),
    inCommodities("GADF9AA5", [stored("")], US_STORAGE),
    inCommodities("GADF9AAE", [stored("FRA")], US_STORAGE),
    inCommodities("GADF9AAO", [stored("ZZZ")], FOREIGN_STORAGE),
    inDraft("HAAE9AA5", { 114: " ".repeat(30) }),
    inDraft("HAAF9AA5", { 306: "LC-1" }),
    inDraft("HAEB9AA5", { 174: " ".repeat(56) }),
    inDraft("HAEC9AA5", { 246: "090" }),
    ...["090DRAWN", "09020260231", "089DRAFT DRAWN", "090SIGHT"].map((tenor) => inDraft("HAEC9AAE", { 246: tenor })),
    inCommodities("HAED9AA5", [commodity(), commodity({ name: "" })]),

    ["GAAA9ABB", onCusip("0099000A1090"), { reject: 0 }],
    ["GAAA9ABB", onCusip("  99000CBA2 "), { reject: 0 }],
    ["AZZZ9ZZZ", update(draft(0))],
    ["AZZZ9AAE", [hdr(1, { 52: "1" }), draft(), eot()], { reject: 0 }],
    ["AZZZ9AAE", [hdr(1), draft(), eot({ 42: " ".repeat(10) })]],
    ["AZZZ9AAE", update(draft(1, "A", { 402: "2", 403: "002" }), commodities(1, coffees(1))), { reject: 1 }],
    after("AZZZ9AAE", draftWith(coffees(2)), draft(1, "M", { 402: "2", 403: "003" })),
  ],
};
