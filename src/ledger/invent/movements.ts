import type { IsoDate } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import type { Deposit } from "../../store/collections/movements.js";
import type { Security } from "../../store/collections/securities.js";
import { dollarsOf } from "../amounts.js";
import type { Dice } from "../dice.js";
import { denominationOf } from "../holdings.js";
import { isDebt, priceOf } from "../security-terms.js";
import { type Day, LARGEST_LOT, type Lot } from "./day.js";

const PROBLEMS = [
  "SIGNATURE GUARANTEE",
  "STOCK POWER MISSING",
  "COURT ORDER EXPIRED",
  "TAX WAIVER NEEDED",
  "RESOLUTION NEEDED",
  "NAME DOES NOT MATCH",
];

const DAYS_BETWEEN_QUIET_ONES = 6;

function referenceOf(day: Day, letter: string): string {
  return letter + day.date.replaceAll("-", "") + String(day.next(letter)).padStart(6, "0");
}

export function drawDeposits(day: Day): void {
  const { participants } = day.market;
  for (const participant of participants) {
    const dice = day.dice("deposits", participant);
    // A deposit is reported on about three days.
    for (let i = 0; i < day.quota(participants.length * 3); i++) {
      const lot = day.lot(day.shelf().all, dice);
      if (!lot) return;
      day.write("deposits", {
        reference: referenceOf(day, "D"),
        participant,
        cusip: lot.security.cusip,
        quantity: toppedUp(lot, day),
        ...fractionOf(lot.security, dice),
        // The first of each day is legal and stays a while, so that DTFLGD and STDEPI have rows for everyone.
        legal: i === 0 || dice.chance(50),
        date: day.date,
        ...outcomeOf(day, lot.security, i === 0, dice),
      });
    }
  }
}

/** The scenario's own securities never end, so deposits must make up for what calls and withdrawals take from FAST. */
function toppedUp({ security, quantity }: Lot, { market, scene }: Day): number {
  const lost = market.isMemo ? -(scene.store.books.fastMovements.get(security.cusip)?.net ?? 0) : 0;
  const step = denominationOf(security);
  const more = Math.max(0, Math.floor(lost / (3 * step))) * step;
  return quantity + more > LARGEST_LOT ? quantity : quantity + more;
}

function fractionOf(security: Security, dice: Dice): Pick<Deposit, "fraction"> | undefined {
  const isDivisible = !isDebt(security) && !security.minimum && !security.increment;
  return isDivisible && dice.chance(15) ? { fraction: fromUnits(BigInt(dice.whole(1, 99_999)), 5) } : undefined;
}

/** One of `lags` business days ahead. Each security has quiet days, so that OFASBL has balances with no activity. */
function closingDayOf({ cusip }: Security, lags: readonly number[], day: Day, dice: Dice): IsoDate {
  const turn = Number(cusip.at(-1)) + day.market.generate.seed;
  const isQuiet = (date: IsoDate): boolean => (Number(date.slice(8)) + turn) % DAYS_BETWEEN_QUIET_ONES === 0;
  const date = day.after(dice.pick(lags));
  return isQuiet(date) ? (lags.map((lag) => day.after(lag)).find((other) => !isQuiet(other)) ?? date) : date;
}

function outcomeOf(day: Day, security: Security, stays: boolean, dice: Dice): Partial<Deposit> {
  const closes = closingDayOf(security, [2, 2, 3, 3, 4, 8], day, dice);
  if (dice.chance(60)) return { cleared: closes };
  const message = dice.pick(PROBLEMS);
  const outcome = dice.pick(["stop", "dtc", "agent"]);
  if (outcome === "stop") return { stopped: day.after(1), cleared: closes, message: "STOP ON CERTIFICATE" };
  if (outcome === "dtc" && !stays) return { rejected: day.date, rejectedBy: "dtc", message };
  return { rejected: closes, rejectedBy: "agent", message };
}

export function drawWithdrawals(day: Day): void {
  const { participants } = day.market;
  for (const participant of participants) {
    const dice = day.dice("withdrawals", participant);
    for (let i = 0; i < day.quota(participants.length); i++) {
      const lot = day.lotHeldBy(participant, day.shelf().all, dice);
      if (!lot) break;
      day.write("withdrawals", {
        reference: referenceOf(day, "W"),
        participant,
        cusip: lot.security.cusip,
        quantity: lot.quantity,
        ...fractionOf(lot.security, dice),
        date: day.date,
        // The first always takes as long, so that STSWTO has a row for everyone on every day.
        completed: i === 0 ? day.after(2) : closingDayOf(lot.security, [1, 2, 3, 4], day, dice),
        directMail: dice.pick(["0", "1", "2", "3"]),
      });
    }
  }
}

export function drawDeliveries(day: Day): void {
  const { participants, isMemo } = day.market;
  if (isMemo || participants.length < 2) return;
  for (const from of participants) {
    const dice = day.dice("deliveries", from);
    for (let left = day.quota(participants.length * 4); left > 0; left--) {
      const lot = day.lotHeldBy(from, day.shelf().all, dice);
      if (!lot) break;
      day.write("deliveries", {
        reference: referenceOf(day, "O"),
        from,
        to: day.otherThan(from, dice),
        cusip: lot.security.cusip,
        quantity: lot.quantity,
        date: day.date,
        // One for each of the activity files.
        time: dice.pick(["01:30", "09:45", "11:15", "13:00", "14:00", "15:00", "17:30"]),
        ...(dice.chance(70) && { amount: dollarsOf(lot.quantity, priceOf(lot.security)) }),
      });
    }
  }
}
