import { addDays } from "../../calendar/dates.js";
import type { Security } from "../../store/collections/securities.js";
import type { OutputRow } from "../producer.js";
import { row, type Values } from "./generator.js";
import { type Market, preferring } from "./market.js";
import { numberOf } from "./parties.js";
import { lotOf } from "./security-traits.js";

type Call = Values<"rdcert.certificate">;

export function* calledCertificates(market: Market): Iterable<OutputRow> {
  const calls = new Map<Security, Call>();
  for (const participant of market.participants) {
    const dice = market.dice("RDCERT", market.date, participant.id);
    for (let left = market.quota(market.participants.length); left > 0; left--) {
      const bond = dice.pick(market.bonds);
      const call = calls.get(bond) ?? callOf(market, bond);
      calls.set(bond, call);
      const calledQuantity = lotOf(bond, dice);
      yield row("rdcert.certificate", participant, {
        ...call,
        participant: numberOf(participant),
        customerAccount: `${dice.digits(3)}-${dice.digits(6)}`,
        certificateNumber: `R${dice.digits(11)}`,
        certificateQuantity: calledQuantity + (dice.chance(60) ? lotOf(bond, dice) : 0n),
        calledQuantity,
        boxLocation: dice.pick(["010", "022", "026"]),
      });
    }
  }
}

/** The day's event in one issue, which is the same for all its holders. */
function callOf(market: Market, bond: Security): Call {
  const dice = market.dice("RDCERT call", market.date, bond.cusip);
  const redemptionDate = market.bankingDayFrom(addDays(market.date, dice.whole(15, 45)));
  const activity = dice.pick(["76", "76P", "76D"]);
  const call: Call = {
    activity,
    cusip: bond.cusip,
    description: bond.description,
    createDate: market.date,
    publicationDate: market.day(-dice.whole(0, 2)),
    redemptionDate,
  };
  if (activity === "76") return call;
  // The issue splits in two: one part keeps its CUSIP and the other moves to a contra, the issuer's own if it has one.
  const others = market.contras.length > 0 ? market.contras : preferring(market.bonds, (other) => other !== bond);
  const contra = dice.pick(preferring(others, (other) => other.cusip.startsWith(bond.cusip.slice(0, 6))));
  const moved = { ...contra, isContra: "Y" };
  const stayed = { ...bond, isContra: "N" };
  const [called, rest] = dice.chance(60) ? [moved, stayed] : [stayed, moved];
  if (activity === "76D") {
    return {
      ...call,
      defeasedCusip: called.cusip,
      defeasedIsContra: called.isContra,
      undefeasedCusip: rest.cusip,
      undefeasedIsContra: rest.isContra,
    };
  }
  return {
    ...call,
    preRefundedCusip: called.cusip,
    preRefundedIsContra: called.isContra,
    preRefundedDescription: `${bond.description.slice(0, 35)} PRE-REFUNDED`.trim(),
    newMaturityDate: market.bankingDayFrom(addDays(redemptionDate, dice.whole(180, 720))),
    unrefundedCusip: rest.cusip,
    unrefundedIsContra: rest.isContra,
  };
}
