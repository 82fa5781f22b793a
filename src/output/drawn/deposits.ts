import type { IsoDate } from "../../calendar/dates.js";
import type { Participant } from "../../store/collections/participants.js";
import type { Security } from "../../store/collections/securities.js";
import type { Market } from "./market.js";
import { isDebt, lotOf } from "./security-traits.js";
import { serial } from "./serial.js";

/** In business days. */
const LONGEST_STAY = 8;

const PROBLEMS = [
  "SIGNATURE GUARANTEE",
  "STOCK POWER MISSING",
  "COURT ORDER EXPIRED",
  "TAX WAIVER NEEDED",
  "RESOLUTION NEEDED",
  "NAME DOES NOT MATCH",
];

export interface Deposit {
  participant: Participant;
  security: Security;
  reference: string;
  date: IsoDate;
  quantity: bigint;
  /** In hundred-thousandths of a share. */
  fraction: bigint;
  legal: boolean;
  outcome: "cleared" | "stopped, then cleared" | "dtcReject" | "agentReject";
  /** What is wrong with it, if anything turns out to be. */
  problem: string;
  /** Business days from the deposit to the day reported. */
  age: number;
  /** The age at which its outcome closes it. */
  stay: number;
  /** The day on which it had an age. */
  dayAt(age: number): IsoDate;
}

/** The deposits that were open, or were closed, on the previous business day. STDEPI and DTFLGD both report these. */
export function* recentDeposits(market: Market): Iterable<Deposit> {
  // A deposit is reported on about three days.
  const count = market.quota(market.participants.length * 3);
  for (const participant of market.participants) {
    for (let age = LONGEST_STAY; age >= 0; age--) {
      const dayAt = (then: number): IsoDate => market.day(then - age - 1);
      const date = dayAt(0);
      const dice = market.dice("deposits", date, participant.id);
      for (let i = 0; i < count; i++) {
        const security = dice.pick(market.securities);
        const outcome = dice.chance(60)
          ? "cleared"
          : dice.pick(["stopped, then cleared", "dtcReject", "agentReject"] as const);
        const deposit: Deposit = {
          participant,
          security,
          reference: `D${serial(date, i + 1, 6)}`,
          date,
          quantity: lotOf(security, dice),
          fraction: !isDebt(security) && dice.chance(15) ? dice.big(1, 999) * 100n : 0n,
          // The first of each day is legal, so that DTFLGD has rows for everyone.
          legal: i === 0 || dice.chance(50),
          outcome,
          problem: dice.pick(PROBLEMS),
          age,
          stay: outcome === "dtcReject" ? 0 : dice.pick([2, 2, 3, 3, 4, LONGEST_STAY]),
          dayAt,
        };
        if (age <= deposit.stay) yield deposit;
      }
    }
  }
}
