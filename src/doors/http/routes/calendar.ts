import * as z from "zod";
import { HOLIDAY_CLASSES } from "../../../calendar/calendar.js";
import { mapping } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";

const window = z.object({
  date: z.string().describe("The day that the window belongs to"),
  cutAt: z.string().optional(),
  opensAt: z.string(),
  closesAt: z.string().describe("When it closes, or a newer file replaces it"),
});

const day = {
  summary: "One day's holiday, cutoffs and windows",
  querystring: mapping({ date: z.string().optional().describe("An ISO date; today by default") }),
  response: {
    200: z.object({
      date: z.string(),
      weekday: z.string(),
      holiday: z.object({ name: z.string(), class: z.enum(HOLIDAY_CLASSES) }).nullable(),
      businessDay: z.boolean(),
      nextBusinessDay: z.string(),
      cutoffs: z.array(z.object({ name: z.string(), at: z.string() })),
      functions: z.array(
        z.object({
          name: z.string(),
          direction: z.enum(["input", "output"]),
          title: z.string(),
          windows: z.array(window),
        }),
      ),
    }),
  },
};

export function calendarRoutes(api: Api, host: Host): void {
  api.get("/api/calendar", { schema: day }, (request) => host.calendar(request.query.date));
}
