import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";

export function mailboxRoutes(_api: Api, _host: Host): void {}
