import { easternInstant } from "../../calendar/eastern.js";
import { fittedDollars } from "../../ledger/amounts.js";
import { USUAL_TIME } from "../../ledger/event-kind.js";
import { CHANGE_FLAGS, settlementCents } from "../../ledger/kinds/ivors-transaction.js";
import type { IvorsTransaction } from "../../store/collections/trades.js";
import type { CycleContext, Producer } from "../producer.js";
import { fitText } from "./parts/fit-text.js";
import { nameOf, numberOf } from "./parts/parties.js";
import type { RowsOf } from "./parts/rows-of.js";

const FILES = ["IVRDAY", "IVRDA2", "IVRDA3", "IVREOD"];
const UNDECIDED = { statusCode: "000100", statusDescription: "PENDING SPONSOR DECISION" };
const AGREED = { statusCode: "000300", statusDescription: "PENDING SETTLEMENT" };

/** By function. */
export const ivors: Record<string, Producer> = Object.fromEntries(
  FILES.map((name, index): [string, Producer] => [
    name,
    { reads: ["ivorsTransactions", "securities", "participants"], repeats: FILES.slice(0, index), rows },
  ]),
);

function* rows(context: CycleContext): RowsOf<"ivors.transaction"> {
  for (const transaction of context.rowsOf("ivorsTransactions")) {
    const { date, time = USUAL_TIME, dropped } = transaction;
    const isEntered = date === context.date && easternInstant(date, time) < context.cutAt && dropped !== "date";
    if (isEntered) yield* recordsOf(transaction, context);
  }
}

function* recordsOf(transaction: IvorsTransaction, context: CycleContext): RowsOf<"ivors.transaction"> {
  const { id, participant, sponsor, cusip, type, date, settles } = transaction;
  const security = context.securityOf(cusip);
  const agent = context.agentOf(security, "transferAgent") ?? sponsor;
  const values = {
    transactionId: date.replaceAll("-", "") + (/^\d+$/.test(id) ? id.padStart(7, "0") : id),
    cusip,
    description: fitText(security.description, 40),
    ...(settles ? AGREED : UNDECIDED),
    quantity: String(transaction.quantity),
    tradeDate: date,
    settlementDate: settles,
    participant: numberOf(participant),
    participantName: nameOf(participant, 20, context),
    sponsor: numberOf(sponsor),
    sponsorName: nameOf(sponsor, 20, context),
    transferAgent: numberOf(agent),
    agentParticipant: numberOf(agent),
    agentParticipantName: nameOf(agent, 20, context),
    transactionType: type,
    decision: type === "SC" ? "B" : "R",
    bidPrice: transaction.bidPrice,
    accruedInterest: transaction.accruedInterest,
    settlementAmount: fittedDollars(settlementCents(transaction)),
    bypassSettlement: type === "RI" ? "Y" : "N",
    lastMaintenanceDate: date,
    comments: transaction.comments,
    ...Object.fromEntries(CHANGE_FLAGS.map((name) => [name, transaction[name] ? "Y" : "N"])),
  };
  const source = ["ivorsTransactions", id] as const;
  yield { for: agent, values: { ...values, recipientRole: "T" }, source };
  yield { for: sponsor, values: { ...values, recipientRole: "S" }, source };
}
