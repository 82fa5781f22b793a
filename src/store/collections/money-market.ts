import { z } from "zod";
import { decimal, flag, list, mapping, matching } from "../../config/schema-parts.js";
import { cusip, date, defineCollection, entityId } from "./parts.js";

export const aggregateName = matching(/^(?!ALL$)[A-Z0-9]{1,3}$/, "an aggregate's name of up to 3 capitals and digits");

export const mmiBalances = defineCollection({
  key: ["payingAgent", "date", "aggregate"],
  dates: ["date"],
  references: { payingAgent: "participants" },
  schema: mapping({ payingAgent: entityId, date, aggregate: aggregateName, confirmed: flag.default(false) }),
});

export const acceptances = defineCollection({
  key: ["cusip"],
  dates: ["settlementDate"],
  references: { cusip: "securities", issuingAgent: "participants" },
  schema: mapping({
    cusip,
    issuingAgent: entityId,
    faceValue: decimal(11, 2),
    settlementDate: date,
    drafts: list(z.record(z.string(), z.unknown())).default([]),
  }),
});

export type MmiBalance = z.output<typeof mmiBalances.schema>;
export type Acceptance = z.output<typeof acceptances.schema>;
