import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";

export const clockReading = z.object({
  now: z.string().describe("ISO time with the Eastern offset"),
  rate: z.number().describe("0 is frozen, and 60 is a minute a second"),
});

const read = { summary: "The simulated time", response: { 200: clockReading } };
const set = {
  summary: "Move the clock forward or change its rate",
  body: mapping({ now: z.string().optional(), rate: z.number().optional() }),
  response: { 200: clockReading },
};
const advance = {
  summary: "Move the clock by a duration or by business days",
  body: mapping({ by: z.string().optional(), businessDays: z.number().optional() }),
  response: {
    200: clockReading.extend({ ran: z.array(z.object({ at: z.string(), function: z.string(), date: z.string() })) }),
  },
};

export function clockRoutes(api: Api, { clock }: Host): void {
  api.get("/api/clock", { schema: read }, () => clock.read());
  api.put("/api/clock", { schema: set }, (request) => clock.set(request.body));
  api.post("/api/clock/advance", { schema: advance }, (request) => clock.advance(request.body));
}
