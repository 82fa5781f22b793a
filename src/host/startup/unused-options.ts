import { isDeepStrictEqual } from "node:util";
import type { ClockSetting } from "../../calendar/clock.js";
import { toEastern } from "../../calendar/eastern.js";
import { type Scenario, scenarioSchema } from "../../scenario/scenario.js";

/** The warning for a scenario that a resumed folder was not filled from. */
export function unloadedScenario(name: string, given: Scenario, stored: Scenario, folder: string): string[] {
  const asStored: unknown = JSON.parse(JSON.stringify(given));
  // Read again, a scenario that an earlier release stored gains the newer defaults.
  const upgraded = (): unknown => JSON.parse(JSON.stringify(scenarioSchema.safeParse(stored).data ?? stored));
  if (isDeepStrictEqual(asStored, stored) || isDeepStrictEqual(asStored, upgraded())) return [];
  const remedy = "To load it, use a new data folder, or send it to PUT /api/scenario";
  return [`${name} was not loaded: ${folder} holds the state of another scenario. ${remedy}.`];
}

/** The warning for a starting time that a resumed clock has passed. */
export function unusedStart(written: string, start: ClockSetting, clock: ClockSetting, folder: string): string[] {
  if ((start.real && clock.real) || (start.now === clock.now && start.rate === clock.rate)) return [];
  const resumed = `the clock in ${folder} has reached ${toEastern(clock.now).iso}, and a restart only moves it forward`;
  return [`The starting time ${written} was not used: ${resumed}.`];
}
