import type { IvorsTransaction } from "../../store/collections/trades.js";
import type { Posting } from "../../store/tables/posting-table.js";
import { centsOf, fittedDollars } from "../amounts.js";
import type { EventKind } from "../event-kind.js";
import { TYPE } from "../post.js";
import { priceOf, securityOf } from "../security-terms.js";
import { checkAmount } from "./checks.js";
import { deliveryPostings } from "./delivery.js";

const LAST_FILE = "18:45";

/** These keys are the names of their fields too. */
export const CHANGE_FLAGS = [
  "settlementDateChanged",
  "transactionTypeChanged",
  "decisionChanged",
  "bidPriceChanged",
  "accruedInterestChanged",
] as const;

export const ivorsTransaction: EventKind<IvorsTransaction> = {
  complete: (row, { store }) => ({ ...row, bidPrice: row.bidPrice ?? priceOf(securityOf(store.state, row.cusip)) }),

  steps: (row) => [
    {
      name: "date",
      date: row.date,
      time: row.time,
      fixes: ["date", "time", "participant", "sponsor", "cusip", "quantity"],
      says: () => `IVORS transaction ${row.id}: ${row.participant} offers ${row.quantity} of ${row.cusip}`,
    },
    {
      name: "settles",
      date: row.settles,
      fixes: ["settles", "type", "bidPrice", "accruedInterest", "comments", ...CHANGE_FLAGS],
      says: () => `IVORS transaction ${row.id} settles`,
      postings: () => postingsOf(row),
    },
  ],

  *check(row) {
    if (row.time && row.time >= LAST_FILE) yield ["time", `is not before ${LAST_FILE}, so no file would report it`];
    yield* checkAmount("quantity", settlementCents(row), "the settlement amount");
  },
  closes: (row) => row.settles,
};

/** Nothing for a redemption in kind. */
export function settlementCents({ type, quantity, bidPrice = "0", accruedInterest }: IvorsTransaction): bigint {
  return type === "RI" ? 0n : centsOf(quantity, bidPrice, accruedInterest);
}

/** Units that are redeemed leave DTC, and those that are sold go to the sponsor. */
function postingsOf(row: IvorsTransaction): Posting[] {
  const { id: reference, participant, sponsor, cusip, quantity, type } = row;
  const amount = type === "RI" ? undefined : fittedDollars(settlementCents(row));
  if (type === "SC") return deliveryPostings({ reference, from: participant, to: sponsor, cusip, quantity, amount });
  return [{ participant, cusip, quantity: -quantity, type: TYPE.redemption, reference, amount }];
}
