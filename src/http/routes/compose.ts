import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";

export function composeRoutes(_api: Api, _host: Host): void {}
