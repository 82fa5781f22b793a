import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";

export function exerciseRoutes(_api: Api, _host: Host): void {}
