import type { Delivery } from "../../store/collections/movements.js";
import type { Posting } from "../../store/tables/posting-table.js";
import type { EventKind } from "../event-kind.js";
import { TYPE } from "../post.js";

export const delivery: EventKind<Delivery> = {
  steps: (row) => [
    {
      name: "date",
      date: row.date,
      time: row.time,
      fixes: ["date", "time", "from", "to", "cusip", "quantity", "amount"],
      says: () => `Delivery ${row.reference}: ${row.from} delivers ${row.quantity} of ${row.cusip} to ${row.to}`,
      postings: () => deliveryPostings(row),
    },
  ],
  closes: (row) => row.date,
};

export function deliveryPostings(order: Omit<Delivery, "date" | "done" | "dropped">): Posting[] {
  const { reference, from, to, cusip, quantity, amount } = order;
  return [
    { participant: from, cusip, quantity: -quantity, type: TYPE.delivery, reference, contra: to, amount },
    { participant: to, cusip, quantity, type: TYPE.delivery, reference, contra: from, amount },
  ];
}
