import * as z from "zod";
import { mapping } from "../../../config/schema-parts.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const read = operation({
  operationId: "getClock",
  summary: "The simulated time",
  returns: "ClockReading",
});
const set = operation({
  operationId: "setClock",
  summary: "Move the clock forward or change its rate",
  body: mapping({ now: z.string().optional(), rate: z.number().optional() }),
  returns: "ClockReading",
  errors: [409],
});
const advance = operation({
  operationId: "advanceClock",
  summary: "Move the clock by a duration or by business days",
  body: mapping({ by: z.string().optional(), businessDays: z.number().optional() }),
  returns: "ClockAdvance",
  errors: [409],
});

export function clockRoutes(api: Api): void {
  api.get("/api/clock", { schema: read }, ({ site }) => site.host.clock.read());
  api.put("/api/clock", { schema: set }, ({ site, body }) => site.host.clock.set(body));
  api.post("/api/clock/advance", { schema: advance }, ({ site, body }) => site.host.clock.advance(body));
}
