import { addDays } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import type { OutputRow } from "../producer.js";
import type { Dice } from "./dice.js";
import { fastBalance } from "./fast-balance.js";
import { row, type Values } from "./generator.js";
import type { Market } from "./market.js";
import { numberOf } from "./parties.js";
import { isFast } from "./security-traits.js";
import { serial } from "./serial.js";

type Redemption = Values<"rappfr.redemption">;

const FULL_CERTIFICATE = 5_000_000n;
/** A multiple of this times a rate of six decimals is whole cents. */
const CALL_UNIT = 10_000n;
const PAR = 1_000_000n;

export function* redemptions(market: Market): Iterable<OutputRow> {
  for (const [i, agent] of market.payingAgents.entries()) {
    const bonds = market.paidBy(i, market.bonds);
    const number = numberOf(agent);
    const payer = {
      redemptionAgent: number,
      businessUnit: /^[45]/.test(number) ? number.slice(-2) : "",
      pfrAgent: number,
    };
    const dice = market.dice("RAPPFR", market.date, agent.id);
    const first = dice.whole(0, bonds.length - 1);
    const due = [...bonds.slice(first), ...bonds.slice(0, first)].slice(0, market.quota(market.payingAgents.length));
    for (const bond of due) {
      const count = market.quota(market.payingAgents.length * due.length);
      for (const values of schedule(market, bond, count, dice)) {
        yield row("rappfr.redemption", agent, { ...payer, ...values });
      }
    }
  }
}

/** An issue's coming redemptions in date order. Only the last can pay it off. */
function* schedule(market: Market, bond: Security, count: number, dice: Dice): Iterable<Redemption> {
  const held = fastBalance(market, bond, market.day(-1)).whole;
  const fast = isFast(bond);
  const issue = {
    transferAgent: numberOf(market.transferAgentOf(bond)),
    cusip: bond.cusip,
    fastBalance: fast ? held : 0n,
  };
  let outstanding = held - (held % CALL_UNIT);
  let redemptionDate = market.date;
  for (let left = count; left > 0 && outstanding > 0n; left--) {
    redemptionDate = market.bankingDayFrom(addDays(redemptionDate, dice.whole(1, 7)));
    const called = CALL_UNIT * (1n + (outstanding * dice.big(20, 90)) / (100n * CALL_UNIT * BigInt(left + 1)));
    const redemptionType = called >= outstanding ? "FC" : left > 1 ? "PC" : dice.pick(["M", "FC", "PC"]);
    const redeemed = redemptionType === "PC" ? called : outstanding;
    const principal = fast && dice.chance(50) ? redeemed : outstanding;
    const principalRate = redemptionType === "M" ? PAR : PAR + dice.big(0, 4) * 5000n;
    const interestRate = dice.big(0, 30_000);
    const amountFor = (face: bigint): string => fromUnits((face * (principalRate + interestRate) * 100n) / PAR, 2);
    const redemption: Redemption = {
      ...issue,
      redemptionType,
      transmittalNumber: dice.digits(3) + dice.pick("ABCD"),
      redemptionDate,
      principal,
      principalRate: fromUnits(principalRate, 6),
      accruedInterestRate: fromUnits(interestRate, 6),
      redeemedQuantity: redeemed,
      totalAmountDue: amountFor(redeemed),
      sclId: serial(market.date, dice.whole(1, 99_999), 5),
      uncalledPortion: principal - redeemed,
      returnPortion: returnPortion(principal - redeemed),
    };
    if (fast) yield redemption;
    else {
      for (const face of redemptionType === "PC" ? [principal] : certificatesFor(principal)) {
        const number = `R${dice.digits(11)}`;
        yield {
          ...redemption,
          firstCertificate: number,
          lastCertificate: number,
          certificateDenomination: face,
          certificateAmountDue: amountFor(face),
        };
      }
    }
    outstanding -= redeemed;
  }
}

function certificatesFor(quantity: bigint): bigint[] {
  const full = Array<bigint>(Number(quantity / FULL_CERTIFICATE)).fill(FULL_CERTIFICATE);
  return quantity % FULL_CERTIFICATE === 0n ? full : [...full, quantity % FULL_CERTIFICATE];
}

function returnPortion(uncalled: bigint): string {
  const faces = certificatesFor(uncalled);
  const parts = [...new Set(faces)].map(
    (face) => `${faces.filter((other) => other === face).length} @ $${String(face).replace(/\B(?=(\d{3})+$)/g, ",")}`,
  );
  return parts.join(" + ") || "Not Applicable";
}
