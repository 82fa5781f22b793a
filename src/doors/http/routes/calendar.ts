import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const day = operation({
  operationId: "getCalendarDay",
  summary: "One day's holiday, cutoffs and windows",
  querystring: mapping({ date: z.string().optional().describe("An ISO date; today by default") }),
  returns: "CalendarDay",
});

export function calendarRoutes(api: Api): void {
  api.get("/api/calendar", { schema: day }, ({ site, query }) => site.host.calendar(query.date));
}
