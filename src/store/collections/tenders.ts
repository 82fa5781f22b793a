import type * as z from "zod";
import { decimal, flag, list, mapping, matching, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { generated, progress } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, quantity, receivedText } from "./parts.js";

const sequence = wholeNumber(0, 999);
const price = decimal(4, 5);

export const positions = defineCollection({
  key: ["participant", "cusip"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    participant: entityId.describe("Who holds it"),
    cusip: cusip.describe("The security that is held"),
    quantity: quantity.describe("Shares, or dollars of face value"),
    generated,
  }),
});

const payment = mapping({
  date: date.describe("A day after the last one for covers"),
  price: price.optional().describe("Dollars for each unit that is taken"),
  security: cusip.optional().describe("A security that is paid as well, or in place of cash"),
  rate: decimal(6, 6).optional().describe("Units of that security for each that is taken"),
  proration: decimal(3, 6).default("100").describe("The percentage of each tender that is taken"),
})
  .refine((terms) => terms.price || terms.security, { path: ["price"], error: "or security is required" })
  .refine((terms) => Boolean(terms.security) === Boolean(terms.rate), {
    path: ["rate"],
    error: "and security go together",
  })
  .refine((terms) => Number(terms.proration) <= 100, { path: ["proration"], error: "is more than 100 percent" });

export const offers = defineCollection({
  key: ["target", "sequence"],
  dates: ["start", "end", "protectStart", "protectEnd", "dtcProtectEnd", "coverEnd", "payment.date", "cancelled"],
  references: { target: "securities", contra: "securities", "payment.security": "securities" },
  schema: mapping({
    target: cusip.describe("The security that holders are asked to tender, which means to hand in"),
    contra: cusip.describe("The CUSIP under which tendered positions wait for the offer's end"),
    activity: oneOf(["52", "52M", "54T"])
      .default("52")
      .describe("DTC's code for the kind of offer, which its tenders must carry"),
    sequence: sequence.default(1).describe("Tells apart the offers for one target"),
    atop: wholeNumber(0, 2)
      .default(1)
      .describe(
        "The cutoff that applies in ATOP, DTC's Automated Tender Offer Program: 1 or 2. With 0 the offer is outside ATOP",
      ),
    status: oneOf(["active", "processing", "undated", "historical"])
      .default("active")
      .describe("Each status but active rejects every record with its own error"),
    start: date.optional().describe("The first day for tenders; no limit if left out"),
    end: date.optional().describe("The last day for tenders; no limit if left out"),
    protectStart: date
      .optional()
      .describe("The first day for protects, which are promises to tender later; `start` if left out"),
    protectEnd: date.optional().describe("The last day for protects; `end` if left out"),
    dtcProtectEnd: date.optional().describe("DTC's own, earlier, last day for protects"),
    coverEnd: date
      .optional()
      .describe("The last day to cover a protect with a tender, or to withdraw from one; the later end if left out"),
    withdrawals: flag.default(true).describe("An instruction can be taken back"),
    oddLots: flag
      .default(false)
      .describe("Small holdings get special terms, so each tender must say whether it is one"),
    conditional: oneOf(["none", "partial", "full"])
      .default("none")
      .describe("Whether a tender can name a least quantity to be bought: partial takes any, and full only the whole"),
    conditionalOnly: flag.default(false).describe("Every tender must be conditional"),
    conditions: list(oneOf(["either", "Y", "N"]))
      .max(6, "an offer has at most six conditions")
      .default([])
      .describe("The answer that each of up to six conditions needs"),
    bid: mapping({
      min: price.describe("The lowest bid, in dollars"),
      max: price.describe("The highest bid, in dollars"),
    })
      .optional()
      .describe("The range of prices, if tenders must bid one"),
    payment: payment.optional().describe("How the offer ends"),
    cancelled: date.optional().describe("The day on which it is called off, and every tender returns"),
    generated,
    ...progress("payment", "cancelled"),
  })
    .refine((offer) => offer.target !== offer.contra, { path: ["contra"], error: "must differ from the target" })
    .refine((offer) => !offer.conditionalOnly || offer.conditional !== "none", {
      path: ["conditionalOnly"],
      error: "needs conditional to be partial or full",
    }),
});

export const instructions = defineCollection({
  key: ["id"],
  dates: ["date"],
  references: { participant: "participants", target: "securities" },
  schema: mapping({
    id: matching(/^[VP]\d{13}$/, "V or P and 13 digits").describe("The ID that DTC gave it"),
    kind: oneOf(["voi", "protect"]).describe(
      "A voi (voluntary offering instruction) is a tender, and a protect is a promise to tender later",
    ),
    participant: entityId.describe("Who gave it"),
    target: cusip.describe("The target of its offer"),
    sequence: sequence.default(1).describe("The sequence of its offer"),
    quantity: quantity.describe("Shares, or dollars of face value"),
    remaining: quantity.optional().describe("What has not been withdrawn or covered; the whole quantity if left out"),
    conditionalQuantity: quantity.optional().describe("The least that must be bought for the tender to stand"),
    bidPrice: price.optional().describe("The price that was bid, in dollars"),
    oddLot: flag.optional().describe("It tenders a small holding"),
    covers: receivedText(14).optional().describe("The ID of the protect that this tender covers"),
    userReference: receivedText(6).optional().describe("The sender's own reference, from the record's header"),
    date: date.optional().describe("The day on which it was accepted"),
    status: oneOf(["paid", "returned", "expired"]).optional().describe("Set by the host when the offer ends"),
    taken: quantity.optional().describe("Set by the host: how much of the remainder was bought"),
  })
    .refine(({ id, kind }) => id.charAt(0) === kind.charAt(0).toUpperCase(), {
      path: ["id"],
      error: "must start with V for a voi and P for a protect",
    })
    .refine((row) => (row.remaining ?? 0) <= row.quantity, { path: ["remaining"], error: "is more than the quantity" })
    .transform((row) => ({ ...row, remaining: row.remaining ?? row.quantity })),
});

export type Position = z.output<typeof positions.schema>;
export type Offer = z.output<typeof offers.schema>;
export type Instruction = z.output<typeof instructions.schema>;
