import type * as z from "zod";
import { decimal, flag, list, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { fromUnits, unitsOf } from "../../records/decimal.js";
import { generated } from "./event-parts.js";
import { cusip, date, defineCollection, entityId, receivedText } from "./parts.js";

export const aggregateName = matching(/^(?!ALL$)[A-Z0-9]{1,3}$/, "an aggregate's name of up to 3 capitals and digits");

export const mmiBalances = defineCollection({
  key: ["payingAgent", "date", "aggregate"],
  dates: ["date"],
  references: { payingAgent: "participants" },
  schema: mapping({
    payingAgent: entityId.describe("The agent that must confirm it"),
    date: date.describe("The day on which it is due"),
    aggregate: aggregateName.describe("The group of payments that it adds up, such as ME or MU"),
    confirmed: flag.default(false).describe("The agent has confirmed it with POR5"),
    generated,
  }),
});

/** With all its decimals, as a record has it, so that equal amounts are equal text. */
const amount = (digits: number, decimals: number) =>
  decimal(digits, decimals).transform((written) => fromUnits(unitsOf(written, decimals), decimals));

const place = matching(/^[A-Z]{2,3}$/, "a US state or an ISO country, such as NY or FRA");

const commodity = mapping({
  name: receivedText(30).describe("What the goods are"),
  value: amount(11, 2).optional().describe("Their value in dollars"),
  percentage: amount(4, 3).optional().describe("Their share of the draft, in percent"),
  origin: place.optional().describe("Where they come from"),
  destination: place.optional().describe("Where they go"),
  storage: place.optional().describe("Where they are stored"),
});

/** The keys are the names of the MMU draft record's fields. */
const draft = mapping({
  draftNumber: wholeNumber(1, 999).describe("Its number within the acceptance"),
  draftType: wholeNumber(1, 7).describe("What it finances, as one of the codes on MMU5's page"),
  faceValue: amount(11, 2).describe("Its amount in dollars"),
  drawnDate: date.describe("The day on which it was written"),
  acceptedDate: date.describe("The day on which the bank promised to pay it"),
  maturityDate: date.describe("The day on which it is due"),
  drawer: receivedText(30).describe("Who wrote it"),
  drawnOn: receivedText(56).describe("The bank that is to pay it"),
  drawerCity: receivedText(30).optional().describe("The drawer's city"),
  acceptanceNumber: receivedText(15).optional().describe("The issuing agent's own number for the acceptance"),
  serialNumber: receivedText(18).optional().describe("The issuing agent's own number for the draft"),
  shipmentDate: date.optional().describe("The day on which the goods were shipped"),
  sightDate: date.optional().describe("The day on which it was shown to the bank"),
  warehouseDate: date.optional().describe("The day on which the goods were stored"),
  tenorDays: wholeNumber(1, 999).optional().describe("How many days it runs"),
  tenorText: receivedText(14).optional().describe("From when those days count, such as SIGHT or SHIPMENT"),
  creditBank: receivedText(35).optional().describe("The bank of its letter of credit"),
  creditNumber: receivedText(15).optional().describe("That letter's number"),
  comments: receivedText(80).optional().describe("Free text"),
  commodityIndicator: wholeNumber(1, 3)
    .default(1)
    .describe("Where the goods are described: 1 nowhere, 2 in `commodities`, 3 at the issuing agent"),
  commodities: list(commodity).default([]).describe("The goods that it finances"),
});

const drafts = list(draft).superRefine((all, context) => {
  const seen = new Set<number>();
  for (const [i, { draftNumber }] of all.entries()) {
    const message = `an earlier draft has the number ${draftNumber}`;
    if (seen.has(draftNumber)) context.addIssue({ code: "custom", path: [i, "draftNumber"], message });
    seen.add(draftNumber);
  }
});

const DRAFT_DATES = ["drawnDate", "acceptedDate", "maturityDate", "shipmentDate", "sightDate", "warehouseDate"];

export const acceptances = defineCollection({
  key: ["cusip"],
  dates: ["settlementDate", ...DRAFT_DATES.map((key) => `drafts.${key}`)],
  references: { cusip: "securities", issuingAgent: "participants" },
  schema: mapping({
    cusip: cusip.describe("The acceptance's security"),
    issuingAgent: entityId.describe("The participant that issued it, and can change its drafts"),
    faceValue: decimal(11, 2).describe("Its amount in dollars"),
    settlementDate: date.describe("The day on which it was issued and paid for"),
    drafts: drafts.default([]).describe("The orders to pay that it is made of"),
  }),
});

export type Acceptance = z.output<typeof acceptances.schema>;
export type Draft = z.output<typeof draft>;
export type Commodity = z.output<typeof commodity>;
