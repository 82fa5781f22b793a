import * as z from "zod";
import { list, mapping, text } from "../config/schema-parts.js";
import { entityId } from "../store/collections/parts.js";
import { checksShape, refuseIdleChecks } from "./checks.js";

const goal = mapping({ text, ...checksShape }).superRefine(refuseIdleChecks);

export const exerciseSchema = mapping({
  title: text,
  summary: text.default(""),
  briefing: text,
  /** Whom the trainee works as. */
  signon: entityId,
  /** Transmissions that are already in the journal when the trainee arrives. */
  sent: list(mapping({ function: text, rows: list(z.record(z.string(), z.unknown())) })).default([]),
  goals: list(goal).min(1, "needs a goal"),
  hints: list(text).default([]),
});

export type Exercise = z.output<typeof exerciseSchema>;
