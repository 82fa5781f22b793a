import type * as z from "zod";
import { flag, mapping } from "../../config/schema-parts.js";
import { defineCollection, entityId, recordText } from "./parts.js";

export const participants = defineCollection({
  key: ["id"],
  schema: mapping({
    id: entityId.describe("Its account number at DTC"),
    name: recordText(48).default("").describe("The firm's name"),
    payingAgent: flag
      .default(false)
      .describe("It pays holders on behalf of issuers, and so can confirm money market balances"),
    transferAgent: flag.optional().describe("It keeps issuers' registers of holders"),
    locked: flag.default(false).describe("DTC has frozen its account, so all its tenders are rejected"),
    chilled: flag
      .default(false)
      .describe("DTC has restricted it, so its tenders that would move a position are rejected"),
  }),
});

export type Participant = z.output<typeof participants.schema>;
