import { addDays, daysBetween, type IsoDate, type Weekday, weekdayOf } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import { LARGEST_ISSUE, type Redemption } from "../../store/collections/corporate-actions.js";
import type { Security } from "../../store/collections/securities.js";
import { preferring } from "../agents.js";
import { Dice } from "../dice.js";
import { fastBalanceOf } from "../fast.js";
import { denominationOf, holdersOf, totalOf } from "../holdings.js";
import { DAYS_OF_NOTICE } from "../kinds/redemption.js";
import { assignedNumber, firstFastBalance, isDebt, isFast } from "../security-terms.js";
import { type Day, type Due, lotOf } from "./day.js";

type Terms = Pick<Redemption, "type"> & Partial<Redemption>;

const SWINGS: Partial<Record<Weekday, Redemption["type"]>> = { Tuesday: "pre-refunding", Thursday: "defeasance" };
/** Each of the scenario's bonds goes round these weeks. */
const WEEKS = ["maturity", "calls", "calls", "full-call", "calls", "calls"] as const;
const A_MONDAY = "1900-01-01";
const TWO_YEARS = 728;

export function drawCalls(day: Day): void {
  if (day.market.isMemo) drawMemos(day);
  else drawPartialCalls(day);
}

/** The end of an invented security is drawn when it is issued. */
function drawPartialCalls(day: Day): void {
  const dues = [...day.dues("bonds", "due")];
  for (const due of dues) {
    const { security: bond, dice } = due;
    const denomination = denominationOf(bond);
    const held = totalOf(holdersOf(day.scene.store.state, bond.cusip));
    const quantity = Math.floor((held * dice.whole(2, 8)) / (1000 * denomination)) * denomination;
    if (quantity === 0) continue;
    // Each holder has had one since the issue.
    lodgeCertificates(day, bond, certificatesEach(day, dues) - 1);
    announce(day, due, { type: "partial-call", quantity });
  }
}

/**
 * A memo ends no security. So a bond that is paid off at the start of a week is only left alone for the rest of it,
 * which keeps later calls out of the files that announce its end. RDCERT needs a call every day, so in a week in
 * which every bond would end, one is spared.
 */
function drawMemos(day: Day): void {
  const week = weekOf(day.date);
  const turnOf = ({ cusip }: Security): (typeof WEEKS)[number] | undefined =>
    WEEKS[(week + new Dice(day.market.generate.seed, cusip).whole(1, WEEKS.length)) % WEEKS.length];

  const inTurn = [...day.dues("bonds", "due", (bond) => turnOf(bond) === "calls")];
  const spared = inTurn.length === 0 ? firstBondOf(day) : undefined;
  const calls = spared ? [{ security: spared, dice: day.dice("spared") }] : inTurn;
  const swing = swingAmong(calls, day);
  for (const due of calls) {
    const { security: bond, dice } = due;
    const quantity = lotOf(bond, dice);
    const presented = quantity + (dice.chance(60) ? principalOf(bond, dice) : 0);
    const fastBalance = Math.min(LARGEST_ISSUE, fastBalanceOf(day.scene.store, bond));
    lodgeCertificates(day, bond, certificatesEach(day, calls));
    announce(day, due, {
      type: "partial-call",
      quantity,
      presented,
      fastBalance,
      ...(swing?.cusip === bond.cusip && swing),
    });
  }

  if (weekOf(day.after(-1)) === week) return;
  for (const due of day.dues("bonds", "ends", (bond) => turnOf(bond) !== "calls" && bond !== spared)) {
    const { security: bond, dice } = due;
    // A FAST balance must outlast it.
    const quantity = lotOf(bond, dice) + (isFast(bond) ? 0 : principalOf(bond, dice));
    const matures = turnOf(bond) === "maturity" && isDebt(bond);
    announce(day, due, matures ? { type: "maturity", quantity, principalRate: "1" } : { type: "full-call", quantity });
  }
}

function firstBondOf(day: Day): Security | undefined {
  const bonds = day.market.payingAgents.flatMap((agent) => day.shelf().of(agent, "payingAgent").bonds);
  return bonds.find(({ cusip }) => !day.ending().has(cusip));
}

function weekOf(date: IsoDate): number {
  return Math.floor(daysBetween(A_MONDAY, date) / 7);
}

function announce(day: Day, { security, dice }: Due, terms: Terms): void {
  day.write("redemptions", {
    cusip: security.cusip,
    date: day.after(DAYS_OF_NOTICE + 1),
    published: day.date,
    principalRate: dice.pick(["1", "1", "1.005", "1.01", "1.02"]),
    interestRate: drawInterestRate(dice),
    ...terms,
  });
}

/** Five decimals make whole cents of any multiple of $1,000. */
export function drawInterestRate(dice: Dice): string {
  return fromUnits(BigInt(dice.whole(0, 3000)), 5);
}

/** A large part of the issue, in round denominations. */
function principalOf(bond: Security, dice: Dice): number {
  const step = denominationOf(bond) * Math.ceil(5000 / denominationOf(bond));
  return Math.floor((firstFastBalance(bond) * dice.whole(20, 60)) / (100 * step)) * step;
}

/** On two days of the week, one call divides its issue with a contra, the issuer's own if there is one. */
function swingAmong(calls: readonly Due[], { market, date }: Day): Terms | undefined {
  const type = SWINGS[weekdayOf(date)];
  if (!type) return undefined;
  const contras = [...market.contras()];
  const byIssuer = new Map(contras.map((contra) => [contra.slice(0, 6), contra]));
  const [call] = preferring(calls, ({ security }) => byIssuer.has(security.cusip.slice(0, 6)));
  const cusip = call?.security.cusip;
  const contra = cusip && (byIssuer.get(cusip.slice(0, 6)) ?? contras[0]);
  if (!contra || contra === cusip) return undefined;
  const into = weekOf(date) % 2 === 0 ? [contra, cusip] : [cusip, contra];
  return { cusip, type, into, newMaturity: type === "pre-refunding" ? addDays(date, TWO_YEARS) : undefined };
}

/** How many certificates each participant needs of each called bond, for RDCERT to have the day's rows. */
function certificatesEach(day: Day, calls: readonly Due[]): number {
  return Math.max(1, Math.floor(day.market.generate.perDay / (calls.length * day.market.participants.length)));
}

/** RDCERT reports only certificates that are in custody. */
function lodgeCertificates(day: Day, bond: Security, count: number): void {
  const { cusip } = bond;
  for (const participant of day.market.participants) {
    const firstNumber = Number(assignedNumber(11, participant, cusip));
    // From the last one back, until those of an earlier call are reached.
    for (let i = count - 1; i >= 0; i--) {
      const number = `G${String(firstNumber + i)
        .padStart(11, "0")
        .slice(-11)}`;
      if (day.scene.store.state.certificates.get(participant, cusip, number)) break;
      const quantity = lotOf(bond, new Dice(day.market.generate.seed, "certificate", number));
      day.write("certificates", { participant, cusip, number, quantity, registration: "", from: day.date });
    }
  }
}
