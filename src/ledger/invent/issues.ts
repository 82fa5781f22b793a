import type { Collection } from "../../store/collection.js";
import type { Security } from "../../store/collections/securities.js";
import type { Store } from "../../store/store.js";
import type { Dice } from "../dice.js";
import { type Holding, totalOf } from "../holdings.js";
import { post, TYPE } from "../post.js";
import { BUSINESS_DAYS_STORED } from "../retention.js";
import { priceOf } from "../security-terms.js";
import { drawInterestRate } from "./calls.js";
import { cusipOf, inventedSecurities, issuerOf, MOST_NUMBERS, type Role } from "./cusips.js";
import type { Day } from "./day.js";
import { type TypesInUse, termsOf } from "./terms.js";

/** The holdings of the start are there all along, and those of a later issue are posted. */
export type Arrival = "opening" | "posted";

/** Well inside RAPPFR's eleven digits, even at the price of a share. */
const LARGEST_ISSUE = { debt: 20_000_000_000, shares: 400_000_000 };
const USUAL_PER_DAY = 25;

/** Deletes the invented securities that have long ended, fills every empty slot, and keeps an offer open. */
export function keepIssues(day: Day, arrival: Arrival): void {
  const { market, scene } = day;
  const { store } = scene;
  if (market.isMemo || market.participants.length === 0) return;
  const live = new Map<string, Security>();
  for (const security of inventedSecurities(store)) {
    const ended = store.books.redeemed.get(security.cusip);
    if (ended && ended.date < day.after(-BUSINESS_DAYS_STORED)) retire(security, store);
    else if (!ended && !day.ending().has(security.cusip)) live.set(security.cusip.slice(0, 6), security);
  }
  const typesInUse = new Set(Array.from(live.values(), ({ issueType }) => issueType));
  const inSlot = (role: Role, slot: number): Security => {
    const security = live.get(issuerOf(role, slot)) ?? issue(day, role, slot, arrival, typesInUse);
    typesInUse.add(security.issueType);
    return security;
  };
  const third = Math.round(market.generate.securities / 3);
  const twelfth = Math.round(market.generate.securities / 12);
  // Every agent needs something to report on.
  const slots: [Role, number][] = [
    ["bond", Math.max(third, market.payingAgents.length)],
    ["share", Math.max(third - twelfth, market.transferAgents.length)],
    ["trust", Math.max(2 * twelfth, market.transferAgents.length)],
    ["mortgage", Math.max(twelfth, 1)],
  ];
  for (const [role, count] of slots)
    for (let slot = 0; slot < Math.min(count, MOST_NUMBERS); slot++) inSlot(role, slot);
  keepOfferOpen(day, inSlot("target", 0), inSlot("contra", 0));
}

function issue(day: Day, role: Role, slot: number, arrival: Arrival, typesInUse: TypesInUse): Security {
  const { market, scene } = day;
  const { state } = scene.store;
  const dice = day.dice("issue", role, slot);
  const cusip = freeCusip(issuerOf(role, slot), dice, scene.store);
  const debt = role === "bond" || role === "mortgage";
  const holdings = role === "contra" ? [] : holdingsOf(day, debt, dice);
  // IVORS and stock dividends move no FAST balance, so they are drawn only outside it.
  const fast = role === "bond" ? slot % 4 !== 3 : role === "share" && slot < market.transferAgents.length;
  const security: Security = {
    cusip,
    ...termsOf(role, Number(day.date.slice(0, 4)), typesInUse, dice),
    eligible: true,
    chilled: false,
    debt,
    payingAgent: market.payingAgents[slot % market.payingAgents.length],
    transferAgent: market.transferAgents[slot % market.transferAgents.length],
    fast,
    // The withdrawals that are open at the start have left the holdings, but not yet the FAST balance.
    ...(fast && { fastBalance: Math.round(totalOf(holdings) * (arrival === "opening" ? 1.05 : 1)) }),
    generated: true,
  };
  state.securities.put(security);
  for (const { participant, quantity } of holdings) {
    if (arrival === "opening") state.positions.put({ participant, cusip, quantity, generated: true });
    else post(scene, { participant, cusip, quantity, type: TYPE.deposit, reference: "NEW ISSUE" });
    if (role !== "bond") continue;
    const certificate = { number: `R${dice.digits(11)}`, quantity: 1_000_000, registration: `NOMINEE ${participant}` };
    const from = arrival === "opening" ? day.after(-20) : day.date;
    day.write("certificates", { participant, cusip, ...certificate, account: dice.digits(9), from });
  }
  if (role !== "target" && role !== "contra") scheduleEnd(day, security, dice);
  return security;
}

function freeCusip(issuer: string, dice: Dice, { state }: Store): string {
  for (let issue = dice.whole(0, MOST_NUMBERS - 1); ; issue++) {
    if (!state.securities.get(cusipOf(issuer, issue))) return cusipOf(issuer, issue);
  }
}

/** Large enough to last through all the lots that will be drawn on them. */
function holdingsOf({ market }: Day, debt: boolean, dice: Dice): Holding[] {
  const unit = debt ? 5000 : 100;
  const scale = Math.max(1, Math.ceil(market.generate.perDay / USUAL_PER_DAY));
  const most = Math.floor(LARGEST_ISSUE[debt ? "debt" : "shares"] / (unit * market.participants.length));
  return market.participants.map((participant) => ({
    participant,
    quantity: unit * Math.min(most, dice.whole(4000, 9000) * scale),
  }));
}

function scheduleEnd(day: Day, security: Security, dice: Dice): void {
  const life = dice.whole(20, 120);
  const matures = security.debt && dice.chance(50);
  day.write("redemptions", {
    cusip: security.cusip,
    date: day.after(life),
    type: matures ? "maturity" : "full-call",
    principalRate: security.debt ? "1" : priceOf(security),
    interestRate: security.debt ? drawInterestRate(dice) : "0",
  });
}

function keepOfferOpen(day: Day, target: Security, contra: Security): void {
  const offers = [...day.scene.store.state.offers.rows(target.cusip)];
  if (offers.some(({ end = "" }) => end > day.date)) return;
  const dice = day.dice("offer");
  const latest = offers.toSorted((a, b) => ((a.end ?? "") < (b.end ?? "") ? 1 : -1))[0];
  day.write("offers", {
    target: target.cusip,
    contra: contra.cusip,
    activity: "52",
    sequence: ((latest?.sequence ?? 0) % 999) + 1,
    atop: 1,
    status: "active",
    start: day.date,
    end: day.after(10),
    coverEnd: day.after(12),
    withdrawals: true,
    oddLots: true,
    conditional: "none",
    conditionalOnly: false,
    conditions: [],
    payment: { date: day.after(14), price: priceOf(target), proration: dice.pick(["100", "100", "80", "62.5"]) },
  });
}

function retire(security: Security, { state, books }: Store): void {
  const having: ["cusip", string] = ["cusip", security.cusip];
  for (const collection of [state.positions, state.certificates, ...Object.values(books)] as Collection<{
    cusip: string;
  }>[]) {
    for (const row of collection.search("", having)) collection.remove(row);
  }
  state.securities.remove(security);
}
