import { fromUnits } from "../../records/decimal.js";
import type { OutputRow } from "../producer.js";
import { type Deposit, recentDeposits } from "./deposits.js";
import { row, type Values } from "./generator.js";
import type { Market } from "./market.js";
import { isFast, priceOf } from "./security-traits.js";

const AGING_FROM = 5;

export function* depositStatuses(market: Market): Iterable<OutputRow> {
  for (const deposit of recentDeposits(market)) {
    // One that DTC rejects at once is still shown on its first day.
    if (deposit.age === deposit.stay && deposit.age > 0) continue;
    const { security, quantity, fraction } = deposit;
    yield row("stdepi.deposit", deposit.participant, {
      cusip: security.cusip,
      description: security.description.slice(0, 20),
      depositDate: deposit.date,
      quantity,
      value: fromUnits(((quantity * 100_000n + fraction) * priceOf(security, deposit.date)) / 100_000n, 2),
      depositType: deposit.legal ? "L" : "R",
      fast: isFast(security) ? "FAST" : "N/FAST",
      fractionalQuantity: fromUnits(fraction, 5),
      ...statusOf(deposit),
    });
  }
}

function statusOf({ outcome, problem, age, stay, dayAt }: Deposit): Values<"stdepi.deposit"> {
  const since = (then: number, status: string, message: string): Values<"stdepi.deposit"> => ({
    status,
    statusDate: dayAt(then),
    message,
    messageDate: dayAt(then),
  });
  if (outcome === "dtcReject" || (outcome === "agentReject" && age === stay - 1)) return since(age, "PDR", problem);
  if (outcome === "stopped, then cleared" && age > 0) return since(1, "STP", "STOP ON CERTIFICATE");
  if (age < AGING_FROM) return since(0, "I/T", "SENT TO AGENT");
  return {
    ...since(AGING_FROM, "AGD", "OVERDUE FROM AGENT"),
    agingMessage: `IN TRANSFER FOR ${age} BUSINESS DAYS. AGENT CALLED AND IS REVIEWING THE DOCUMENTS: ${problem}.`,
    agingMessageDate: dayAt(age),
  };
}
