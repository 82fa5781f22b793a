import * as z from "zod";
import { type FaultInput, faultFilterSchema } from "../../../host/control/fault-schema.js";
import type { Host } from "../../../host/host.js";
import { type Api, count } from "../api.js";
import { operation } from "../operation.js";

const description = "A filter picks the faults whose `match` names that value.";

const list = operation({
  operationId: "listFaults",
  summary: "The faults that can still fire",
  description,
  querystring: faultFilterSchema,
  returns: "Fault[]",
});
const add = operation({
  operationId: "addFault",
  summary: "Add a fault",
  accepts: "FaultInput",
  returns: "Fault",
});
const clear = operation({
  operationId: "clearFaults",
  summary: "Remove faults, and give those that are left",
  description,
  querystring: faultFilterSchema,
  returns: "Fault[]",
});
const remove = operation({
  operationId: "removeFault",
  summary: "Remove one fault",
  params: z.object({ id: count }),
  returns: "Fault[]",
  errors: [404],
});

export function faultRoutes(api: Api, { faults }: Host): void {
  api.get("/api/faults", { schema: list }, ({ query }) => faults.list(query));
  api.post("/api/faults", { schema: add }, (request) => faults.add(request.body as FaultInput));
  api.delete("/api/faults", { schema: clear }, ({ query }) => {
    faults.clear(query);
    return faults.list();
  });
  api.delete("/api/faults/:id", { schema: remove }, (request) => {
    faults.remove(request.params.id);
    return faults.list();
  });
}
