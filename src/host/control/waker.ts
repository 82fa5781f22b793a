import { clearTimeout, setTimeout } from "node:timers";
import type { ScheduledTask } from "node-cron";
import type { HostCore } from "../core.js";

// Start-up, and a host that lives for one quick test, need not pay for loading node-cron.
const FIRST_WAKE_MS = 1000;

/**
 * Prompts hosts every second while their clocks run, so that work falls due with no request to set it off. node-cron
 * reads the system clock, so it decides nothing. Its tick costs far more than a prompt, so a server's hosts share one.
 */
export class Waker {
  private readonly running = new Set<HostCore>();
  private timer: NodeJS.Timeout | undefined;
  private task: Promise<ScheduledTask> | undefined;

  /** Until the host stops. */
  watch(core: HostCore): void {
    const follow = (): void => (core.clock.rate > 0 ? this.add(core) : this.remove(core));
    core.events.on("clock", follow).once("stop", () => {
      core.events.off("clock", follow);
      this.remove(core);
    });
  }

  private add(core: HostCore): void {
    this.running.add(core);
    this.timer ??= setTimeout(() => this.schedule(), FIRST_WAKE_MS).unref();
  }

  private remove(core: HostCore): void {
    this.running.delete(core);
    if (this.running.size > 0) return;
    clearTimeout(this.timer);
    void this.task?.then((scheduled) => scheduled.destroy());
    this.timer = undefined;
    this.task = undefined;
  }

  private schedule(): void {
    // In a zone with daylight time, node-cron sleeps through the hour that autumn repeats.
    const options = { timezone: "UTC", suppressMissedWarning: true, unref: true };
    this.task = import("node-cron").then((cron) =>
      cron.schedule("* * * * * *", () => this.running.forEach(wake), options),
    );
  }
}

/** A read does what has fallen due. A transaction also stores the clock's reading, for a data folder to resume from. */
function wake(core: HostCore): void {
  const woken = core.store.folder === undefined ? core.read(() => {}) : core.transact(() => {});
  woken.catch((error: unknown) => core.log.error({ err: error }, "scheduled work failed"));
}
