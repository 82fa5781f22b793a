import type { IsoDate } from "../../calendar/dates.js";
import type { Security } from "../../store/collections/securities.js";
import type { Market } from "./market.js";
import { isDebt } from "./security-traits.js";

export interface Balance {
  whole: bigint;
  /** In hundred-thousandths of a share. */
  fraction: bigint;
}

export function movesOn(market: Market, security: Security, date: IsoDate): boolean {
  return market.dice("FAST moves", security.cusip, date).chance(75);
}

/**
 * The balance at the close of a business day. It is drawn for the latest day on which the security moved, and the
 * day's movements are then fitted to it, so one day's closing is the next one's opening with no history kept.
 */
export function fastBalance(market: Market, security: Security, date: IsoDate): Balance {
  let moved = date;
  while (!movesOn(market, security, moved)) moved = market.context.calendar.addBusinessDays(moved, -1);
  const trait = market.dice("FAST balance", security.cusip);
  const dice = market.dice("FAST balance", security.cusip, moved);
  if (!isDebt(security)) {
    return { whole: trait.big(1_000_000, 9_000_000) + dice.big(0, 20_000), fraction: dice.big(0, 99_999) };
  }
  return { whole: (trait.big(2000, 6000) + dice.big(0, 100)) * 10_000n, fraction: 0n };
}
