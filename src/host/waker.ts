import type { ScheduledTask } from "node-cron";
import type { HostCore } from "./core.js";

/**
 * Prompts the host every second while its clock runs, so that work falls due with no request to set it off. node-cron
 * reads the system clock, so it decides nothing. A frozen host has no timer.
 */
export function wakeWhileRunning(core: HostCore): void {
  let task: Promise<ScheduledTask> | undefined;
  const wake = (): Promise<void> =>
    core.transact(() => {}).catch((error: unknown) => core.log.error({ err: error }, "scheduled work failed"));
  const sleep = (): void => {
    void task?.then((scheduled) => scheduled.destroy());
    task = undefined;
  };
  const follow = (): void => {
    if (core.clock.rate === 0) sleep();
    else {
      task ??= import("node-cron").then(({ schedule }) =>
        schedule("* * * * * *", wake, { suppressMissedWarning: true, unref: true }),
      );
    }
  };
  core.events.on("clock", follow).once("stop", () => {
    core.events.off("clock", follow);
    sleep();
  });
}
