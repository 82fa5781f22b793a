import { addDays, type Weekday, weekdayOf } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import type { Distribution, Redemption } from "../../store/collections/corporate-actions.js";
import type { Security } from "../../store/collections/securities.js";
import type { Dice } from "../dice.js";
import { denominationOf, holdersOf, totalOf } from "../holdings.js";
import { DAYS_OF_NOTICE } from "../kinds/redemption.js";
import { assignedNumber, isDebt, isFast } from "../security-terms.js";
import { type Day, lotOf } from "./day.js";

const ON_DEBT = ["13", "13", "25", "35"];
const SWINGS: Partial<Record<Weekday, Redemption["type"]>> = { Tuesday: "pre-refunding", Thursday: "defeasance" };
const TWO_YEARS = 728;
const ON_SHARES = "07 08 08 08 08 11 12 14 15 16 17 18 19 20 21 30".split(" ");

/** Each of an agent's `securities`, up to its share of the day's events. Every event is reported on five days. */
function* duesOf(day: Day, kind: "bonds" | "all"): Generator<[Security, Dice]> {
  const { payingAgents } = day.market;
  for (const agent of payingAgents) {
    const dice = day.dice("due", kind, agent);
    const most = day.quota(payingAgents.length * DAYS_OF_NOTICE);
    for (const security of day.some(day.shelf().of(agent, "payingAgent")[kind], most, dice)) yield [security, dice];
  }
}

/** Never a full call. The end of an invented security is drawn when it is issued, and a scenario's has none. */
export function drawCalls(day: Day): void {
  for (const [bond, dice] of duesOf(day, "bonds")) {
    const quantity = day.market.isMemo ? lotOf(bond, dice) : calledPartOf(bond, day, dice);
    if (quantity === 0) continue;
    if (day.market.isMemo) lodgeCertificates(day, bond);
    day.write("redemptions", {
      cusip: bond.cusip,
      date: day.after(DAYS_OF_NOTICE + 1),
      type: "partial-call",
      published: day.date,
      quantity,
      principalRate: dice.pick(["1", "1", "1.005", "1.01", "1.02"]),
      interestRate: fromUnits(BigInt(dice.whole(0, 30_000)), 6),
      ...swingOf(bond, day),
    });
  }
}

/** On two days of the week, a memo divides the issue with one of its issuer's contras, and pays nothing. */
function swingOf({ cusip }: Security, { market, date }: Day): Partial<Redemption> {
  const type = SWINGS[weekdayOf(date)];
  const contra = type && market.isMemo && [...market.contras()].find((other) => other.startsWith(cusip.slice(0, 6)));
  if (!contra || contra === cusip) return {};
  return { type, into: [contra, cusip], newMaturity: type === "pre-refunding" ? addDays(date, TWO_YEARS) : undefined };
}

function calledPartOf(bond: Security, { scene }: Day, dice: Dice): number {
  const denomination = denominationOf(bond);
  const held = totalOf(holdersOf(scene.store.state, bond.cusip));
  return Math.floor((held * dice.whole(2, 8)) / (1000 * denomination)) * denomination;
}

/** RDCERT reports only certificates that are in custody. */
function lodgeCertificates(day: Day, bond: Security): void {
  const { cusip } = bond;
  for (const participant of day.market.participants) {
    const number = `G${assignedNumber(11, participant, cusip)}`;
    const quantity = lotOf(bond, day.dice("certificate", number));
    day.write("certificates", { participant, cusip, number, quantity, registration: "", from: day.date });
  }
}

export function drawDistributions(day: Day): void {
  for (const [security, dice] of duesOf(day, "all")) {
    day.write("distributions", {
      cusip: security.cusip,
      payable: day.after(DAYS_OF_NOTICE + 1),
      record: day.after(dice.whole(2, 4)),
      paymentMethod: dice.pick(["FW", "FW", "CK"] as const),
      ...benefitOf(security, day, dice),
    });
  }
}

function benefitOf(security: Security, { market }: Day, dice: Dice): Pick<Distribution, "functionType" | "rate"> {
  if (isDebt(security)) return { functionType: dice.pick(ON_DEBT) };
  const mayPayShares = market.isMemo || !isFast(security);
  if (!mayPayShares || dice.chance(88)) return { functionType: dice.pick(ON_SHARES) };
  return dice.chance(75) ? { functionType: "06", rate: "0.01" } : { functionType: "02", rate: "0.1" };
}
