import type { IsoDate } from "../../calendar/dates.js";
import { isEveryday } from "../../ledger/agents.js";
import { centsOf } from "../../ledger/amounts.js";
import { fastSharesOf, PARTS_OF_A_SHARE, partsOf, sharesOf } from "../../ledger/fast.js";
import { redeemedQuantity } from "../../ledger/kinds/redemption.js";
import { assignedNumber, isDebt, isFast, priceOf } from "../../ledger/security-terms.js";
import { fromUnits, unitsOf } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import type { CycleContext, OutputRow, Producer } from "../producer.js";
import { madeDeposits } from "./deposits.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

/** A change of a FAST balance. A debit is negative. */
interface Movement {
  cusip: string;
  date: IsoDate;
  parts: bigint;
  source: NonNullable<OutputRow["source"]>;
}

const LARGEST_BALANCE = 10n ** 13n * PARTS_OF_A_SHARE - 1n;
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
    const moved = new Map(Array.from(context.rowsOf("fastMovements"), (row) => [row.cusip, row]));
    const ends = new Map(Array.from(context.rowsOf("redeemed"), ({ cusip, date }) => [cusip, date]));
    const contras = new Set(Array.from(context.rowsOf("offers"), ({ contra }) => contra));
    for (const security of context.rowsOf("securities")) {
      const { cusip } = security;
      // A scenario that says nothing of FAST, and in which nothing moves, has an empty file.
      const isNamed = security.fast || security.fastBalance !== undefined;
      const isInUse =
        moved.has(cusip) || movements.has(cusip) || (context.generate?.perDay && isEveryday(security, contras));
      if (!isFast(security) || !(isNamed || isInUse) || (ends.get(cusip) ?? day) < day) continue;
      const all = movements.get(cusip) ?? [];
      // A file from before the start is worked out backwards from the balance at the start.
      const later = sumOf(all.filter(({ date }) => date > day));
      const closing = partsOf(fastSharesOf(security, moved.get(cusip))) - later;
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
  for (const { cusip, quantity, fraction, reference, cleared, done } of madeDeposits(context)) {
    if (!cleared || cleared < day || !done?.includes("cleared")) continue;
    yield { cusip, date: cleared, parts: partsOf({ quantity, fraction }), source: ["deposits", reference] };
  }
  for (const { cusip, quantity, fraction, reference, completed, done } of context.rowsOf("withdrawals")) {
    if (!completed || completed < day || !done?.includes("completed")) continue;
    yield { cusip, date: completed, parts: -partsOf({ quantity, fraction }), source: ["withdrawals", reference] };
  }
  for (const redemption of context.rowsOf("redemptions")) {
    const { cusip, date, into, done, paid = redeemedQuantity(redemption) } = redemption;
    if (into || date < day || !done?.includes("date") || paid === 0) continue;
    yield { cusip, date, parts: -partsOf({ quantity: paid }), source: ["redemptions", `${cusip} ${date}`] };
  }
}

function* accountOf(
  security: Security,
  businessDate: IsoDate,
  balance: bigint,
  movements: Movement[],
  context: CycleContext,
): RowsOf<"ofasbl.balance" | "ofasbl.activity"> {
  const agent = context.agentOf(security, "transferAgent");
  if (!agent) return;
  const credited = fitted(sumOf(movements.filter(({ parts }) => parts > 0n)));
  const debited = fitted(-sumOf(movements.filter(({ parts }) => parts < 0n)));
  const closed = fitted(balance > credited - debited ? balance : credited - debited);
  const [credits, debits, closing] = [sharesOf(credited), sharesOf(debited), sharesOf(closed)];
  const opening = sharesOf(fitted(closed + debited - credited));
  // The value of shares has five decimals, and that of a bond two, in the same digits.
  const price = priceOf(security);
  const value = isDebt(security) ? centsOf(closing.quantity, price) : (closed * unitsOf(price, 5)) / PARTS_OF_A_SHARE;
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
      openingBalance: opening.quantity,
      totalDebits: debits.quantity,
      totalCredits: credits.quantity,
      closingBalance: closing.quantity,
      openingFraction: opening.fraction,
      debitFraction: debits.fraction,
      creditFraction: credits.fraction,
      closingFraction: closing.fraction,
      currentValue: fromUnits(value > LARGEST_VALUE ? LARGEST_VALUE : value, 5),
    },
  };
  for (const [i, { parts, source }] of movements.entries()) {
    const sequence = Math.min(i + 1, MOST_IN_SEQUENCE);
    const [debit, credit] = [sharesOf(fitted(-parts)), sharesOf(fitted(parts))];
    const amounts = {
      debit: debit.quantity,
      credit: credit.quantity,
      debitFraction: debit.fraction,
      creditFraction: credit.fraction,
    };
    const values = { ...shared, sequence, sclId: shipmentId(businessDate, source), ...amounts };
    yield { for: agent, layout: "activity", values, source };
  }
}

function sumOf(movements: Movement[]): bigint {
  return movements.reduce((sum, { parts }) => sum + parts, 0n);
}

function fitted(parts: bigint): bigint {
  if (parts < 0n) return 0n;
  return parts > LARGEST_BALANCE ? LARGEST_BALANCE : parts;
}

/** The ID of the shipment control list that goes with an event. */
export function shipmentId(date: IsoDate, source: Movement["source"]): string {
  return date.replaceAll("-", "") + assignedNumber(5, ...source);
}
