import type { OutputRow } from "../producer.js";
import { recentDeposits } from "./deposits.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { numberOf } from "./parties.js";

export function* legalDeposits(market: Market): Iterable<OutputRow> {
  for (const deposit of recentDeposits(market)) {
    const { participant, outcome, age, stay } = deposit;
    if (!deposit.legal || (age > 0 && age < stay)) continue;
    const values = {
      participant: numberOf(participant),
      cusip: deposit.security.cusip,
      reference: deposit.reference,
      inTransferDate: deposit.date,
      quantity: deposit.quantity,
      fractionalDenomination: deposit.fraction,
    };
    const today = deposit.dayAt(age);
    if (age < stay) yield row("dtflgd.inTransfer", participant, values);
    else if (outcome === "dtcReject" || outcome === "agentReject") {
      yield row(`dtflgd.${outcome}`, participant, {
        ...values,
        rejectionDate: today,
        rejectionMessage: deposit.problem,
      });
    } else {
      yield row("dtflgd.outTransfer", participant, {
        ...values,
        issueDate: deposit.dayAt(age - 1),
        outTransferDate: today,
      });
    }
  }
}
