import { addDays, type IsoDate } from "../../calendar/dates.js";
import type { Offer } from "../../store/collections/tenders.js";
import type { EventKind } from "../event-kind.js";
import { endOffer, expireProtects, instructionsOf } from "./offer-ending.js";

export const offer: EventKind<Offer> = {
  steps(row, scene) {
    const last = lastDayForCovers(row);
    return [
      {
        name: "expiry",
        chore: "catch-up",
        date: last && addDays(last, 1),
        time: "00:00",
        settle: () => expireProtects(row, scene),
      },
      { name: "cancelled", date: row.cancelled, fixes: ["cancelled"], settle: () => endOffer(row, undefined, scene) },
      {
        name: "payment",
        date: row.cancelled ? undefined : row.payment?.date,
        fixes: ["payment", "contra", "cancelled"],
        settle: () => endOffer(row, row.payment, scene),
      },
    ];
  },

  *check(row) {
    const { payment, cancelled, start } = row;
    const last = lastDayForCovers(row);
    if (payment && last && payment.date <= last) {
      yield ["payment.date", `${payment.date} is not after ${last}, the last day for tenders and covers`];
    }
    if (payment && start && payment.date < start) yield ["payment.date", `${payment.date} is before start, ${start}`];
    if (payment && cancelled && cancelled > payment.date) {
      yield ["cancelled", `${cancelled} is after the payment on ${payment.date}`];
    }
  },

  // An offer that is extended can be covered again.
  replacing(row, stored, { store: { state }, today }) {
    const hasRunOut = (offer: Offer): boolean => (lastDayForCovers(offer) ?? today) < today;
    if (!hasRunOut(stored) || hasRunOut(row) || hasEnded(row)) return;
    for (const { status: _, ...protect } of instructionsOf(row, "P", state)) state.instructions.put(protect);
  },

  closes: (row) => row.payment?.date,
};

export function lastDayForCovers({ end, protectEnd, coverEnd }: Offer): IsoDate | undefined {
  return coverEnd ?? (end && protectEnd && protectEnd > end ? protectEnd : end);
}

/** Whether it has been paid or cancelled. */
export function hasEnded({ done = [] }: Offer): boolean {
  return done.length > 0;
}
