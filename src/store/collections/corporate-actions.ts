import type * as z from "zod";
import { decimal, list, mapping, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { generated, memo, progress } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, quantity } from "./parts.js";

/** RAPPFR's quantities have eleven digits. */
export const LARGEST_ISSUE = 99_999_999_999;

const REDEMPTION_TYPES = ["maturity", "full-call", "partial-call", "pre-refunding", "defeasance"] as const;
type Typed = { type: (typeof REDEMPTION_TYPES)[number] };

export const endsIssue = ({ type }: Typed): boolean => type === "maturity" || type === "full-call";
/** The issue is divided between two CUSIPs, and nothing is paid. */
export const swings = ({ type }: Typed): boolean => type === "pre-refunding" || type === "defeasance";

export const redemptions = defineCollection({
  key: ["cusip", "date"],
  dates: ["date", "published", "newMaturity"],
  references: { cusip: "securities", into: "securities" },
  schema: mapping({
    cusip: cusip.describe("The security that is redeemed"),
    date: date.describe("The day on which holders are debited"),
    type: oneOf(REDEMPTION_TYPES).describe("A maturity or a full call takes all that is held, and ends the security"),
    published: date.optional().describe("The day on which it is announced; five business days earlier if left out"),
    quantity: wholeNumber(1, LARGEST_ISSUE).optional().describe("The part that is called, refunded or defeased"),
    principalRate: decimal(6, 6).default("1").describe("Principal paid for each unit"),
    interestRate: decimal(6, 6).default("0").describe("Interest paid for each unit"),
    into: list(cusip).length(2, "must name two CUSIPs").optional().describe("Where that part goes, and the rest"),
    newMaturity: date.optional().describe("When a pre-refunded part now matures"),
    memo,
    generated,
    presented: quantity.optional().describe("Set by the host: what DTC held when it told the agent"),
    fastBalance: quantity.optional().describe("Set by the host: the FAST balance at that time"),
    paid: quantity.optional().describe("Set by the host: the quantity that was redeemed"),
    ...progress("published", "date"),
  })
    .refine((row) => endsIssue(row) || row.quantity, { path: ["quantity"], error: "is required for this type" })
    .refine((row) => swings(row) === Boolean(row.into), {
      path: ["into"],
      error: "goes with a pre-refunding or a defeasance, and each needs it",
    })
    .refine((row) => !row.into || row.into[0] !== row.into[1], { path: ["into"], error: "names one CUSIP twice" })
    .refine((row) => !row.newMaturity || row.type === "pre-refunding", {
      path: ["newMaturity"],
      error: "goes only with a pre-refunding",
    }),
});

const FUNCTION_TYPES = "02 06 07 08 11 12 13 14 15 16 17 18 19 20 21 25 30 35".split(" ");

/** A split or a stock dividend. */
export const paysShares = ({ functionType }: { functionType: string }): boolean =>
  functionType === "02" || functionType === "06";

export const distributions = defineCollection({
  key: ["cusip", "payable"],
  dates: ["payable", "record"],
  references: { cusip: "securities" },
  schema: mapping({
    cusip: cusip.describe("The security whose holders are paid"),
    payable: date.describe("The day on which it is paid"),
    functionType: oneOf(FUNCTION_TYPES).describe(
      "DIREDA's code: 02 a split, 06 a stock dividend, 08 cash, 13 interest",
    ),
    record: date.optional().describe("Holders at this day's close get it; two business days earlier if left out"),
    rate: decimal(6, 6).optional().describe("For types 02 and 06, new shares for each that is held"),
    paymentMethod: oneOf(["FW", "CK"]).default("FW").describe("By wire or by check"),
    memo,
    generated,
    holders: list(mapping({ participant: entityId.describe("A holder"), quantity: quantity.describe("What it held") }))
      .optional()
      .describe("Set by the host: who held how much on the record date"),
    ...progress("record", "payable"),
  }).refine((row) => !paysShares(row) || row.rate, { path: ["rate"], error: "is required for types 02 and 06" }),
});

export type Redemption = z.output<typeof redemptions.schema>;
export type Distribution = z.output<typeof distributions.schema>;
