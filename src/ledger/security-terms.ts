import { fromUnits } from "../records/decimal.js";
import type { Security } from "../store/collections/securities.js";
import type { State } from "../store/store.js";
import { Dice } from "./dice.js";

/* What a security's row leaves out follows from its CUSIP alone, so that every file agrees on every day. */

/** An event outlives the removal of its security, and its files must still be written. */
export function unknownSecurity(cusip: string): Security {
  return { cusip, description: "", eligible: true, chilled: false, debt: false };
}

export function securityOf(state: State, cusip: string): Security {
  return state.securities.get(cusip) ?? unknownSecurity(cusip);
}

export function isDebt(security: Security): boolean {
  return security.debt || security.mmi !== undefined;
}

export function isFast({ fast, fastBalance, cusip }: Security): boolean {
  return fast ?? (fastBalance !== undefined || !/[258]$/.test(cusip));
}

export function issueTypeOf(security: Security): string {
  return security.issueType ?? (isDebt(security) ? "6" : "0");
}

/** Dollars for a share, or for a dollar of face value. */
export function priceOf(security: Security): string {
  if (security.price !== undefined) return security.price;
  const dice = new Dice("price", security.cusip);
  return fromUnits(BigInt(isDebt(security) ? dice.whole(94, 104) : dice.whole(800, 9500)), 2);
}

export function firstFastBalance(security: Security): number {
  if (security.fastBalance !== undefined) return security.fastBalance;
  const dice = new Dice("FAST balance", security.cusip);
  return isDebt(security) ? dice.whole(2000, 6000) * 10_000 : dice.whole(1_000_000, 9_000_000);
}

/** A number that DTC would assign, such as that of a shipment control list. */
export function assignedNumber(length: number, ...keys: string[]): string {
  return new Dice(...keys).digits(length);
}
