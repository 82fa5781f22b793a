import * as z from "zod";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const list = operation({
  operationId: "listFunctions",
  summary: "Every function",
  returns: "FunctionInfo[]",
});
const one = operation({
  operationId: "getFunction",
  summary: "One function's window, layouts and errors",
  params: z.object({ name: z.string() }),
  returns: "FunctionInfo",
  errors: [404],
});

export function functionRoutes(api: Api): void {
  api.get("/api/functions", { schema: list }, ({ site }) => site.host.functions.list());
  api.get("/api/functions/:name", { schema: one }, ({ site, params }) => site.host.functions.get(params.name));
}
