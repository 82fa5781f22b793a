import type * as z from "zod";
import { decimal, flag, mapping, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { fraction, generated, identifier, memo, progress, timeOfDay } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, recordText } from "./parts.js";

const quantity = wholeNumber(1, 9_999_999_999_999).describe("Shares, or dollars of face value");
const beyondQuantity = fraction
  .optional()
  .describe("A part of a share more. It moves the FAST balance, and no position");

export const deposits = defineCollection({
  key: ["reference"],
  dates: ["date", "stopped", "cleared", "rejected"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    reference: identifier(15).describe("The participant's own ID for the deposit"),
    participant: entityId.describe("Who deposits the certificates"),
    cusip: cusip.describe("Their security"),
    quantity: wholeNumber(1, 999_999_999).describe("Shares, or dollars of face value"),
    fraction: beyondQuantity,
    legal: flag.default(false).describe("It came with legal papers, so DTFLGD follows it"),
    date: date.describe("The day on which the participant is credited"),
    stopped: date.optional().describe("The day on which a stop is found on the certificate"),
    cleared: date.optional().describe("The day on which the transfer agent clears it"),
    rejected: date.optional().describe("The day on which it is rejected, and the credit taken back"),
    rejectedBy: oneOf(["dtc", "agent"]).optional().describe("Who rejects it; the agent if left out"),
    message: recordText(28).optional().describe("Why it is stopped or rejected"),
    memo,
    generated,
    ...progress("date", "stopped", "cleared", "rejected"),
  })
    .refine((row) => !row.cleared || !row.rejected, { path: ["rejected"], error: "cannot go with cleared" })
    .refine((row) => !row.rejectedBy || row.rejected, { path: ["rejectedBy"], error: "needs rejected" }),
});

export const withdrawals = defineCollection({
  key: ["reference"],
  dates: ["date", "completed"],
  references: { participant: "participants", cusip: "securities" },
  schema: mapping({
    reference: identifier(15).describe("The participant's own ID for the withdrawal"),
    participant: entityId.describe("Who takes the certificates out"),
    cusip: cusip.describe("Their security"),
    quantity,
    fraction: beyondQuantity,
    date: date.describe("The day on which the participant is debited"),
    completed: date.optional().describe("The day on which the certificate comes back from the transfer agent"),
    directMail: oneOf(["0", "1", "2", "3"]).default("0").describe("2 if DTC mails it, 3 if the agent does"),
    memo,
    generated,
    ...progress("date", "completed"),
  }),
});

export const deliveries = defineCollection({
  key: ["reference"],
  dates: ["date"],
  references: { from: "participants", to: "participants", cusip: "securities" },
  schema: mapping({
    reference: identifier(15).describe("An ID for the deliver order"),
    from: entityId.describe("The participant that delivers"),
    to: entityId.describe("The participant that receives"),
    cusip: cusip.describe("The security that is delivered"),
    quantity,
    date: date.describe("The day of the delivery"),
    time: timeOfDay.optional().describe("Its time; 09:00 if left out"),
    amount: decimal(10, 2).optional().describe("Dollars paid for it. Without them it is a free delivery"),
    memo,
    generated,
    ...progress("date"),
  })
    .refine((row) => row.from !== row.to, { path: ["to"], error: "must differ from the deliverer" })
    .refine((row) => !row.memo || row.generated, {
      path: ["memo"],
      error: "would leave nothing, as a delivery shows only as postings",
    }),
});

export type Deposit = z.output<typeof deposits.schema>;
export type Withdrawal = z.output<typeof withdrawals.schema>;
export type Delivery = z.output<typeof deliveries.schema>;
