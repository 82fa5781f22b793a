import type { IsoDate } from "../../calendar/dates.js";
import type { Security } from "../../store/collections/securities.js";
import { Dice } from "./dice.js";

/* What a scenario does not say about a security, made up from its CUSIP so that all files agree. */

/** The narrowest quantity field has nine digits. */
const LARGEST_LOT = 999_999_999;

export function isDebt(security: Security): boolean {
  return security.debt || security.mmi !== undefined;
}

export function isFast(security: Security): boolean {
  return !/[258]$/.test(security.cusip);
}

/** The size of one trade or deposit, in the security's denominations. */
export function lotOf(security: Security, dice: Dice): bigint {
  const usualStep = isDebt(security) ? 5000 : dice.pick([1, 25, 100, 100]);
  const increment = security.increment ?? security.minimum ?? 1;
  const step = increment * Math.ceil(usualStep / increment);
  const least = security.minimum ?? step;
  const lot = least + step * dice.whole(0, 60);
  return BigInt(lot > LARGEST_LOT ? least : lot);
}

/** Cents for a share or a dollar of face value. Below $100, so that the largest lot's value fits every field. */
export function priceOf(security: Security, date: IsoDate): bigint {
  const trait = new Dice("price", security.cusip);
  const usual = isDebt(security) ? trait.big(94, 104) : trait.big(800, 9500);
  return (usual * new Dice("price", security.cusip, date).big(985, 1015)) / 1000n;
}
