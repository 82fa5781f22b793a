import type { Instant } from "../../calendar/eastern.js";
import type { Schedules } from "../../calendar/load-schedules.js";
import type { Catalog } from "../../catalog/catalog.js";
import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { HostOptions } from "../../host/host.js";
import type { Scenario } from "../../scenario/scenario.js";
import type { Signon } from "../../store/collections/signons.js";
import type { ExitRule, StepInput } from "../suite-schema.js";

/** What the cases of a certification are made from. */
export interface Subject {
  definition: FunctionDefinition;
  catalog: Catalog;
  schedules: Schedules;
  scenario: Scenario;
  signon: Signon;
  /** For a look at what the host will serve. */
  hostOptions: HostOptions;
  /** When the function is first open. */
  openAt: Instant;
  /** Steps that take the clock from the start to `openAt`. */
  toOpening: StepInput[];
  /** The step that runs the user's program. */
  run(exit: ExitRule, because?: string): StepInput;
}

/** For a program that fails a case, as it should, but for a reason of its own. */
export const NEVER_GOT_THAT_FAR = "The program never got as far as the trouble that this case is about.";
