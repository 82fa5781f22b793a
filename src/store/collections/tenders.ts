import type * as z from "zod";
import { decimal, flag, list, mapping, matching, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { cusip, date, defineCollection, entityId, quantity, receivedText } from "./parts.js";

const sequence = wholeNumber(0, 999);
const price = decimal(4, 5);

export const positions = defineCollection({
  key: ["participant", "cusip"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({ participant: entityId, cusip, quantity }),
});

export const offers = defineCollection({
  key: ["target", "sequence"],
  dates: ["start", "end", "protectStart", "protectEnd", "dtcProtectEnd", "coverEnd"],
  references: { target: "securities", contra: "securities" },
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
  })
    .refine(({ id, kind }) => id.charAt(0) === kind.charAt(0).toUpperCase(), {
      path: ["id"],
      error: "must start with V for a voi and P for a protect",
    })
    .refine((row) => (row.remaining ?? 0) <= row.quantity, { path: ["remaining"], error: "is more than the quantity" })
    .transform((row) => ({ ...row, remaining: row.remaining ?? row.quantity })),
});

export type Offer = z.output<typeof offers.schema>;
export type Instruction = z.output<typeof instructions.schema>;
