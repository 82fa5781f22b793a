import type { IsoDate } from "../../calendar/dates.js";
import { isEveryday } from "../../ledger/agents.js";
import { centsOf } from "../../ledger/amounts.js";
import { totalOf } from "../../ledger/holdings.js";
import { redeemedQuantity } from "../../ledger/kinds/redemption.js";
import { assignedNumber, firstFastBalance, isDebt, isFast, priceOf } from "../../ledger/security-terms.js";
import { fromUnits } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import type { CycleContext, OutputRow, Producer } from "../producer.js";
import { madeDeposits } from "./deposits.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

/** A change of a FAST balance. A debit is negative. */
interface Movement {
  cusip: string;
  date: IsoDate;
  quantity: number;
  source: NonNullable<OutputRow["source"]>;
}

const LARGEST_BALANCE = 9_999_999_999_999;
const LARGEST_VALUE = 10n ** 18n - 1n;
const MOST_IN_SEQUENCE = 99_999;

export const ofasbl: Producer = {
  reads: ["securities", "offers", "deposits", "withdrawals", "redemptions", "fastMovements", "redeemed"],
  *rows(context): RowsOf<"ofasbl.balance" | "ofasbl.activity"> {
    const day = context.calendar.addBusinessDays(context.date, -1);
    const movements = new Map<string, Movement[]>();
    for (const movement of movementsFrom(day, context)) {
      const ofSecurity = movements.get(movement.cusip) ?? [];
      movements.set(movement.cusip, ofSecurity);
      ofSecurity.push(movement);
    }
    const nets = new Map(Array.from(context.rowsOf("fastMovements"), ({ cusip, net }) => [cusip, net]));
    const ends = new Map(Array.from(context.rowsOf("redeemed"), ({ cusip, date }) => [cusip, date]));
    const contras = new Set(Array.from(context.rowsOf("offers"), ({ contra }) => contra));
    for (const security of context.rowsOf("securities")) {
      const { cusip } = security;
      // A scenario that says nothing of FAST, and in which nothing moves, has an empty file.
      const isNamed = security.fast || security.fastBalance !== undefined;
      const isInUse =
        nets.has(cusip) || movements.has(cusip) || (context.generate?.perDay && isEveryday(security, contras));
      if (!isFast(security) || !(isNamed || isInUse) || (ends.get(cusip) ?? day) < day) continue;
      const all = movements.get(cusip) ?? [];
      // A file from before the start is worked out backwards from the balance at the start.
      const later = totalOf(all.filter(({ date }) => date > day));
      const closing = firstFastBalance(security) + (nets.get(cusip) ?? 0) - later;
      yield* accountOf(
        security,
        day,
        closing,
        all.filter(({ date }) => date === day),
        context,
      );
    }
  },
};

/** The steps of that day and later ones that had happened at the cut. */
function* movementsFrom(day: IsoDate, context: CycleContext): Generator<Movement> {
  for (const { cusip, quantity, reference, cleared, done } of madeDeposits(context)) {
    if (!cleared || cleared < day || !done?.includes("cleared")) continue;
    yield { cusip, date: cleared, quantity, source: ["deposits", reference] };
  }
  for (const { cusip, quantity, reference, completed, done } of context.rowsOf("withdrawals")) {
    if (!completed || completed < day || !done?.includes("completed")) continue;
    yield { cusip, date: completed, quantity: -quantity, source: ["withdrawals", reference] };
  }
  for (const redemption of context.rowsOf("redemptions")) {
    const { cusip, date, into, done, paid = redeemedQuantity(redemption) } = redemption;
    if (into || date < day || !done?.includes("date") || paid === 0) continue;
    yield { cusip, date, quantity: -paid, source: ["redemptions", `${cusip} ${date}`] };
  }
}

function* accountOf(
  security: Security,
  businessDate: IsoDate,
  balance: number,
  movements: Movement[],
  context: CycleContext,
): RowsOf<"ofasbl.balance" | "ofasbl.activity"> {
  const agent = context.agentOf(security, "transferAgent");
  if (!agent) return;
  const fitted = (quantity: number): number => Math.max(0, Math.min(LARGEST_BALANCE, quantity));
  const totalCredits = fitted(totalOf(movements.filter(({ quantity }) => quantity > 0)));
  const totalDebits = fitted(-totalOf(movements.filter(({ quantity }) => quantity < 0)));
  const closingBalance = fitted(Math.max(balance, totalCredits - totalDebits));
  // The value of shares has five decimals, and that of a bond two, in the same digits.
  const value = centsOf(closingBalance, priceOf(security)) * (isDebt(security) ? 1n : 1000n);
  const number = numberOf(agent);
  const shared = {
    transferAgent: number.slice(-4),
    expandedTransferAgent: number,
    cusip: security.cusip,
    businessDate,
  };
  yield {
    for: agent,
    layout: "balance",
    values: {
      ...shared,
      openingBalance: fitted(closingBalance + totalDebits - totalCredits),
      totalDebits,
      totalCredits,
      closingBalance,
      currentValue: fromUnits(value > LARGEST_VALUE ? LARGEST_VALUE : value, 5),
    },
  };
  for (const [i, { quantity, source }] of movements.entries()) {
    const sequence = Math.min(i + 1, MOST_IN_SEQUENCE);
    const amounts = { debit: fitted(-quantity), credit: fitted(quantity) };
    const values = { ...shared, sequence, sclId: shipmentId(businessDate, source), ...amounts };
    yield { for: agent, layout: "activity", values, source };
  }
}

/** The ID of the shipment control list that goes with an event. */
export function shipmentId(date: IsoDate, source: Movement["source"]): string {
  return date.replaceAll("-", "") + assignedNumber(5, ...source);
}
