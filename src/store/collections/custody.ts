import type * as z from "zod";
import { mapping, wholeNumber } from "../../config/schema-parts.js";
import { generated, memo } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, receivedText, recordText } from "./parts.js";

export const certificates = defineCollection({
  key: ["participant", "cusip", "number"],
  dates: ["from", "to"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    participant: entityId,
    cusip,
    number: recordText(12),
    quantity: wholeNumber(0, 999_999_999),
    registration: recordText(60).default(""),
    /** The participant's own customer account and DTC's box, which RAMPOS shows. */
    account: recordText(20).optional(),
    box: recordText(7).optional(),
    from: date,
    to: date.optional(),
    memo,
    generated,
  }),
});

/** Accepted AMO5 records, which the batch of their day answers. */
export const inquiries = defineCollection({
  key: ["date", "participant", "cusip", "asOf"],
  dates: ["date", "asOf"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({ date, participant: entityId, cusip, asOf: date, userReference: receivedText(6).optional() }),
});

export type Inquiry = z.output<typeof inquiries.schema>;
export type Certificate = z.output<typeof certificates.schema>;
