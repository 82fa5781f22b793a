import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";

export function consoleRoutes(_api: Api, _host: Host): void {}
