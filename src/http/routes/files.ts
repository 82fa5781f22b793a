import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";

export function fileRoutes(_api: Api, _host: Host): void {}
