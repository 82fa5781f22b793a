import { addDuration, easternInstant, type Instant, parseInstant, toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import type { HostCore } from "../core.js";
import type { WorkDone } from "../scheduled-work.js";

export interface ClockReading {
  now: string;
  /** 0 is frozen, and 60 is a minute a second. */
  rate: number;
}

export interface ClockStep {
  /** An ISO duration, such as PT2H. */
  by?: string;
  /** To the same time of day, this many business days on. */
  businessDays?: number;
}

const FASTEST_RATE = 86_400;
const MOST_BUSINESS_DAYS = 50_000;

export class ClockControl {
  constructor(private readonly core: HostCore) {}

  read(): ClockReading {
    return { now: toEastern(this.core.clock.now()).iso, rate: this.core.clock.rate };
  }

  /** Resolves after all the work that fell due. */
  async set({ now, rate }: Partial<ClockReading>): Promise<ClockReading> {
    if (rate !== undefined && !(rate >= 0 && rate <= FASTEST_RATE)) {
      throw new InputError(`The rate must be from 0 to ${FASTEST_RATE}, not ${rate}.`);
    }
    await this.move((present) => (now === undefined ? present : parseInstant(now)), rate);
    return this.read();
  }

  async advance({ by, businessDays }: ClockStep): Promise<ClockReading & { ran: WorkDone[] }> {
    if ((by === undefined) === (businessDays === undefined)) throw new InputError("Give one of by and businessDays.");
    const days = businessDays ?? 0;
    if (!Number.isInteger(days) || Math.abs(days) > MOST_BUSINESS_DAYS) {
      throw new InputError(`businessDays must be a whole number up to ${MOST_BUSINESS_DAYS}, not ${days}.`);
    }
    const ran = await this.move((present) => {
      if (by !== undefined) return addDuration(present, by);
      const { date, time } = toEastern(present);
      return easternInstant(this.core.schedules.calendar.addBusinessDays(date, days), time);
    });
    return { ...this.read(), ran };
  }

  private move(targetFrom: (present: Instant) => Instant, rate?: number): Promise<WorkDone[]> {
    const { core } = this;
    return core.transact((present) => {
      const target = targetFrom(present);
      const now = target === present ? core.clock.now() : core.clock.forwardTo(target);
      return core.moveClock({ now, rate: rate ?? core.clock.rate });
    });
  }
}
