import type { z } from "zod";
import { mapping, matching } from "../config/schema-parts.js";

const timeOfDay = matching(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/, "a time of day, such as 06:00");

/** When a function is open on each business day, on Eastern clocks. */
export const windowSchema = mapping({ opens: timeOfDay, closes: timeOfDay }).refine(
  ({ opens, closes }) => opens < closes,
  { path: ["closes"], error: "must be later than opens" },
);

export type WindowSpec = z.output<typeof windowSchema>;
