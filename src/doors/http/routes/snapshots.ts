import * as z from "zod";
import type { Host } from "../../../host/host.js";
import { type Api, count } from "../api.js";
import { clockReading } from "./clock.js";

const snapshot = z.object({ id: z.number(), now: z.string() });
const params = z.object({ id: count });

const list = { summary: "The snapshots", response: { 200: z.array(snapshot) } };
const take = { summary: "Copy the state and the clock", response: { 200: snapshot } };
const restore = { summary: "Go back to a snapshot", params, response: { 200: clockReading } };
const remove = { summary: "Delete a snapshot", params, response: { 200: z.array(snapshot) } };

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
