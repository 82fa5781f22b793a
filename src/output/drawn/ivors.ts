import { fromUnits } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import type { OutputRow } from "../producer.js";
import type { Dice } from "./dice.js";
import { row, type Values } from "./generator.js";
import type { Market } from "./market.js";
import { nameOf, numberOf, otherThan } from "./parties.js";
import { lotOf, priceOf } from "./security-traits.js";
import { serial } from "./serial.js";

const STATUSES = [
  { statusCode: "000100", statusDescription: "PENDING SPONSOR DECISION" },
  { statusCode: "000200", statusDescription: "PENDING TRANSFER AGENT APPROVAL" },
  { statusCode: "000300", statusDescription: "PENDING SETTLEMENT" },
];

/** The transactions entered between two of the day's four files. Each goes to its transfer agent and its sponsor. */
export function* unitTransactions(market: Market, batch: number): Iterable<OutputRow> {
  const agents = market.transferAgents;
  let sequence = batch * 1_000_000;
  for (const agent of agents) {
    const dice = market.dice("IVORS", market.date, batch, agent.id);
    for (let left = market.quota(agents.length * 8); left > 0; left--) {
      const participant = otherThan(agent, market.participants, dice);
      const sponsor = otherThan(agent, agents, dice);
      const values = {
        transactionId: serial(market.date, ++sequence, 7),
        participant: numberOf(participant),
        participantName: nameOf(participant, 20),
        sponsor: numberOf(sponsor),
        sponsorName: nameOf(sponsor, 20),
        transferAgent: numberOf(agent),
        agentParticipant: numberOf(agent),
        agentParticipantName: nameOf(agent, 20),
        ...termsOf(market, dice.pick(market.shares), dice),
      };
      yield row("ivors.transaction", agent, { ...values, recipientRole: "T" });
      // An agent that is its own sponsor is told once, unless it buys the units.
      if (sponsor !== agent || values.transactionType === "SC") {
        yield row("ivors.transaction", sponsor, { ...values, recipientRole: "S" });
      }
    }
  }
}

function termsOf(market: Market, security: Security, dice: Dice): Values<"ivors.transaction"> {
  const transactionType = dice.pick(["RC", "RC", "RI", "SC", "SC"]);
  const inKind = transactionType === "RI";
  const quantity = lotOf(security, dice);
  const bid = priceOf(security, market.date);
  const interest = market.dice("IVORS interest", market.date, security.cusip).big(0, 25);
  const settlementDateChanged = dice.flag(15);
  return {
    cusip: security.cusip,
    description: security.description.slice(0, 40),
    ...dice.pick(STATUSES),
    quantity,
    tradeDate: market.date,
    settlementDate: market.bankingDayFrom(market.day(settlementDateChanged === "Y" ? 3 : 1)),
    settlementDateChanged,
    transactionType,
    transactionTypeChanged: dice.flag(10),
    decision: transactionType === "SC" ? "B" : "R",
    decisionChanged: dice.flag(15),
    bidPrice: fromUnits(bid, 2),
    bidPriceChanged: dice.flag(25),
    accruedInterest: fromUnits(interest, 2),
    accruedInterestChanged: dice.flag(15),
    settlementAmount: fromUnits(inKind ? 0n : quantity * (bid + interest), 2),
    bypassSettlement: inKind ? "Y" : "N",
    lastMaintenanceDate: market.date,
    comments: inKind ? "DELIVER THE UNDERLYING SECURITIES FREE" : dice.pick(["", "", `CLIENT ORDER ${dice.digits(7)}`]),
  };
}
