import * as z from "zod";
import type { Host } from "../../../host/host.js";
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

export function snapshotRoutes(api: Api, { snapshots, clock }: Host): void {
  api.get("/api/snapshots", { schema: list }, () => snapshots.list());
  api.post("/api/snapshots", { schema: take }, () => snapshots.take());
  api.post("/api/snapshots/:id/restore", { schema: restore }, async (request) => {
    await snapshots.restore(request.params.id);
    return clock.read();
  });
  api.delete("/api/snapshots/:id", { schema: remove }, (request) => {
    snapshots.remove(request.params.id);
    return snapshots.list();
  });
}
