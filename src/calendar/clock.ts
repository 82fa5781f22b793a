import { performance } from "node:perf_hooks";
import { InputError } from "../config/input-error.js";
import { type Instant, LATEST, toEastern } from "./eastern.js";

export interface ClockSetting {
  now: Instant;
  /** Simulated seconds per real second: 0 is frozen. */
  rate: number;
  /** The clock is the wall clock, so it also runs while the host is stopped. */
  real?: boolean;
}

export function wallClock(): Instant {
  return Date.now();
}

/** The simulated time. It only moves forward, except by `restart`. */
export class Clock {
  private setting: ClockSetting;
  private setAt: number = performance.now();
  private latest: Instant = 0;

  constructor(setting: ClockSetting) {
    this.setting = setting;
  }

  get rate(): number {
    return this.setting.rate;
  }

  now(): Instant {
    const { now, rate, real } = this.setting;
    const reading = real ? wallClock() : now + Math.floor((performance.now() - this.setAt) * rate);
    // The wall clock can be stepped back, and simulated time must not follow it.
    this.latest = Math.min(LATEST, Math.max(this.latest, now, reading));
    return this.latest;
  }

  read(): ClockSetting {
    return { ...this.setting, now: this.now() };
  }

  /** Throws unless the clock may move to `target`, and gives the instant that it would move to. */
  forwardTo(target: Instant): Instant {
    const now = this.now();
    if (!(target < LATEST)) throw new InputError("The clock cannot go past the year 2199.");
    // Times are shown in whole seconds, so setting the time that was just read is no step back.
    if (target < now - (now % 1000)) {
      const [from, to] = [toEastern(now).iso, toEastern(target).iso];
      throw new InputError(
        `The clock only moves forward: it is ${from}. To go back to ${to}, reset the host.`,
        "conflict",
      );
    }
    return Math.max(now, target);
  }

  restart(setting: ClockSetting): void {
    this.setting = setting;
    this.setAt = performance.now();
    this.latest = 0;
  }
}
