import { fromUnits } from "../../records/decimal.js";
import type { Participant } from "../../store/collections/participants.js";
import type { Security } from "../../store/collections/securities.js";
import type { OutputRow } from "../producer.js";
import type { Dice } from "./dice.js";
import { row } from "./generator.js";
import { type Market, preferring } from "./market.js";
import { numberOf, otherThan } from "./parties.js";
import { lotOf, priceOf } from "./security-traits.js";

const FACTOR_ONE = 10n ** 12n;
const COUPON_ONE = 10n ** 7n;
const TERM_MONTHS = 360;

/** Batch 0 was processed by 09:00, and batch 1 after. */
export function* cmoAdjustments(market: Market, batch: number): Iterable<OutputRow> {
  const securities = preferring(market.bonds, (bond) => /\bCMO\b/i.test(bond.description));
  // Two batches, and two rows for each trade.
  const trades = market.quota(market.participants.length * 4);
  for (const deliverer of market.participants) {
    const dice = market.dice("CMOAD", market.date, batch, deliverer.id);
    for (let i = 0; i < trades; i++) {
      yield* bothSides(market, dice.pick(securities), deliverer, otherThan(deliverer, market.participants, dice), dice);
    }
  }
}

/** The factor falls a little every month, and the coupon floats. */
function termsOf(market: Market, { cusip }: Security, monthsAgo: number): { factor: bigint; coupon: bigint } {
  const trait = market.dice("CMO", cusip);
  const month = Number(market.date.slice(0, 4)) * 12 + Number(market.date.slice(5, 7));
  const age = 2 + ((month + trait.whole(0, TERM_MONTHS)) % TERM_MONTHS) - monthsAgo;
  const monthly = market.dice("CMO", cusip, month - monthsAgo);
  return {
    factor: FACTOR_ONE - BigInt(age) * (FACTOR_ONE / 400n) + monthly.big(0, 2_000_000_000),
    coupon: (trait.big(24, 48) * COUPON_ONE) / 8n + monthly.big(0, 5000) * 1000n,
  };
}

/** The trade was priced on last month's terms, and is put right now that this month's are known. */
function* bothSides(
  market: Market,
  security: Security,
  deliverer: Participant,
  receiver: Participant,
  dice: Dice,
): Iterable<OutputRow> {
  const [actual, traded] = [termsOf(market, security, 0), termsOf(market, security, 1)];
  const quantity = lotOf(security, dice);
  const daysAgo = dice.whole(2, 8);
  const settlementDate = market.day(-daysAgo);
  const principal = (quantity * 100n * (actual.factor - traded.factor)) / FACTOR_ONE;
  const yearly = actual.factor * actual.coupon - traded.factor * traded.coupon;
  // A coupon in percent gives cents.
  const interest = (quantity * yearly) / (12n * FACTOR_ONE * COUPON_ONE);
  const value = (quantity * priceOf(security, settlementDate) * traded.factor) / FACTOR_ONE;
  const institutional = dice.chance(50);
  const trade = {
    cusip: security.cusip,
    kind: dice.chance(75) ? "O" : "A",
    payableDate: market.bankingDayFrom(market.date),
    quantity,
    deliveryDate: market.day(dice.whole(0, 1) - daysAgo),
    settlementDate,
    tradeFactor: fromUnits(traded.factor, 12),
    actualFactor: fromUnits(actual.factor, 12),
    idControlNumber: institutional ? dice.digits(10) : "",
    accountInformation1: `ACCT ${dice.digits(8)}`,
    accountInformation2: institutional ? `CUSTODY ${dice.digits(6)}` : "",
    actualCoupon: fromUnits(actual.coupon, 7),
    tradedCoupon: fromUnits(traded.coupon, 7),
    transactionId: `${dice.digits(6)}-${dice.digits(2)}`,
  };
  const side = (own: Participant, contra: Participant, sign: bigint): OutputRow =>
    row("cmoad.adjustment", own, {
      ...trade,
      participant: numberOf(own),
      contraParticipant: numberOf(contra),
      principalAdjustment: fromUnits(sign * principal, 2),
      interestAdjustment: fromUnits(sign * interest, 2),
      totalAdjustment: fromUnits(sign * (principal + interest), 2),
      originalValue: fromUnits(sign * value, 2),
    });
  yield side(deliverer, receiver, 1n);
  yield side(receiver, deliverer, -1n);
}
