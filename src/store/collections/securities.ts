import type * as z from "zod";
import { decimal, flag, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { LARGEST_ISSUE } from "./corporate-actions.js";
import { generated } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, RELATIVE_DATE, recordText } from "./parts.js";

const denomination = wholeNumber(1, 999_999_999);

const moneyMarketTerms = mapping({
  issue: matching(/^\d{3}$/, "a 3-digit issue type"),
  /** Its first day in MMIECM, from which income accrues. */
  issued: date.optional(),
  maturity: date.optional(),
  /** Percent a year. */
  rate: decimal(3, 6).optional(),
  issuer: recordText(22).optional(),
  acronym: recordText(4).optional(),
}).refine(({ issued, maturity }) => !issued || !maturity || !isKnownToPrecede(maturity, issued), {
  path: ["maturity"],
  error: "is before issued",
});

/** A relative date and a fixed one cannot be compared until the start is known. */
function isKnownToPrecede(first: string, second: string): boolean {
  const relative = RELATIVE_DATE.test(first);
  if (relative !== RELATIVE_DATE.test(second)) return false;
  return relative ? Number(first.slice(1)) < Number(second.slice(1)) : first < second;
}

export const securities = defineCollection({
  key: ["cusip"],
  dates: ["mmi.issued", "mmi.maturity"],
  references: { payingAgent: "participants", transferAgent: "participants" },
  schema: mapping({
    cusip,
    description: recordText(48).default(""),
    eligible: flag.default(true),
    chilled: flag.default(false),
    debt: flag.default(false),
    minimum: denomination.optional(),
    increment: denomination.optional(),
    mmi: moneyMarketTerms.optional(),
    payingAgent: entityId.optional().describe("Who pays its dividends and redemptions"),
    transferAgent: entityId.optional().describe("Who keeps its register"),
    fast: flag.optional().describe("The transfer agent keeps DTC's holding as a balance, and not as certificates"),
    fastBalance: wholeNumber(0, LARGEST_ISSUE).optional().describe("That balance at the start"),
    issueType: matching(/^[0-9A-PR-Z]$/, "one of DIREDA's issue types, 0 to 9 or a capital but Q").optional(),
    price: decimal(4, 5).optional().describe("Dollars for a share, or for a dollar of face value"),
    generated,
  }).refine((row) => row.fast !== false || row.fastBalance === undefined, {
    path: ["fastBalance"],
    error: "needs the security to be in FAST",
  }),
});

export type Security = z.output<typeof securities.schema>;
export type MoneyMarketTerms = z.output<typeof moneyMarketTerms>;
