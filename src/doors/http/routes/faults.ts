import * as z from "zod";
import { type FaultInput, faultFilterSchema } from "../../../scenario/faults/fault-schema.js";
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

export function faultRoutes(api: Api): void {
  api.get("/api/faults", { schema: list }, ({ site, query }) => site.host.faults.list(query));
  api.post("/api/faults", { schema: add }, ({ site, body }) => site.host.faults.add(body as FaultInput));
  api.delete("/api/faults", { schema: clear }, ({ site, query }) => {
    site.host.faults.clear(query);
    return site.host.faults.list();
  });
  api.delete("/api/faults/:id", { schema: remove }, ({ site, params }) => {
    site.host.faults.remove(params.id);
    return site.host.faults.list();
  });
}
