import type { Limits } from "../../../host/limits.js";
import type { Api } from "../api.js";
import { coverageRoutes } from "./activity/coverage.js";
import { journalRoutes } from "./activity/journal.js";
import { metricsRoutes } from "./activity/metrics.js";
import { calendarRoutes } from "./calendar.js";
import { clockRoutes } from "./clock.js";
import { composeRoutes } from "./compose.js";
import { consoleRoutes } from "./console.js";
import { faultRoutes } from "./faults.js";
import { fileRoutes } from "./files.js";
import { functionRoutes } from "./functions.js";
import { healthRoutes } from "./health.js";
import { inspectRoutes } from "./inspect.js";
import { mailboxRoutes } from "./mailbox.js";
import { postingRoutes } from "./postings.js";
import { scenarioRoutes } from "./scenario.js";
import { snapshotRoutes } from "./snapshots.js";
import { stateRoutes } from "./state.js";
import { exerciseRoutes } from "./training/exercises.js";
import { transmissionRoutes } from "./transmissions.js";
import { viewRoutes } from "./views.js";

const ROUTES: ((api: Api, limits: Limits) => void)[] = [
  healthRoutes,
  metricsRoutes,
  functionRoutes,
  clockRoutes,
  scenarioRoutes,
  stateRoutes,
  postingRoutes,
  transmissionRoutes,
  journalRoutes,
  faultRoutes,
  coverageRoutes,
  snapshotRoutes,
  fileRoutes,
  calendarRoutes,
  mailboxRoutes,
  inspectRoutes,
  composeRoutes,
  viewRoutes,
  consoleRoutes,
  exerciseRoutes,
];

export function addRoutes(api: Api, limits: Limits): void {
  for (const routes of ROUTES) routes(api, limits);
}
