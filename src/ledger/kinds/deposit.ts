import type { Deposit } from "../../store/collections/movements.js";
import { centsOf } from "../amounts.js";
import type { EventKind } from "../event-kind.js";
import { moveFastBalance, partsOf } from "../fast.js";
import { TYPE } from "../post.js";
import { priceOf, securityOf } from "../security-terms.js";
import { checkAmount, checkFraction } from "./checks.js";

export const deposit: EventKind<Deposit> = {
  steps(row, { store }) {
    const { reference, participant, cusip, quantity } = row;
    const credit = { participant, cusip, quantity, type: TYPE.deposit, reference };
    return [
      {
        name: "date",
        date: row.date,
        fixes: ["date", "participant", "cusip", "quantity", "fraction", "legal"],
        says: () => `Deposit ${reference}: ${participant} deposits ${quantity} of ${cusip}`,
        postings: () => [credit],
      },
      { name: "stopped", date: row.stopped, fixes: ["stopped"], says: () => `Deposit ${reference} is stopped` },
      {
        name: "cleared",
        date: row.cleared,
        fixes: ["cleared"],
        says: () => `Deposit ${reference} is cleared by the transfer agent`,
        after: () => moveFastBalance(store, cusip, partsOf(row)),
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
  *check({ cusip, quantity, fraction }, { store }) {
    const security = securityOf(store.state, cusip);
    yield* checkAmount("quantity", centsOf(quantity, priceOf(security)), "its value in STDEPI");
    yield* checkFraction("fraction", fraction, security);
  },
  closes: (row) => row.cleared ?? row.rejected,
};
