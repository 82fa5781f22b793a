import type { Security } from "../store/collections/securities.js";
import type { State } from "../store/store.js";
import { positionOf } from "./post.js";

export interface Holding {
  participant: string;
  quantity: number;
}

export function holdersOf(state: State, cusip: string): Holding[] {
  const all = Array.from(state.participants.rows(), ({ id }) => ({
    participant: id,
    quantity: positionOf(state, id, cusip),
  }));
  return all.filter(({ quantity }) => quantity > 0);
}

export function totalOf(holdings: readonly Pick<Holding, "quantity">[]): number {
  return holdings.reduce((sum, { quantity }) => sum + quantity, 0);
}

/** The unit in which a security is called or prorated. */
export function denominationOf(security: Security | undefined): number {
  return security?.increment ?? 1;
}

/**
 * Each holder's share of `quantity`, in the holders' order. The shares add up to it, if that much is held. What rounding
 * leaves goes, a denomination each, to those who lost most by it.
 */
export function proRata(holders: readonly Holding[], quantity: number, denomination: number): number[] {
  const divisor = BigInt(totalOf(holders)) * BigInt(denomination);
  const shares = holders.map((holder) => {
    const exact = BigInt(holder.quantity) * BigInt(quantity);
    return { held: holder.quantity, quantity: Number(exact / divisor) * denomination, lost: exact % divisor };
  });
  let left = quantity - totalOf(shares);
  const inTurn = shares.toSorted((a, b) => Number(b.lost - a.lost));
  // Odd holdings give up their broken denominations only when no whole one is left.
  for (const least of [denomination, 1]) {
    for (let before = -1; left > 0 && left !== before; ) {
      before = left;
      for (const share of inTurn) {
        const more = Math.min(left, denomination, share.held - share.quantity);
        if (more < least) continue;
        share.quantity += more;
        left -= more;
      }
    }
  }
  return shares.map((share) => share.quantity);
}
