import type { Security } from "../store/collections/securities.js";
import type { Store } from "../store/store.js";
import { firstFastBalance, isFast, securityOf } from "./security-terms.js";

/** Zero for a security outside FAST. */
export function fastBalanceOf({ books }: Store, security: Security): number {
  return isFast(security) ? firstFastBalance(security) + (books.fastMovements.get(security.cusip)?.net ?? 0) : 0;
}

/** A debit of more than the balance leaves zero, since OFASBL's balances have no sign. */
export function moveFastBalance(store: Store, cusip: string, quantity: number): undefined {
  const security = securityOf(store.state, cusip);
  if (!isFast(security)) return;
  const balance = Math.max(0, fastBalanceOf(store, security) + quantity);
  store.books.fastMovements.put({ cusip, net: balance - firstFastBalance(security) });
}
