import type * as z from "zod";
import { decimal, flag, mapping, matching, oneOf, scalar } from "../config/schema-parts.js";
import { cusip, entityId, recordText } from "../store/collections/parts.js";
import { instant } from "./checks.js";

/** A posting of the days that are kept, as an export carries it. */
export const carriedPosting = mapping({
  at: instant.describe("When it was made"),
  participant: entityId.describe("Whose position it moved"),
  cusip: cusip.describe("The security that was moved"),
  quantity: scalar(
    (written) => (/^-?\d{1,13}$/.test(written) ? Number(written) : undefined),
    "a whole number of up to 13 digits, negative for a debit",
  ).describe("How much was added to the position"),
  type: matching(/^\d{3}$/, "one of DTFPART's transaction types, such as 026").describe("What kind of movement it was"),
  reference: recordText(30).describe("The instruction or event that made it"),
  contra: matching(/^[A-Z\d*@#]{8,9}$/, "the other party of a delivery, or the CUSIP of a swing")
    .optional()
    .describe("What stood on the other side"),
  origin: oneOf(["file", "mdh"]).optional().describe("How a tender arrived"),
  amount: decimal(20, 2).optional().describe("Dollars"),
  adjustment: flag.optional().describe("A reversal, or an operator's write to positions"),
  dropped: flag.optional().describe("It could not be made, and moved nothing"),
});

export type CarriedPosting = z.output<typeof carriedPosting>;
