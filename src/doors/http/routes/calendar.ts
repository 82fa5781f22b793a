import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const day = operation({
  operationId: "getCalendarDay",
  summary: "One day's holiday, cutoffs and windows",
  querystring: mapping({ date: z.string().optional().describe("An ISO date; today by default") }),
  returns: "CalendarDay",
});

export function calendarRoutes(api: Api, host: Host): void {
  api.get("/api/calendar", { schema: day }, (request) => host.calendar(request.query.date));
}
