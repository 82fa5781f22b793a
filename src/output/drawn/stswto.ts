import type { OutputRow } from "../producer.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { numberOf } from "./parties.js";
import { lotOf } from "./security-traits.js";
import { serial } from "./serial.js";

export function* outTransfers(market: Market): Iterable<OutputRow> {
  for (const participant of market.participants) {
    const dice = market.dice("STSWTO", market.date, participant.id);
    for (let i = 1; i <= market.quota(market.participants.length); i++) {
      const security = dice.pick(market.securities);
      yield row("stswto.transfer", participant, {
        participant: numberOf(participant).slice(-4),
        cusip: security.cusip,
        outTransferDate: market.date,
        reference: `W${serial(market.day(-3), i, 6)}`,
        directMail: dice.pick("0123"),
        quantity: lotOf(security, dice),
      });
    }
  }
}
