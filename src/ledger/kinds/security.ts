import type { IsoDate } from "../../calendar/dates.js";
import type { Security } from "../../store/collections/securities.js";
import type { State } from "../../store/store.js";
import type { EventKind } from "../event-kind.js";
import { paymentDays } from "../mmi-income.js";
import { checkFraction } from "./checks.js";

const MUNICIPAL_ISSUES = ["320", "330"];

export const security: EventKind<Security> = {
  // On each day on which a money market instrument pays, the agent that it names has a balance to confirm.
  steps({ mmi, payingAgent }, { store, schedules }) {
    if (!mmi || !payingAgent) return [];
    const aggregate = MUNICIPAL_ISSUES.includes(mmi.issue) ? "MU" : "ME";
    return paymentDays(mmi, schedules.calendar).map((date) => ({
      name: `pays ${date}`,
      chore: "on-time",
      date,
      after: () => openBalance(store.state, payingAgent, date, aggregate),
    }));
  },

  check: (row) => checkFraction("fastFraction", row.fastFraction, row),

  replacing({ cusip, fastBalance, fastFraction }, stored, { store: { books } }) {
    // A figure that an operator writes is the balance from then on.
    const isNew =
      fastBalance !== undefined && (fastBalance !== stored.fastBalance || fastFraction !== stored.fastFraction);
    if (isNew && books.fastMovements.get(cusip)) books.fastMovements.put({ cusip, net: 0, fraction: fastFraction });
  },
};

function openBalance({ mmiBalances }: State, payingAgent: string, date: IsoDate, aggregate: string): undefined {
  const stored = mmiBalances.get(payingAgent, date, aggregate);
  if (!stored || stored.generated)
    mmiBalances.put({ payingAgent, date, aggregate, confirmed: stored?.confirmed ?? false });
}
