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
  schema: mapping({ payingAgent: entityId, date, aggregate: aggregateName, confirmed: flag.default(false), generated }),
});

/** With all its decimals, as a record has it, so that equal amounts are equal text. */
const amount = (digits: number, decimals: number) =>
  decimal(digits, decimals).transform((written) => fromUnits(unitsOf(written, decimals), decimals));

const place = matching(/^[A-Z]{2,3}$/, "a US state or an ISO country, such as NY or FRA");

const commodity = mapping({
  name: receivedText(30),
  value: amount(11, 2).optional(),
  percentage: amount(4, 3).optional(),
  origin: place.optional(),
  destination: place.optional(),
  storage: place.optional(),
});

/** The keys are the names of the MMU draft record's fields. */
const draft = mapping({
  draftNumber: wholeNumber(1, 999),
  draftType: wholeNumber(1, 7),
  faceValue: amount(11, 2),
  drawnDate: date,
  acceptedDate: date,
  maturityDate: date,
  drawer: receivedText(30),
  drawnOn: receivedText(56),
  drawerCity: receivedText(30).optional(),
  acceptanceNumber: receivedText(15).optional(),
  serialNumber: receivedText(18).optional(),
  shipmentDate: date.optional(),
  sightDate: date.optional(),
  warehouseDate: date.optional(),
  tenorDays: wholeNumber(1, 999).optional(),
  tenorText: receivedText(14).optional(),
  creditBank: receivedText(35).optional(),
  creditNumber: receivedText(15).optional(),
  comments: receivedText(80).optional(),
  commodityIndicator: wholeNumber(1, 3).default(1),
  commodities: list(commodity).default([]),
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
    cusip,
    issuingAgent: entityId,
    faceValue: decimal(11, 2),
    settlementDate: date,
    drafts: drafts.default([]),
  }),
});

export type Acceptance = z.output<typeof acceptances.schema>;
export type Draft = z.output<typeof draft>;
export type Commodity = z.output<typeof commodity>;
