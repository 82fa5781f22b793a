import type * as z from "zod";
import { decimal, flag, list, mapping, matching, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { generated, progress } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, quantity, receivedText } from "./parts.js";

const sequence = wholeNumber(0, 999);
const price = decimal(4, 5);

export const positions = defineCollection({
  key: ["participant", "cusip"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({ participant: entityId, cusip, quantity, generated }),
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
    target: cusip,
    contra: cusip,
    activity: oneOf(["52", "52M", "54T"]).default("52"),
    sequence: sequence.default(1),
    /** 0 for an offer that is not handled through ATOP. */
    atop: wholeNumber(0, 2).default(1),
    status: oneOf(["active", "processing", "undated", "historical"]).default("active"),
    start: date.optional(),
    end: date.optional(),
    protectStart: date.optional(),
    protectEnd: date.optional(),
    dtcProtectEnd: date.optional(),
    coverEnd: date.optional(),
    withdrawals: flag.default(true),
    oddLots: flag.default(false),
    conditional: oneOf(["none", "partial", "full"]).default("none"),
    conditionalOnly: flag.default(false),
    conditions: list(oneOf(["either", "Y", "N"]))
      .max(6, "an offer has at most six conditions")
      .default([]),
    bid: mapping({ min: price, max: price }).optional(),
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
    id: matching(/^[VP]\d{13}$/, "V or P and 13 digits"),
    kind: oneOf(["voi", "protect"]),
    participant: entityId,
    target: cusip,
    sequence: sequence.default(1),
    quantity,
    remaining: quantity.optional(),
    conditionalQuantity: quantity.optional(),
    bidPrice: price.optional(),
    oddLot: flag.optional(),
    /** The protect that this VOI covers. */
    covers: receivedText(14).optional(),
    userReference: receivedText(6).optional(),
    date: date.optional(),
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
