import type { IsoDate } from "../../calendar/dates.js";
import { centsOf, fittedDollars } from "../../ledger/amounts.js";
import { isFast, priceOf } from "../../ledger/security-terms.js";
import type { Deposit } from "../../store/collections/movements.js";
import type { CycleContext, Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import { numberOf } from "./parts/parties.js";
import type { RowsOf, Values } from "./parts/rows-of.js";

/** In business days. */
const AGING_FROM = 5;

/** The deposits that were made, each without the steps that were dropped. */
export function* madeDeposits(context: CycleContext): Generator<Deposit> {
  for (const deposit of context.rowsOf("deposits")) {
    const { dropped } = deposit;
    if (dropped === "date") continue;
    const stopped = dropped === "stopped" ? undefined : deposit.stopped;
    yield dropped ? { ...deposit, stopped, cleared: undefined, rejected: undefined } : deposit;
  }
}

export const stdepi: Producer = {
  reads: ["deposits", "securities"],
  *rows(context): RowsOf<"stdepi.deposit"> {
    for (const deposit of madeDeposits(context)) {
      const { cusip, quantity, date, cleared, rejected } = deposit;
      // The file is cut before the day's steps.
      if (date >= context.date || (cleared ?? rejected ?? context.date) < context.date) continue;
      const security = context.securityOf(cusip);
      const values = {
        cusip,
        description: fitText(security.description, 20),
        depositDate: date,
        quantity,
        fractionalQuantity: deposit.fraction,
        value: fittedDollars(centsOf(quantity, priceOf(security))),
        depositType: deposit.legal ? "L" : "R",
        fast: isFast(security) ? "FAST" : "N/FAST",
        ...statusOf(deposit, context),
      };
      yield { for: deposit.participant, values, source: ["deposits", deposit.reference] };
    }
  },
};

function statusOf({ date, stopped, rejected, message }: Deposit, context: CycleContext): Values<"stdepi.deposit"> {
  const since = (day: IsoDate, status: string, text: string): Values<"stdepi.deposit"> => ({
    status,
    statusDate: day,
    message: fitText(text, 20),
    messageDate: day,
  });
  if (rejected === context.date) return since(rejected, "PDR", message ?? "REJECT PENDING");
  if (stopped && stopped < context.date) return since(stopped, "STP", message ?? "STOP ON CERTIFICATE");
  const aging = context.calendar.addBusinessDays(date, AGING_FROM);
  if (aging >= context.date) return since(date, "I/T", "SENT TO AGENT");
  return {
    ...since(aging, "AGD", "OVERDUE FROM AGENT"),
    agingMessage: `IN TRANSFER FOR ${AGING_FROM} BUSINESS DAYS OR MORE. THE AGENT HAS BEEN ASKED WHY.`,
    agingMessageDate: aging,
  };
}

type LegalLayout = "dtflgd.inTransfer" | "dtflgd.outTransfer" | "dtflgd.dtcReject" | "dtflgd.agentReject";

export const dtflgd: Producer = {
  reads: ["deposits"],
  *rows(context): RowsOf<LegalLayout> {
    const day = context.calendar.addBusinessDays(context.date, -1);
    for (const deposit of madeDeposits(context)) {
      if (!deposit.legal) continue;
      const { participant, cusip, reference, quantity, date, cleared, rejected, rejectedBy = "agent" } = deposit;
      const row = { for: participant, source: ["deposits", reference] } as const;
      const values = { participant: numberOf(participant), cusip, reference, inTransferDate: date, quantity };
      const neverLeftDtc = rejectedBy === "dtc" && rejected === date;
      if (date === day && !neverLeftDtc) yield { ...row, layout: "inTransfer", values };
      if (cleared === day) {
        yield { ...row, layout: "outTransfer", values: { ...values, outTransferDate: day, issueDate: day } };
      }
      if (rejected === day) {
        const rejection = { rejectionDate: day, rejectionMessage: deposit.message };
        yield { ...row, layout: `${rejectedBy}Reject`, values: { ...values, ...rejection } };
      }
    }
  },
};
