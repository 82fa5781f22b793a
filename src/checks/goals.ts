import { parseInstant } from "../calendar/eastern.js";
import type { Host } from "../host/host.js";
import type { Goal } from "../scenario/exercise.js";

export type CheckedHost = Pick<Host, "state" | "journal" | "clock" | "limits">;

/** Whether the host's state, its journal since entry `after`, and its clock are as the goal wants. */
export async function isMet(goal: Goal, host: CheckedHost, after: number): Promise<boolean> {
  for (const { collection, where, count } of goal.state) {
    if (!isEnough((await host.state.list(collection, where)).length, count)) return false;
  }
  for (const { details, from, until, count, ...filter } of goal.journal) {
    const entries = await host.journal.list({ ...filter, after, limit: host.limits.journalEntries });
    const matching = entries.filter(
      (entry) =>
        isWithin(entry.at, { from, until }) &&
        Object.entries(details).every(([key, value]) => String(entry.details[key]) === value),
    );
    if (!isEnough(matching.length, count)) return false;
  }
  return isWithin(host.clock.read().now, goal.clock ?? {});
}

function isEnough(found: number, count: number | undefined): boolean {
  return count === undefined ? found > 0 : found === count;
}

function isWithin(time: string, { from, until }: { from?: string; until?: string }): boolean {
  const instant = parseInstant(time);
  return (
    (from === undefined || instant >= parseInstant(from)) && (until === undefined || instant < parseInstant(until))
  );
}
