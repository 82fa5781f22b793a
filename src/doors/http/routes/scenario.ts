import * as z from "zod";
import { InputError } from "../../../config/input-error.js";
import { mapping } from "../../../config/schema-parts.js";
import { type Api, sendBytes, withRawBody, YAML } from "../api.js";
import { operation } from "../operation.js";

const LOAD_FLAGS = "x-ccfsim-load-flags";

const reset = operation({
  operationId: "reset",
  summary: "Go back to the scenario as it was loaded",
  body: mapping({ now: z.string().optional() }).nullish(),
  returns: "ClockReading",
});
const exported = operation({
  operationId: "exportScenario",
  summary: "The present state as a scenario",
  querystring: mapping({ format: z.enum(["json", "yaml"]).default("json") }),
  produces: [YAML],
  returns: "Scenario",
  description: `If it is over this host's limits, the header ${LOAD_FLAGS} has the flags with which serve loads it.`,
});
const replace = operation({
  operationId: "replaceScenario",
  summary: "Replace everything with a scenario, in YAML or JSON",
  accepts: "ScenarioInput",
  consumes: [YAML],
  returns: "ClockReading",
});

const warnings = operation({
  operationId: "listWarnings",
  summary: "What the options and the scenario ask for that has no effect",
  returns: "Warnings",
});

export function requiredBody(body: unknown, what: string): Buffer {
  if (Buffer.isBuffer(body) && body.length > 0) return body;
  throw new InputError(`The request has no body. Send ${what} as JSON or YAML.`);
}

export function scenarioRoutes(api: Api): void {
  api.post("/api/reset", { schema: reset }, async ({ site, body }) => {
    await site.host.scenario.reset(body ?? {});
    return site.host.clock.read();
  });
  api.get("/api/scenario", { schema: exported }, async ({ site, query }, reply) => {
    const { format } = query;
    const { bytes, flags } = await site.host.scenario.exportText(format);
    if (flags) reply.header(LOAD_FLAGS, flags);
    return sendBytes(reply, bytes, format === "json" ? "application/json; charset=utf-8" : YAML);
  });
  api.get("/api/warnings", { schema: warnings }, ({ site }) => ({ warnings: site.host.warnings.list() }));
  withRawBody(api, "buffer", (raw) => {
    raw.put("/api/scenario", { schema: replace }, async ({ site, body }) => {
      await site.host.scenario.replace(requiredBody(body, "the scenario"));
      return site.host.clock.read();
    });
  });
}
