import type * as z from "zod";
import { decimal, flag, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { LARGEST_ISSUE } from "./corporate-actions.js";
import { fraction, generated } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, RELATIVE_DATE, recordText } from "./parts.js";

const denomination = wholeNumber(1, 999_999_999);

const moneyMarketTerms = mapping({
  issue: matching(/^\d{3}$/, "a 3-digit issue type").describe(
    "DTC's code for the type of instrument. What is left out below is what is usual for that type",
  ),
  issued: date.optional().describe("Its first day in MMIECM, from which income accrues"),
  maturity: date.optional().describe("The day on which it is repaid, and its last in MMIECM"),
  rate: decimal(3, 6).optional().describe("Percent a year"),
  issuer: recordText(22).optional().describe("The issuer's name"),
  acronym: recordText(4).optional().describe("The issuer's short code"),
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
    cusip: cusip.describe("The nine characters that identify it, with a right check digit"),
    description: recordText(48).default("").describe("Its name, as output files show it"),
    eligible: flag.default(true).describe("DTC handles it. If not, tenders of it are rejected"),
    chilled: flag
      .default(false)
      .describe("DTC has restricted it, so tenders that would move a position in it are rejected"),
    debt: flag.default(false).describe("It is a bond or a note, counted in dollars of face value and not in shares"),
    minimum: denomination
      .optional()
      .describe(
        "The smallest quantity that can be held. The files of denominations list only securities that have one",
      ),
    increment: denomination.optional().describe("The step in which larger quantities go"),
    mmi: moneyMarketTerms.optional().describe("Makes it a money market instrument, which is short-term debt"),
    payingAgent: entityId.optional().describe("Who pays its dividends and redemptions"),
    transferAgent: entityId.optional().describe("Who keeps its register"),
    fast: flag.optional().describe("The transfer agent keeps DTC's holding as a balance, and not as certificates"),
    fastBalance: wholeNumber(0, LARGEST_ISSUE).optional().describe("That balance at the start"),
    fastFraction: fraction.optional().describe("The part of a share beyond `fastBalance`"),
    issueType: matching(/^[0-9A-PR-Z]$/, "one of DIREDA's issue types, 0 to 9 or a capital but Q")
      .optional()
      .describe("Its kind in DIREDA; 6 for debt and otherwise 0 if left out"),
    price: decimal(4, 5).optional().describe("Dollars for a share, or for a dollar of face value"),
    generated,
  })
    .refine((row) => row.fast !== false || row.fastBalance === undefined, {
      path: ["fastBalance"],
      error: "needs the security to be in FAST",
    })
    .refine((row) => !row.fastFraction || row.fastBalance !== undefined, {
      path: ["fastFraction"],
      error: "needs fastBalance",
    }),
});

export type Security = z.output<typeof securities.schema>;
export type MoneyMarketTerms = z.output<typeof moneyMarketTerms>;
