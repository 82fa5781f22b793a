import type * as z from "zod";
import { decimal, flag, mapping, oneOf, wholeNumber } from "../../config/schema-parts.js";
import { generated, identifier, memo, progress, timeOfDay } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, quantity, recordText } from "./parts.js";

const tradeQuantity = wholeNumber(1, 999_999_999).describe("Units, or dollars of face value");
const factor = decimal(2, 12);
const coupon = decimal(3, 7);

export const cmoAdjustments = defineCollection({
  key: ["id"],
  dates: ["date", "settled"],
  references: { deliverer: "participants", receiver: "participants", cusip: "securities" },
  schema: mapping({
    id: identifier(9).describe("The ID of the deliver order that is adjusted"),
    deliverer: entityId.describe("The participant that delivered"),
    receiver: entityId.describe("The participant that received"),
    cusip: cusip.describe("The mortgage-backed security that was traded"),
    quantity: tradeQuantity,
    tradeFactor: factor.describe("The share of the principal that the trade took to be outstanding"),
    actualFactor: factor.describe("The share that turned out to be"),
    tradedCoupon: coupon.default("0").describe("The interest rate that the trade used, in percent"),
    actualCoupon: coupon.default("0").describe("The rate that turned out to apply"),
    date: date.describe("The day of the adjustment"),
    time: timeOfDay.optional().describe("Its time, up to 14:30; 09:00 if left out"),
    settled: date.optional().describe("The day on which the trade settled; three business days earlier if left out"),
    kind: oneOf(["O", "A"]).default("O").describe("An original, or an adjustment of one"),
    idControlNumber: recordText(10).optional().describe("The trade's Institutional Delivery control number"),
    account: recordText(18).optional().describe("Free text about the account"),
    memo,
    generated,
    ...progress("date"),
  }),
});

export const ivorsTransactions = defineCollection({
  key: ["id"],
  dates: ["date", "settles"],
  references: { participant: "participants", sponsor: "participants", cusip: "securities" },
  schema: mapping({
    id: identifier(7).describe("Follows the date in the record's transaction identifier"),
    participant: entityId.describe("Who gives up the units"),
    sponsor: entityId.describe("The trust's sponsor"),
    cusip: cusip.describe("The unit investment trust"),
    type: oneOf(["RC", "RI", "SC"]).describe("A redemption in cash or in kind, or a sale to the sponsor"),
    quantity: tradeQuantity,
    bidPrice: decimal(9, 6).optional().describe("Dollars for each unit; the security's price if left out"),
    accruedInterest: decimal(9, 6).default("0").describe("Dollars of interest on each unit"),
    date: date.describe("The day on which it is entered"),
    time: timeOfDay.optional().describe("Its time, before 18:45; 09:00 if left out"),
    settles: date.optional().describe("The day on which the participant is debited"),
    settlementDateChanged: flag.optional().describe("The agent or the sponsor has edited the settlement date"),
    transactionTypeChanged: flag.optional().describe("One of them has edited the type"),
    decisionChanged: flag.optional().describe("One of them has edited the decision to buy back or redeem"),
    bidPriceChanged: flag.optional().describe("One of them has edited the bid price"),
    accruedInterestChanged: flag.optional().describe("One of them has edited the accrued interest"),
    comments: recordText(78).optional().describe("Free text"),
    memo,
    generated,
    ...progress("date", "settles"),
  }),
});

export const ipoAccounts = defineCollection({
  key: ["participant", "cusip", "account"],
  dates: ["from", "to"],
  references: { participant: "participants", cusip: "securities", syndicateMember: "participants" },
  schema: mapping({
    participant: entityId.describe("Who keeps the account"),
    cusip: cusip.describe("The newly offered security"),
    account: identifier(12).describe("The customer's account at the participant"),
    allocated: quantity.default(0).describe("Shares that the customer got in the offering"),
    flipped: quantity.default(0).describe("Shares sold on since"),
    free: quantity.default(0).describe("Shares that are not tracked"),
    syndicateMember: entityId.optional().describe("Who placed the shares; the participant itself if left out"),
    transferred: flag.optional().describe("The tracked shares came with the transfer of a customer's account"),
    from: date.describe("The first day in IPOCLD"),
    to: date.optional().describe("The last day"),
    memo,
    generated,
  }).refine((row) => row.allocated + row.flipped + row.free > 0, {
    path: ["allocated"],
    error: "or free must be above zero, or no file would show the account",
  }),
});

export type CmoAdjustment = z.output<typeof cmoAdjustments.schema>;
export type IvorsTransaction = z.output<typeof ivorsTransactions.schema>;
export type IpoAccount = z.output<typeof ipoAccounts.schema>;
