import { fromUnits, unitsOf } from "../records/decimal.js";

const DECIMALS = 6;

/** In cents, rounded half up: a quantity times the sum of its rates, which have up to six decimals. */
export function centsOf(quantity: number, ...rates: string[]): bigint {
  const units = rates.reduce((sum, rate) => sum + unitsOf(rate, DECIMALS), 0n);
  return (BigInt(quantity) * units + 5000n) / 10_000n;
}

export function dollarsOf(quantity: number, ...rates: string[]): string {
  return fromUnits(centsOf(quantity, ...rates), 2);
}

/** So many for each unit, with the fraction dropped. */
export function wholeUnitsAt(quantity: number, rate: string): number {
  return Number((BigInt(quantity) * unitsOf(rate, DECIMALS)) / 10n ** BigInt(DECIMALS));
}

/** The most that the usual money field holds: eleven digits and the cents. */
export const MOST_CENTS = 10n ** 13n - 1n;

/** A price can rise after an event has been checked, and its file must still be written. */
export function fittedDollars(cents: bigint): string {
  if (cents < -MOST_CENTS) return fromUnits(-MOST_CENTS, 2);
  return fromUnits(cents > MOST_CENTS ? MOST_CENTS : cents, 2);
}
