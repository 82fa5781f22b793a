import { fromUnits, unitsOf } from "../records/decimal.js";
import type { BookRow } from "../store/books.js";
import type { Security } from "../store/collections/securities.js";
import type { Store } from "../store/store.js";
import { firstFastBalance, isFast, securityOf } from "./security-terms.js";

/* Positions are whole shares, but a FAST balance has a fraction. Sums are made in parts, of which a share has 100,000. */

const DECIMALS = 5;
export const PARTS_OF_A_SHARE = 10n ** BigInt(DECIMALS);

export interface Shares {
  quantity: number;
  fraction?: string;
}

export function partsOf({ quantity, fraction }: Shares): bigint {
  return BigInt(quantity) * PARTS_OF_A_SHARE + (fraction ? unitsOf(fraction, DECIMALS) : 0n);
}

/** `parts` must not be negative. */
export function sharesOf(parts: bigint): Shares {
  const rest = parts % PARTS_OF_A_SHARE;
  return { quantity: Number(parts / PARTS_OF_A_SHARE), fraction: rest === 0n ? undefined : fromUnits(rest, DECIMALS) };
}

export function fastSharesOf(security: Security, moved: BookRow<"fastMovements"> | undefined): Shares {
  return {
    quantity: firstFastBalance(security) + (moved?.net ?? 0),
    fraction: moved ? moved.fraction : security.fastFraction,
  };
}

/** In whole shares, and zero for a security outside FAST. */
export function fastBalanceOf({ books }: Store, security: Security): number {
  return isFast(security) ? fastSharesOf(security, books.fastMovements.get(security.cusip)).quantity : 0;
}

/** A debit of more than the balance leaves zero, since OFASBL's balances have no sign. */
export function moveFastBalance({ state, books }: Store, cusip: string, parts: bigint): undefined {
  const security = securityOf(state, cusip);
  if (!isFast(security)) return;
  const balance = partsOf(fastSharesOf(security, books.fastMovements.get(cusip))) + parts;
  const { quantity, fraction } = sharesOf(balance > 0n ? balance : 0n);
  books.fastMovements.put({ cusip, net: quantity - firstFastBalance(security), fraction });
}
