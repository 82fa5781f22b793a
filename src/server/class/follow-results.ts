import { clearTimeout, setTimeout } from "node:timers";
import type { Results } from "../../checks/scorecard.js";
import type { Site } from "../../doors/site.js";
import type { JournalEntry, Outcome } from "../../store/journal-entry.js";

/** A burst of traffic is judged once. */
const PAUSE_MS = 200;
const TURNED_DOWN: readonly Outcome[] = ["partial", "rejected", "refused"];

/**
 * Checks the goals whenever something happens at a host, so that work over SFTP counts with no console open.
 * Gives a function that makes the check that is still to come at once.
 */
export function followResults(
  { host, exercises, path }: Site,
  onChange: (results: Results) => void,
): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let reject: JournalEntry | undefined;
  let latestCheck = Promise.resolve();

  function checkNow(): Promise<void> {
    if (timer) latestCheck = check();
    return latestCheck;
  }
  async function check(): Promise<void> {
    const entry = reject;
    clearTimeout(timer);
    timer = undefined;
    reject = undefined;
    try {
      // The reject that an exercise begins with is not the trainee's.
      if (entry && entry.id > (await host.exerciseHistory.lastEntry())) exercises.scorecard.markReject(entry);
      await exercises.progress();
    } catch (error) {
      host.log.debug({ err: error }, "could not check an exercise's goals");
    }
  }
  function checkSoon(): void {
    timer ??= setTimeout(checkNow, PAUSE_MS).unref();
  }

  exercises.scorecard.onChange = onChange;
  host.events.on("journal", (entry) => {
    // The server's own host is on no board, so nobody would read its rejects.
    if (path !== "" && entry.kind !== "event" && TURNED_DOWN.includes(entry.outcome)) reject = entry;
    checkSoon();
  });
  host.events.on("reset", () => {
    reject = undefined;
  });
  // A reset also sets the clock.
  host.events.on("clock", checkSoon);
  host.events.once("stop", () => clearTimeout(timer));
  return checkNow;
}
