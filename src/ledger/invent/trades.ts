import { daysBetween } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import { Dice } from "../dice.js";
import type { Day } from "./day.js";

const FACTOR_ONE = 10n ** 12n;
const TERM_MONTHS = 360;
const DAYS_TRACKED = 5;

/** Two digits that tell the day from all others that are kept, and the day's count. */
function serialOf(day: Day, series: string, digits: number): string {
  const date = String(daysBetween("1973-01-01", day.date) % 100).padStart(2, "0");
  return date + String(day.next(series)).padStart(digits - 2, "0");
}

export function drawCmoAdjustments(day: Day): void {
  const { participants } = day.market;
  const month = Number(day.date.slice(0, 4)) * 12 + Number(day.date.slice(5, 7));
  for (const deliverer of participants) {
    const dice = day.dice("CMO", deliverer);
    // One time for each of the two files, which have two rows for each trade.
    for (const time of ["08:30", "13:00"]) {
      for (let left = day.quota(participants.length * 4); left > 0; left--) {
        const lot = day.lot(day.shelf().mortgages, dice);
        if (!lot) return;
        const { cusip } = lot.security;
        // The trade was priced on last month's terms, and is put right now that this month's are known.
        const [traded, actual] = [termsOf(cusip, month - 1), termsOf(cusip, month)];
        const id = serialOf(day, "CMO", 8);
        day.write("cmoAdjustments", {
          id: `${id.slice(0, 6)}-${id.slice(6)}`,
          deliverer,
          receiver: day.otherThan(deliverer, dice),
          cusip,
          quantity: lot.quantity,
          tradeFactor: traded.factor,
          actualFactor: actual.factor,
          tradedCoupon: traded.coupon,
          actualCoupon: actual.coupon,
          date: day.date,
          time,
          kind: dice.chance(75) ? "O" : "A",
          account: `ACCT ${dice.digits(8)}`,
          ...(dice.chance(50) && { idControlNumber: dice.digits(10) }),
        });
      }
    }
  }
}

/** The factor falls a little every month, and the coupon floats. */
function termsOf(cusip: string, month: number): { factor: string; coupon: string } {
  const [trait, monthly] = [new Dice("CMO", cusip), new Dice("CMO", cusip, month)];
  const age = 1 + ((month + trait.whole(0, TERM_MONTHS)) % TERM_MONTHS);
  const factor = FACTOR_ONE - BigInt(age) * (FACTOR_ONE / 400n) + BigInt(monthly.whole(0, 2_000_000_000));
  const coupon = trait.whole(24, 48) * 1250 + monthly.whole(0, 5000);
  return { factor: fromUnits(factor, 12), coupon: fromUnits(BigInt(coupon), 4) };
}

export function drawIvorsTransactions(day: Day): void {
  const { transferAgents } = day.market;
  for (const [index, agent] of transferAgents.entries()) {
    const dice = day.dice("IVORS", agent);
    const { units } = day.shelf().of(agent, "transferAgent");
    const sponsor = transferAgents[(index + 1) % transferAgents.length] as string;
    // One time for each of the four files, which have two rows for each transaction.
    for (const time of ["11:15", "13:00", "15:00", "17:30"]) {
      for (let left = day.quota(transferAgents.length * 8); left > 0; left--) {
        const participant = day.otherThan(sponsor, dice);
        const lot = day.lotHeldBy(participant, units, dice);
        if (!lot) continue;
        const isPutOff = dice.chance(15);
        day.write("ivorsTransactions", {
          id: serialOf(day, "IVORS", 7),
          participant,
          sponsor,
          cusip: lot.security.cusip,
          type: dice.pick(["RC", "RC", "RI", "SC", "SC"] as const),
          quantity: lot.quantity,
          accruedInterest: fromUnits(BigInt(dice.whole(0, 25)), 2),
          date: day.date,
          time,
          settles: day.after(isPutOff ? 3 : 1),
          ...(isPutOff && { settlementDateChanged: true }),
          ...(dice.chance(10) && { transactionTypeChanged: true }),
          ...(dice.chance(15) && { decisionChanged: true }),
          ...(dice.chance(25) && { bidPriceChanged: true }),
          ...(dice.chance(15) && { accruedInterestChanged: true }),
          ...(dice.chance(30) && { comments: `CLIENT ORDER ${dice.digits(7)}` }),
        });
      }
    }
  }
}

export function drawIpoAccounts(day: Day): void {
  const { participants } = day.market;
  for (const participant of participants) {
    const dice = day.dice("IPO", participant);
    for (let left = day.quota(participants.length * DAYS_TRACKED); left > 0; left--) {
      const lot = day.lot(day.shelf().shares, dice);
      if (!lot) return;
      const isTracked = dice.chance(70);
      const percentSold = dice.pick([0, 0, 25, 60, 100, 120]);
      day.write("ipoAccounts", {
        participant,
        cusip: lot.security.cusip,
        account: `${dice.digits(3)}-${dice.digits(8)}`,
        allocated: isTracked ? lot.quantity : 0,
        flipped: isTracked ? Math.floor((lot.quantity * percentSold) / 100) : 0,
        free: isTracked ? 0 : lot.quantity,
        syndicateMember: dice.chance(30) ? participant : day.otherThan(participant, dice),
        ...(isTracked && dice.chance(25) && { transferred: true }),
        from: day.date,
        to: day.after(DAYS_TRACKED - 1),
      });
    }
  }
}
