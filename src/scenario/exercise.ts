import * as z from "zod";
import { list, mapping, text } from "../config/schema-parts.js";
import { entityId } from "../store/collections/parts.js";
import { checksShape, refuseIdleChecks } from "./checks.js";

const goal = mapping({ text: text.describe("What the trainee must achieve, in words"), ...checksShape }).superRefine(
  refuseIdleChecks,
);

export const exerciseSchema = mapping({
  title: text.describe("Its name in the console's list"),
  summary: text.default("").describe("A line under that name"),
  briefing: text.describe("The task, as the trainee reads it"),
  signon: entityId.describe("Whom the trainee works as"),
  sent: list(
    mapping({
      function: text.describe("The input function that it was sent to"),
      rows: list(z.record(z.string(), z.unknown())).describe("Its records, as `ccfsim send` takes them in JSON"),
    }),
  )
    .default([])
    .describe("Transmissions that are already in the journal when the trainee arrives"),
  goals: list(goal).min(1, "needs a goal").describe("What must hold for the exercise to be done"),
  hints: list(text).default([]).describe("Help that the trainee can ask for"),
  // These have no defaults, since the exercise in an older data folder lacks them.
  lostWhen: list(goal)
    .optional()
    .describe(
      "Shaped like goals. If one holds before the exercise is solved, its text says why it can no longer be won",
    ),
  taught: text.optional().describe("A few lines that are shown once it is solved"),
});

export type Exercise = z.output<typeof exerciseSchema>;
