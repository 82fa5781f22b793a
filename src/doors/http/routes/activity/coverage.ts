import * as z from "zod";
import { mapping } from "../../../../config/schema-parts.js";
import type { Api } from "../../api.js";
import { operation } from "../../operation.js";

const read = operation({
  operationId: "getCoverage",
  summary: "The layouts, codes, errors and faults that clients have met, by function",
  description: "A reset leaves it as it is.",
  querystring: mapping({ function: z.string().describe("Only this function") }).partial(),
  returns: "CoverageReport",
  errors: [404],
});
const clear = operation({
  operationId: "clearCoverage",
  summary: "Start coverage again from nothing",
  returns: "CoverageReport",
});

export function coverageRoutes(api: Api): void {
  api.get("/api/coverage", { schema: read }, ({ site: { host }, query }) =>
    host.coverage.report(host.catalog, query.function),
  );
  api.delete("/api/coverage", { schema: clear }, ({ site: { host } }) => {
    host.coverage.clear();
    return host.coverage.report(host.catalog);
  });
}
