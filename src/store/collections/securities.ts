import type { z } from "zod";
import { decimal, flag, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { cusip, date, defineCollection, recordText } from "./parts.js";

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
});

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
