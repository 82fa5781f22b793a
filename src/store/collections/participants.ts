import type * as z from "zod";
import { flag, mapping } from "../../config/schema-parts.js";
import { defineCollection, entityId, recordText } from "./parts.js";

export const participants = defineCollection({
  key: ["id"],
  schema: mapping({
    id: entityId,
    name: recordText(48).default(""),
    payingAgent: flag.default(false),
    transferAgent: flag.optional(),
    locked: flag.default(false),
    chilled: flag.default(false),
  }),
});

export type Participant = z.output<typeof participants.schema>;
