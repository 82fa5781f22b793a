import { packageVersion } from "../../../config/package-files.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const health = operation({ operationId: "getHealth", summary: "Whether the host is up", returns: "Health" });

export function healthRoutes(api: Api): void {
  const version = packageVersion();
  api.get("/health", { schema: health }, ({ site }) => ({
    status: "ok",
    version,
    now: site.host.clock.read().now,
    generation: site.host.generation,
  }));
}
