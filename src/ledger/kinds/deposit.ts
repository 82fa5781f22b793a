import type { Deposit } from "../../store/collections/movements.js";
import { centsOf } from "../amounts.js";
import type { EventKind } from "../event-kind.js";
import { moveFastBalance } from "../fast.js";
import { TYPE } from "../post.js";
import { priceOf, securityOf } from "../security-terms.js";
import { checkAmount } from "./checks.js";

export const deposit: EventKind<Deposit> = {
  steps(row, { store }) {
    const { reference, participant, cusip, quantity } = row;
    const credit = { participant, cusip, quantity, type: TYPE.deposit, reference };
    return [
      {
        name: "date",
        date: row.date,
        fixes: ["date", "participant", "cusip", "quantity", "legal"],
        says: () => `Deposit ${reference}: ${participant} deposits ${quantity} of ${cusip}`,
        postings: () => [credit],
      },
      { name: "stopped", date: row.stopped, fixes: ["stopped"], says: () => `Deposit ${reference} is stopped` },
      {
        name: "cleared",
        date: row.cleared,
        fixes: ["cleared"],
        says: () => `Deposit ${reference} is cleared by the transfer agent`,
        after: () => moveFastBalance(store, cusip, quantity),
      },
      {
        name: "rejected",
        date: row.rejected,
        fixes: ["rejected", "rejectedBy", "message"],
        says: () => `Deposit ${reference} is rejected, and ${quantity} of ${cusip} are taken back from ${participant}`,
        postings: () => [{ ...credit, quantity: -quantity, adjustment: true }],
      },
    ];
  },
  check: ({ cusip, quantity }, { store }) =>
    checkAmount("quantity", centsOf(quantity, priceOf(securityOf(store.state, cusip))), "its value in STDEPI"),
  closes: (row) => row.cleared ?? row.rejected,
};
