import * as z from "zod";
import { type FaultInput, faultSchema } from "../../../host/control/fault-schema.js";
import type { Host } from "../../../host/host.js";
import { type Api, count } from "../api.js";

const list = { summary: "The faults that can still fire" };
const add = { summary: "Add a fault", body: faultSchema };
const clear = { summary: "Remove every fault" };
const remove = { summary: "Remove one fault", params: z.object({ id: count }) };

export function faultRoutes(api: Api, { faults }: Host): void {
  api.get("/api/faults", { schema: list }, () => faults.list());
  api.post("/api/faults", { schema: add }, (request) => faults.add(request.body as FaultInput));
  api.delete("/api/faults", { schema: clear }, () => {
    faults.clear();
    return faults.list();
  });
  api.delete("/api/faults/:id", { schema: remove }, (request) => {
    faults.remove(request.params.id);
    return faults.list();
  });
}
