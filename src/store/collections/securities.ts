import type { z } from "zod";
import { flag, mapping, matching, wholeNumber } from "../../config/schema-parts.js";
import { cusip, date, defineCollection, recordText } from "./parts.js";

const denomination = wholeNumber(1, 999_999_999);

export const securities = defineCollection({
  key: ["cusip"],
  dates: ["mmi.maturity"],
  schema: mapping({
    cusip,
    description: recordText(48).default(""),
    eligible: flag.default(true),
    chilled: flag.default(false),
    debt: flag.default(false),
    minimum: denomination.optional(),
    increment: denomination.optional(),
    mmi: mapping({ issue: matching(/^\d{3}$/, "a 3-digit issue type"), maturity: date.optional() }).optional(),
  }),
});

export type Security = z.output<typeof securities.schema>;
