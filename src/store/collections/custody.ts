import type * as z from "zod";
import { mapping, wholeNumber } from "../../config/schema-parts.js";
import { generated, memo } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, receivedText, recordText } from "./parts.js";

export const certificates = defineCollection({
  key: ["participant", "cusip", "number"],
  dates: ["from", "to"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    participant: entityId.describe("For whom DTC holds it"),
    cusip: cusip.describe("Its security"),
    number: recordText(12).describe("The number that is printed on it"),
    quantity: wholeNumber(0, 999_999_999).describe("Shares, or dollars of face value"),
    registration: recordText(60).default("").describe("The name in which it is registered"),
    account: recordText(20).optional().describe("The participant's own customer account, which RAMPOS shows"),
    box: recordText(7).optional().describe("Where DTC keeps it, which RAMPOS shows"),
    from: date.describe("Its first day in custody"),
    to: date.optional().describe("When it leaves custody"),
    memo,
    generated,
  }),
});

/** Accepted AMO5 records, which the batch of their day answers. */
export const inquiries = defineCollection({
  key: ["date", "participant", "cusip", "asOf"],
  dates: ["date", "asOf"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    date: date.describe("The day on which it was accepted. That day's batch answers it"),
    participant: entityId.describe("Who asks"),
    cusip: cusip.describe("The security that is asked about"),
    asOf: date.describe("The day whose certificates are wanted"),
    userReference: receivedText(6).optional().describe("The sender's own reference, from the record's header"),
  }),
});

export type Inquiry = z.output<typeof inquiries.schema>;
export type Certificate = z.output<typeof certificates.schema>;
