import { clearTimeout, setTimeout } from "node:timers";
import type { ScheduledTask } from "node-cron";
import type { HostCore } from "../core.js";

// Start-up, and a host that lives for one quick test, need not pay for loading node-cron.
const FIRST_WAKE_MS = 1000;

/**
 * Prompts the host every second while its clock runs, so that work falls due with no request to set it off. node-cron
 * reads the system clock, so it decides nothing. A frozen host has no timer.
 */
export function wakeWhileRunning(core: HostCore): void {
  let timer: NodeJS.Timeout | undefined;
  let task: Promise<ScheduledTask> | undefined;
  const wake = (): Promise<void> =>
    core.transact(() => {}).catch((error: unknown) => core.log.error({ err: error }, "scheduled work failed"));
  const schedule = (): void => {
    task = import("node-cron").then((cron) =>
      // In a zone with daylight time, node-cron sleeps through the hour that autumn repeats.
      cron.schedule("* * * * * *", wake, { timezone: "UTC", suppressMissedWarning: true, unref: true }),
    );
  };
  const sleep = (): void => {
    clearTimeout(timer);
    void task?.then((scheduled) => scheduled.destroy());
    [timer, task] = [undefined, undefined];
  };
  const follow = (): void => {
    if (core.clock.rate === 0) sleep();
    else timer ??= setTimeout(schedule, FIRST_WAKE_MS).unref();
  };
  core.events.on("clock", follow).once("stop", () => {
    core.events.off("clock", follow);
    sleep();
  });
}
