import { unitsOf } from "../../records/decimal.js";
import type { Instruction, Offer } from "../../store/collections/tenders.js";
import type { State } from "../../store/store.js";
import type { Posting } from "../../store/tables/posting-table.js";
import { dollarsOf, wholeUnitsAt } from "../amounts.js";
import { denominationOf } from "../holdings.js";
import { postAll, TYPE, tenderPostings } from "../post.js";
import type { Scene } from "../scene.js";

type Payment = NonNullable<Offer["payment"]>;

const HUNDRED_PERCENT = 100_000_000n;

/** `letter` is V for the tenders and P for the protects. */
export function* instructionsOf({ target, sequence }: Offer, letter: "V" | "P", state: State): Generator<Instruction> {
  for (const instruction of state.instructions.search(letter, ["target", target])) {
    if (instruction.sequence === sequence && instruction.remaining > 0) yield instruction;
  }
}

export function* expireProtects(offer: Offer, { store: { state } }: Scene): Generator<undefined, string | undefined> {
  let count = 0;
  for (const protect of instructionsOf(offer, "P", state)) {
    if (protect.status) continue;
    state.instructions.put({ ...protect, status: "expired" });
    count++;
    yield;
  }
  return count === 0 ? undefined : `${titleOf(offer)}: ${counted(count, "uncovered protect")} expired`;
}

/** Settles each tender by itself. Without a payment the offer is cancelled, and all of them return. */
export function* endOffer(offer: Offer, payment: Payment | undefined, scene: Scene): Generator<undefined, string> {
  const { state } = scene.store;
  const denomination = denominationOf(state.securities.get(offer.target));
  const totals = { tenders: 0, taken: 0, returned: 0 };
  const drops: string[] = [];
  for (const tender of instructionsOf(offer, "V", state)) {
    if (tender.status) continue;
    const taken = payment ? quantityTaken(tender, payment, denomination) : 0;
    const obstacle = postAll(scene, postingsOf(tender, taken, offer, payment));
    if (obstacle) drops.push(`${tender.id}, as ${obstacle}`);
    else {
      state.instructions.put({ ...tender, status: taken > 0 ? "paid" : "returned", taken });
      totals.tenders++;
      totals.taken += taken;
      totals.returned += tender.remaining - taken;
    }
    yield;
  }
  yield* expireProtects(offer, scene);
  const outcome = payment ? `is paid: ${totals.taken} taken and` : "is cancelled:";
  const dropped = drops.length > 0 ? `. Dropped: ${counted(drops.length, "tender")}, the first ${drops[0]}` : "";
  return `${titleOf(offer)} ${outcome} ${totals.returned} returned, of ${counted(totals.tenders, "tender")}${dropped}`;
}

function quantityTaken(tender: Instruction, { price, proration }: Payment, denomination: number): number {
  const { remaining, bidPrice, oddLot, conditionalQuantity = 0 } = tender;
  if (bidPrice && price && unitsOf(bidPrice, 5) > unitsOf(price, 5)) return 0;
  const share = unitsOf(proration, 6);
  // With no proration there is nothing to round.
  if (oddLot || share === HUNDRED_PERCENT) return remaining;
  const prorated = Number((BigInt(remaining) * share) / HUNDRED_PERCENT);
  const taken = prorated - (prorated % denomination);
  return taken < conditionalQuantity ? 0 : taken;
}

function postingsOf(tender: Instruction, taken: number, { target, contra }: Offer, payment?: Payment): Posting[] {
  const { participant, id: reference, remaining } = tender;
  const postings: Posting[] = [];
  if (payment && taken > 0) {
    const { price, security, rate = "0" } = payment;
    const amount = price && dollarsOf(taken, price);
    postings.push({
      participant,
      cusip: contra,
      quantity: -taken,
      type: TYPE.reorganizationRedemption,
      reference,
      amount,
    });
    if (security) {
      const quantity = wholeUnitsAt(taken, rate);
      postings.push({ participant, cusip: security, quantity, type: TYPE.reorganizationDistribution, reference });
    }
  }
  if (taken < remaining) {
    postings.push(...tenderPostings({ participant, from: contra, to: target, quantity: remaining - taken, reference }));
  }
  return postings;
}

function titleOf({ target, sequence }: Offer): string {
  return `Offer ${sequence} for ${target}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
