import * as z from "zod";
import { packageVersion } from "../../../config/package-files.js";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";

const health = z.object({
  status: z.literal("ok"),
  version: z.string(),
  now: z.string(),
  generation: z.number().describe("Goes up with each reset, restore and new scenario"),
});

export function healthRoutes(api: Api, host: Host): void {
  const version = packageVersion();
  api.get("/health", { schema: { summary: "Whether the host is up", response: { 200: health } } }, () => ({
    status: "ok" as const,
    version,
    now: host.clock.read().now,
    generation: host.generation,
  }));
}
