import { type Distribution, paysShares } from "../../store/collections/corporate-actions.js";
import type { Posting } from "../../store/tables/posting-table.js";
import { wholeUnitsAt } from "../amounts.js";
import type { EventKind } from "../event-kind.js";
import { type Holding, holdersOf } from "../holdings.js";
import { TYPE } from "../post.js";

/** When APIBAL is cut, so that the record date's balances show who is owed what. */
const CLOSE = "19:30";
const USUAL_DAYS_FROM_RECORD = 2;

export const distribution: EventKind<Distribution> = {
  notes: ["holders"],

  complete(row, { store, schedules, today }) {
    const record = row.record ?? schedules.calendar.addBusinessDays(row.payable, -USUAL_DAYS_FROM_RECORD);
    // Nobody noted the holders of a day that has passed, so the present ones stand in.
    const needsHolders = paysShares(row) && !row.memo && !row.holders && record < today && row.payable >= today;
    return { ...row, record, ...(needsHolders && { holders: holdersOf(store.state, row.cusip) }) };
  },

  steps: (row, { store }) => [
    {
      name: "record",
      date: row.record,
      time: CLOSE,
      fixes: ["record", "functionType"],
      says: () => `The books of ${row.cusip} close for the distribution of ${row.payable}`,
      after: () => (paysShares(row) && !row.memo ? { holders: holdersOf(store.state, row.cusip) } : undefined),
    },
    {
      name: "payable",
      date: row.payable,
      fixes: ["payable", "rate", "paymentMethod"],
      says: () => `The distribution of type ${row.functionType} on ${row.cusip} is paid`,
      postings: () => (paysShares(row) ? (row.holders ?? []).map((holder) => creditOf(holder, row)) : []),
    },
  ],

  *check({ record, payable }) {
    if (record === payable) yield ["record", "must be before payable, as holders are counted at its close"];
  },
  closes: (row) => row.payable,
};

function creditOf(
  { participant, quantity }: Holding,
  { cusip, payable, functionType, rate = "0" }: Distribution,
): Posting {
  const type = functionType === "02" ? TYPE.split : TYPE.stockDividend;
  return { participant, cusip, quantity: wholeUnitsAt(quantity, rate), type, reference: `${cusip} ${payable}` };
}
