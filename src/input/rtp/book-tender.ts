import { post, tenderPostings } from "../../ledger/post.js";
import type { Instruction, Offer } from "../../store/collections/tenders.js";
import type { State } from "../../store/store.js";
import type { Apply, EditContext } from "../rules.js";
import { type FunctionType, hasBid, type Tender } from "./tender.js";

export interface Booking {
  type: FunctionType;
  participant: string;
  offer: Offer;
  quantity: number;
  /** The instruction that is covered or withdrawn from. */
  original: Instruction | undefined;
}

export function movementOf({ type, offer }: Booking): { from: string; to: string } {
  return type.withdraws ? { from: offer.contra, to: offer.target } : { from: offer.target, to: offer.contra };
}

export function bookTender(tender: Tender, booking: Booking, context: EditContext): ReturnType<Apply> {
  const { store, today, origin } = context;
  const { state } = store;
  const { type, participant, offer, quantity, original } = booking;
  const id = original && type.withdraws ? original.id : nextId(state, type.transactionType);
  let moved = "";
  if (type.movesPosition) {
    const { from, to } = movementOf(booking);
    for (const posting of tenderPostings({ participant, from, to, quantity, reference: id, origin }))
      post(context, posting);
    moved = `, moved from ${from} to ${to}`;
  }
  if (original) state.instructions.put({ ...original, remaining: original.remaining - quantity });
  if (original && type.withdraws) return { text: `Withdrew ${quantity} from ${original.id}${moved}` };

  const { conditionalQuantity, bidPrice, oddLot, protectId, userReference } = tender.values;
  const isCover = type.code === "CH" || type.code === "AH";
  state.instructions.add({
    id,
    kind: type.transactionType === "V" ? "voi" : "protect",
    participant,
    target: offer.target,
    sequence: offer.sequence,
    quantity,
    remaining: quantity,
    conditionalQuantity: original?.conditionalQuantity || conditionalQuantity || undefined,
    bidPrice: (hasBid(tender) && bidPrice) || undefined,
    oddLot: oddLot === "Y" || undefined,
    covers: isCover ? protectId : undefined,
    userReference: userReference || undefined,
    date: today,
  });
  const action = type.code === "PH" ? "Protected" : isCover ? "Covered" : "Tendered";
  return { id, text: `${action} ${quantity}${original ? ` of ${original.id}` : ""} as ${id}${moved}` };
}

function nextId(state: State, letter: string): string {
  return letter + String(Number(state.instructions.highestKey(letter).slice(1)) + 1).padStart(13, "0");
}
