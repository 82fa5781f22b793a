import { fromUnits } from "../../records/decimal.js";
import type { OutputRow } from "../producer.js";
import { row } from "./generator.js";
import type { Market } from "./market.js";
import { numberOf, otherThan } from "./parties.js";
import { lotOf } from "./security-traits.js";

const SHARE = 10_000_000n;

const whole = (units: bigint): bigint => units / SHARE;
const fraction = (units: bigint): string => fromUnits(units % SHARE, 7);

/** Customers and their allocations last for a month, through which they sell. */
export function* customerHoldings(market: Market): Iterable<OutputRow> {
  const [month, dayOfMonth] = [market.date.slice(0, 7), Number(market.date.slice(8))];
  for (const participant of market.participants) {
    for (let i = 0; i < market.quota(market.participants.length); i++) {
      const dice = market.dice("IPOCLD", month, participant.id, i);
      const security = dice.pick(market.shares);
      const held = lotOf(security, dice) * SHARE + (dice.chance(20) ? dice.big(1, 999) * 10_000n : 0n);
      const customer = {
        cusip: security.cusip,
        participant: numberOf(participant),
        idAgent: participant.payingAgent ? numberOf(participant) : "",
        internalAccount: `${dice.digits(3)}-${dice.digits(8)}`,
        creationDate: market.date,
      };
      if (i % 3 === 1) {
        yield row("ipocld.free", participant, { ...customer, freeQuantity: whole(held), freeFraction: fraction(held) });
        continue;
      }
      const oversells = i % 6 === 2;
      const percentSold = oversells ? dice.big(110, 150) : dice.big(10, 100);
      const soldOn = dice.whole(1, oversells ? 9 : 40);
      // Only whole shares are sold, but for the fraction, which goes with a sale of everything.
      const flipped = ((whole(held) * percentSold) / 100n) * SHARE + (percentSold >= 100n ? held % SHARE : 0n);
      const sold = dayOfMonth >= soldOn ? flipped : 0n;
      const directConcession = dice.flag(30);
      const member = directConcession === "Y" ? participant : otherThan(participant, market.participants, dice);
      yield row("ipocld.ipo", participant, {
        ...customer,
        syndicateMember: numberOf(member),
        correspondentAccount: dice.chance(30) ? dice.digits(8) : "",
        brokerInternalAccount: dice.digits(12),
        directConcession,
        reasonTrack: dice.chance(25) ? "1" : "",
        allocatedQuantity: whole(held),
        allocatedFraction: fraction(held),
        availableQuantity: whole(held - sold),
        availableFraction: fraction(held - sold),
        flippedQuantity: whole(sold),
        flippedFraction: fraction(sold),
      });
    }
  }
}
