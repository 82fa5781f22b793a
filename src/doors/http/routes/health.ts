import { packageVersion } from "../../../config/package-files.js";
import type { Host } from "../../../host/host.js";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const health = operation({ operationId: "getHealth", summary: "Whether the host is up", returns: "Health" });

export function healthRoutes(api: Api, host: Host): void {
  const version = packageVersion();
  api.get("/health", { schema: health }, () => ({
    status: "ok",
    version,
    now: host.clock.read().now,
    generation: host.generation,
  }));
}
