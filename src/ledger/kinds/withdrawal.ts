import type { Withdrawal } from "../../store/collections/movements.js";
import type { EventKind } from "../event-kind.js";
import { moveFastBalance, partsOf } from "../fast.js";
import { TYPE } from "../post.js";
import { securityOf } from "../security-terms.js";
import { checkFraction } from "./checks.js";

export const withdrawal: EventKind<Withdrawal> = {
  steps: ({ reference, participant, cusip, quantity, fraction, date, completed }, { store }) => [
    {
      name: "date",
      date,
      fixes: ["date", "participant", "cusip", "quantity", "fraction"],
      says: () => `Withdrawal ${reference}: ${participant} withdraws ${quantity} of ${cusip}`,
      postings: () => [{ participant, cusip, quantity: -quantity, type: TYPE.withdrawal, reference }],
    },
    {
      name: "completed",
      date: completed,
      fixes: ["completed", "directMail"],
      says: () => `Withdrawal ${reference} is completed by the transfer agent`,
      after: () => moveFastBalance(store, cusip, -partsOf({ quantity, fraction })),
    },
  ],
  check: ({ cusip, fraction }, { store }) => checkFraction("fraction", fraction, securityOf(store.state, cusip)),
  closes: (row) => row.completed,
};
