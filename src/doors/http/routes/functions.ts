import * as z from "zod";
import type { Host } from "../../../host/host.js";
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

export function functionRoutes(api: Api, { functions }: Host): void {
  api.get("/api/functions", { schema: list }, () => functions.list());
  api.get("/api/functions/:name", { schema: one }, (request) => functions.get(request.params.name));
}
