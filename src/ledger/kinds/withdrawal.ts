import type { Withdrawal } from "../../store/collections/movements.js";
import type { EventKind } from "../event-kind.js";
import { moveFastBalance } from "../fast.js";
import { TYPE } from "../post.js";

export const withdrawal: EventKind<Withdrawal> = {
  steps: ({ reference, participant, cusip, quantity, date, completed }, { store }) => [
    {
      name: "date",
      date,
      fixes: ["date", "participant", "cusip", "quantity"],
      says: () => `Withdrawal ${reference}: ${participant} withdraws ${quantity} of ${cusip}`,
      postings: () => [{ participant, cusip, quantity: -quantity, type: TYPE.withdrawal, reference }],
    },
    {
      name: "completed",
      date: completed,
      fixes: ["completed", "directMail"],
      says: () => `Withdrawal ${reference} is completed by the transfer agent`,
      after: () => moveFastBalance(store, cusip, -quantity),
    },
  ],
  closes: (row) => row.completed,
};
