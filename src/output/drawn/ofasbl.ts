import { fromUnits } from "../../records/decimal.js";
import type { Participant } from "../../store/collections/participants.js";
import type { Security } from "../../store/collections/securities.js";
import type { OutputRow } from "../producer.js";
import type { Dice } from "./dice.js";
import { type Balance, fastBalance, movesOn } from "./fast-balance.js";
import { row } from "./generator.js";
import { type Market, preferring } from "./market.js";
import { numberOf } from "./parties.js";
import { isDebt, isFast, lotOf, priceOf } from "./security-traits.js";
import { serial } from "./serial.js";

/** Two more are always added, and the sequence number has five digits. */
const MOST_MOVEMENTS = 5000;
const NONE: Balance = { whole: 0n, fraction: 0n };

interface Movement {
  debit: Balance;
  credit: Balance;
}

export function* fastBalances(market: Market): Iterable<OutputRow> {
  const securities = preferring(market.securities, isFast);
  const kept = new Map(market.transferAgents.map((agent) => [agent, [] as Security[]]));
  for (const security of securities) kept.get(market.transferAgentOf(security))?.push(security);
  const count = Math.min(market.quota(securities.length) - 1, MOST_MOVEMENTS);
  for (const [agent, own] of kept) {
    if (own.length === 0) own.push(market.dice("OFASBL", agent.id).pick(securities));
    for (const security of own) yield* account(market, agent, security, count);
  }
}

function* account(market: Market, agent: Participant, security: Security, count: number): Iterable<OutputRow> {
  const businessDate = market.day(-1);
  const opening = fastBalance(market, security, market.day(-2));
  const closing = fastBalance(market, security, businessDate);
  const dice = market.dice("OFASBL", businessDate, security.cusip);
  const movements = movesOn(market, security, businessDate) ? between(opening, closing, security, count, dice) : [];
  const [debits, credits] = [total(movements, "debit"), total(movements, "credit")];
  const price = priceOf(security, businessDate);
  const value = isDebt(security)
    ? closing.whole * price
    : ((closing.whole * 100_000n + closing.fraction) * price) / 100n;
  const number = numberOf(agent);
  const shared = {
    transferAgent: number.slice(-4),
    expandedTransferAgent: number,
    cusip: security.cusip,
    businessDate,
  };
  yield row("ofasbl.balance", agent, {
    ...shared,
    openingBalance: opening.whole,
    totalDebits: debits.whole,
    totalCredits: credits.whole,
    closingBalance: closing.whole,
    openingFraction: fromUnits(opening.fraction, 5),
    debitFraction: fromUnits(debits.fraction, 5),
    creditFraction: fromUnits(credits.fraction, 5),
    closingFraction: fromUnits(closing.fraction, 5),
    // For a bond the guide redefines these same digits as cents.
    currentValue: fromUnits(value, 5),
  });
  const firstList = dice.whole(1, 9_000_000);
  for (const [i, { debit, credit }] of movements.entries()) {
    yield row("ofasbl.activity", agent, {
      ...shared,
      sequence: i + 1,
      sclId: serial(businessDate, firstList + i, 7),
      debit: debit.whole,
      credit: credit.whole,
      debitFraction: fromUnits(debit.fraction, 5),
      creditFraction: fromUnits(credit.fraction, 5),
    });
  }
}

/** Random movements, then a deposit and a withdrawal that bring the balance to its close. */
function between(opening: Balance, closing: Balance, security: Security, count: number, dice: Dice): Movement[] {
  const movements = Array.from({ length: count }, (): Movement => {
    const amount = { whole: lotOf(security, dice), fraction: 0n };
    return dice.chance(50) ? { debit: amount, credit: NONE } : { debit: NONE, credit: amount };
  });
  const whole = closing.whole - opening.whole + total(movements, "debit").whole - total(movements, "credit").whole;
  const fraction = closing.fraction - opening.fraction;
  const lot = lotOf(security, dice);
  const gain = (change: bigint): bigint => (change > 0n ? change : 0n);
  movements.push({ debit: NONE, credit: { whole: lot + gain(whole), fraction: gain(fraction) } });
  movements.push({ debit: { whole: lot + gain(-whole), fraction: gain(-fraction) }, credit: NONE });
  return movements;
}

function total(movements: Movement[], side: keyof Movement): Balance {
  return movements.reduce(
    (sum, { [side]: amount }) => ({ whole: sum.whole + amount.whole, fraction: sum.fraction + amount.fraction }),
    NONE,
  );
}
