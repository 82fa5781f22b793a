import { endsIssue, LARGEST_ISSUE, type Redemption } from "../../store/collections/corporate-actions.js";
import type { Store } from "../../store/store.js";
import type { Posting } from "../../store/tables/posting-table.js";
import { centsOf, dollarsOf } from "../amounts.js";
import type { EventKind, Mistake } from "../event-kind.js";
import { fastBalanceOf, moveFastBalance, partsOf } from "../fast.js";
import { denominationOf, holdersOf, proRata, totalOf } from "../holdings.js";
import { TYPE } from "../post.js";
import type { Scene } from "../scene.js";
import { securityOf } from "../security-terms.js";
import { checkAmount } from "./checks.js";

/** RAPPFR and DIREDA tell an agent so many business days ahead. */
export const DAYS_OF_NOTICE = 5;

export const redemption: EventKind<Redemption> = {
  notes: ["presented", "fastBalance", "paid"],

  complete(row, scene) {
    const published = row.published ?? scene.schedules.calendar.addBusinessDays(row.date, -DAYS_OF_NOTICE);
    const isNoted = row.presented !== undefined && row.presented >= (row.quantity ?? 0);
    return { ...row, published, ...(isNoted ? {} : figuresOf(row, scene.store)) };
  },

  steps(row, { store, schedules }) {
    const { cusip, date, type } = row;
    const title = `The ${type.replace("-call", " call")} of ${cusip}`;
    return [
      {
        name: "notice",
        chore: "on-time",
        date: schedules.calendar.addBusinessDays(date, -DAYS_OF_NOTICE),
        time: "00:00",
        after: () => figuresOf(row, store),
      },
      {
        name: "published",
        date: row.published,
        fixes: ["published", "type", "quantity", "into", "newMaturity"],
        says: () => `${title} on ${date} is published`,
      },
      {
        name: "date",
        date,
        fixes: ["date", "principalRate", "interestRate"],
        says: () => `${title} is ${row.into ? "carried out" : "paid"}`,
        obstacle: () => shortfallOf(row, totalOf(holdersOf(store.state, cusip))),
        postings: () => postingsOf(row, store),
        after: (postings) => (row.into ? undefined : pay(row, postings, store)),
        asHistory: () => endIssue(row, store),
      },
    ];
  },

  check: checkRedemption,
  closes: (row) => row.date,
};

/** What the agent is told will be redeemed. */
export function redeemedQuantity(row: Redemption): number {
  return (endsIssue(row) ? row.presented : row.quantity) ?? 0;
}

/** Noted before the agent is first told, so that RAPPFR says the same on each of its days. */
function figuresOf(row: Redemption, store: Store): Pick<Redemption, "presented" | "fastBalance"> {
  const { cusip, quantity } = row;
  const fastBalance = Math.min(LARGEST_ISSUE, fastBalanceOf(store, securityOf(store.state, cusip)));
  // An invented memo is drawn with the principal of which it calls a part.
  if (row.memo && quantity) return { presented: (row.generated && row.presented) || quantity, fastBalance };
  const calledBefore = [...store.state.redemptions.rows(cusip)]
    .filter(
      ({ type, date, done, memo }) => type === "partial-call" && date < row.date && !done?.includes("date") && !memo,
    )
    .map((call) => ({ quantity: call.quantity ?? 0 }));
  const left = totalOf(holdersOf(store.state, cusip)) - totalOf(calledBefore);
  return { presented: Math.min(LARGEST_ISSUE, Math.max(left, quantity ?? 0)), fastBalance };
}

function shortfallOf(row: Redemption, held: number): string | undefined {
  const isShort = !endsIssue(row) && (row.quantity ?? 0) > held;
  return isShort ? `${row.quantity} is more than the ${held} of ${row.cusip} that participants hold` : undefined;
}

function postingsOf(row: Redemption, { state }: Store): Posting[] {
  const { cusip, into } = row;
  const holders = holdersOf(state, cusip);
  const shares = endsIssue(row)
    ? holders.map(({ quantity }) => quantity)
    : proRata(holders, row.quantity ?? 0, denominationOf(state.securities.get(cusip)));
  const reference = `${cusip} ${row.date}`;
  return holders.flatMap(({ participant, quantity: held }, i): Posting[] => {
    const share = shares[i] ?? 0;
    if (!into) {
      const amount = dollarsOf(share, row.principalRate, row.interestRate);
      return [{ participant, cusip, quantity: -share, type: TYPE.redemption, reference, amount }];
    }
    return into.flatMap((part, index) => {
      const quantity = index === 0 ? share : held - share;
      const swing = { participant, type: TYPE.swing, reference, contra: cusip };
      return part === cusip
        ? []
        : [
            { ...swing, cusip, quantity: -quantity },
            { ...swing, cusip: part, quantity },
          ];
    });
  });
}

function pay(row: Redemption, postings: readonly Posting[], store: Store): Pick<Redemption, "paid"> {
  const paid = row.memo ? redeemedQuantity(row) : Math.abs(totalOf(postings));
  moveFastBalance(store, row.cusip, -partsOf({ quantity: paid }));
  endIssue(row, store);
  return { paid };
}

function endIssue(row: Redemption, { books, state }: Store): void {
  const { cusip, date } = row;
  if (!endsIssue(row) || row.memo) return;
  books.redeemed.put({ cusip, date });
  for (const certificate of state.certificates.search("", ["cusip", cusip])) {
    if (certificate.from <= date && (certificate.to ?? date) >= date)
      state.certificates.put({ ...certificate, to: date });
  }
}

function* checkRedemption(row: Redemption, { store: { state }, today }: Scene): Generator<Mistake> {
  const { cusip, quantity, presented = 0 } = row;
  const cents = centsOf(presented, row.principalRate, row.interestRate);
  yield* checkAmount("principalRate", cents, "the amount in RAPPFR");
  if (row.memo || quantity === undefined || row.date < today || row.done?.includes("date")) return;
  const denomination = denominationOf(state.securities.get(cusip));
  if (!endsIssue(row) && quantity % denomination !== 0) {
    yield ["quantity", `${quantity} is no multiple of ${denomination}, the increment of ${cusip}`];
  }
  const arriving = [...state.deposits.search("", ["cusip", cusip])].filter(
    ({ date, done, memo }) => date <= row.date && !done && !memo,
  );
  const held = totalOf(holdersOf(state, cusip)) + totalOf(arriving);
  const shortfall = shortfallOf(row, held);
  if (shortfall) yield ["quantity", shortfall];
  if (endsIssue(row) && quantity !== held) yield ["quantity", `must be left out, or be all the ${held} that is held`];
}
