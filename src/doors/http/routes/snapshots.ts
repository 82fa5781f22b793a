import * as z from "zod";
import { type Api, count } from "../api.js";
import { operation } from "../operation.js";

const params = z.object({ id: count });

const list = operation({
  operationId: "listSnapshots",
  summary: "The snapshots",
  returns: "Snapshot[]",
});
const take = operation({
  operationId: "takeSnapshot",
  summary: "Copy the state and the clock",
  returns: "Snapshot",
  errors: [413],
});
const restore = operation({
  operationId: "restoreSnapshot",
  summary: "Go back to a snapshot",
  params,
  returns: "ClockReading",
  errors: [404],
});
const remove = operation({
  operationId: "removeSnapshot",
  summary: "Delete a snapshot",
  params,
  returns: "Snapshot[]",
  errors: [404],
});

export function snapshotRoutes(api: Api): void {
  api.get("/api/snapshots", { schema: list }, ({ site }) => site.host.snapshots.list());
  api.post("/api/snapshots", { schema: take }, ({ site }) => site.host.snapshots.take());
  api.post("/api/snapshots/:id/restore", { schema: restore }, async ({ site, params }) => {
    await site.host.snapshots.restore(params.id);
    return site.host.clock.read();
  });
  api.delete("/api/snapshots/:id", { schema: remove }, ({ site, params }) => {
    site.host.snapshots.remove(params.id);
    return site.host.snapshots.list();
  });
}
