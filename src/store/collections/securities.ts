import type * as z from "zod";
import { decimal, flag, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { cusip, date, defineCollection, RELATIVE_DATE, recordText } from "./parts.js";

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
  schema: mapping({
    cusip,
    description: recordText(48).default(""),
    eligible: flag.default(true),
    chilled: flag.default(false),
    debt: flag.default(false),
    minimum: denomination.optional(),
    increment: denomination.optional(),
    mmi: moneyMarketTerms.optional(),
  }),
});

export type Security = z.output<typeof securities.schema>;
export type MoneyMarketTerms = z.output<typeof moneyMarketTerms>;
