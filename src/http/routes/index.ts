import type { Host } from "../../host/host.js";
import type { Api } from "../api.js";
import { clockRoutes } from "./clock.js";
import { functionRoutes } from "./functions.js";
import { healthRoutes } from "./health.js";
import { journalRoutes } from "./journal.js";
import { scenarioRoutes } from "./scenario.js";
import { stateRoutes } from "./state.js";
import { transmissionRoutes } from "./transmissions.js";

const ROUTES = [
  healthRoutes,
  functionRoutes,
  clockRoutes,
  scenarioRoutes,
  stateRoutes,
  transmissionRoutes,
  journalRoutes,
];

export function addRoutes(api: Api, host: Host): void {
  for (const routes of ROUTES) routes(api, host);
}
