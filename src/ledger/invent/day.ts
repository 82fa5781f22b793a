import type { IsoDate } from "../../calendar/dates.js";
import { once } from "../../config/once.js";
import { COLLECTIONS, type CollectionName, type Row } from "../../store/collections/index.js";
import type { Security } from "../../store/collections/securities.js";
import type { Position } from "../../store/collections/tenders.js";
import { keyOf } from "../../store/row-key.js";
import { admit, completed } from "../admit.js";
import { Dice, type DiceKey } from "../dice.js";
import type { AnyRow } from "../kinds/index.js";
import { DAYS_OF_NOTICE } from "../kinds/redemption.js";
import { positionOf } from "../post.js";
import type { Scene } from "../scene.js";
import { isDebt } from "../security-terms.js";
import { FORGETTING, rowsOf, timelineOf } from "../timeline.js";
import { inventedSecurities, roleOf } from "./cusips.js";
import type { Market } from "./market.js";
import { Shelf } from "./shelf.js";

/** In business days: longer than any invented event stays open. */
const LONGEST_EVENT = 10;
/** The narrowest quantity field has nine digits. */
export const LARGEST_LOT = 999_999_999;
/** A debit is drawn only on a position of so many times its size, which leaves room for those of earlier days. */
const COVER = 20;

export interface Lot {
  security: Security;
  quantity: number;
}

export interface Due {
  security: Security;
  dice: Dice;
}

/** One business day, as those who draw its events see it. */
export class Day {
  private readonly promised = new Map<string, number>();
  private readonly holdings = new Map<string, Position[]>();
  private readonly counts = new Map<string, number>();

  constructor(
    readonly market: Market,
    readonly scene: Scene,
    readonly date: IsoDate,
  ) {}

  /** The securities that are redeemed in full before an event of this day would close. */
  readonly ending: () => ReadonlySet<string> = once(() => {
    const { redemptions } = this.scene.store.state;
    const last = this.after(LONGEST_EVENT);
    const ends = ["maturity", "full-call"].flatMap((type) => [...redemptions.search("", ["type", type])]);
    return new Set(ends.filter(({ date, memo }) => date <= last && !memo).map(({ cusip }) => cusip));
  });

  readonly shelf: () => Shelf = once(() => {
    if (this.market.isMemo) return this.market.ownSecurities();
    const { store } = this.scene;
    const isDealtIn = ({ cusip }: Security): boolean =>
      !["target", "contra"].includes(roleOf(cusip)) && !this.ending().has(cusip) && !store.books.redeemed.get(cusip);
    return new Shelf(inventedSecurities(store).filter(isDealtIn), store);
  });

  dice(...keys: DiceKey[]): Dice {
    return new Dice(this.market.generate.seed, this.date, ...keys);
  }

  /** The day's rows shared out in so many parts, with at least one in each. */
  quota(parts: number): number {
    return Math.ceil(this.market.generate.perDay / parts);
  }

  after(businessDays: number): IsoDate {
    return this.scene.schedules.calendar.addBusinessDays(this.date, businessDays);
  }

  /** The next of the day's numbers in a series, from 1. */
  next(series: string): number {
    const count = (this.counts.get(series) ?? 0) + 1;
    this.counts.set(series, count);
    return count;
  }

  /** Up to `most` of the securities, from a random place in the list on, without those that are about to end. */
  some(securities: readonly Security[], most: number, dice: Dice, fits?: (security: Security) => boolean): Security[] {
    const chosen: Security[] = [];
    const first = dice.whole(0, Math.max(0, securities.length - 1));
    for (let i = 0; i < securities.length && chosen.length < most; i++) {
      const security = securities[(first + i) % securities.length] as Security;
      if (!this.ending().has(security.cusip) && (fits?.(security) ?? true)) chosen.push(security);
    }
    return chosen;
  }

  /** Some of each paying agent's securities, up to its share of the day's events. Each is reported on five days. */
  *dues(kind: "bonds" | "all", series: string, fits?: (security: Security) => boolean): Generator<Due> {
    const { payingAgents } = this.market;
    const most = this.quota(payingAgents.length * DAYS_OF_NOTICE);
    for (const agent of payingAgents) {
      const dice = this.dice(series, kind, agent);
      for (const security of this.some(this.shelf().of(agent, "payingAgent")[kind], most, dice, fits))
        yield { security, dice };
    }
  }

  lot(securities: readonly Security[], dice: Dice): Lot | undefined {
    const [security] = this.some(securities, 1, dice);
    return security && { security, quantity: lotOf(security, dice) };
  }

  /** A lot that the participant can part with. A memo moves nothing, so any will do if it holds none. */
  lotHeldBy(participant: string, securities: readonly Security[], dice: Dice): Lot | undefined {
    if (this.market.isMemo) return this.memoLot(participant, securities, dice);
    for (const security of this.some(securities, securities.length, dice)) {
      const { cusip } = security;
      const quantity = lotOf(security, dice);
      const promised = (this.promised.get(participant + cusip) ?? 0) + quantity;
      if (positionOf(this.scene.store.state, participant, cusip) < promised * COVER) continue;
      this.promised.set(participant + cusip, promised);
      return { security, quantity };
    }
    return undefined;
  }

  /** One of the other participants, or this one if it is alone. */
  otherThan(participant: string, dice: Dice): string {
    const { participants } = this.market;
    const other = participants[dice.whole(0, Math.max(participants.length - 2, 0))];
    return (other === participant ? participants.at(-1) : other) ?? participant;
  }

  /** Stores an invented row, unless its key is taken. */
  write<Name extends CollectionName>(name: Name, values: Row<Name>): void {
    const { scene } = this;
    if (rowsOf(scene.store, name).get(keyOf(values, COLLECTIONS[name].key))) return;
    const isMemo = this.market.isMemo && "cusip" in values;
    const row = { ...values, ...(isMemo && { memo: true }), generated: true } as AnyRow;
    const stored = admit(name, completed(name, row, undefined, scene), scene);
    if (this.date >= scene.today) return;
    // The past is drawn when it is first read, and that reader must see what later ones will.
    const isOver = timelineOf(name, stored, scene).some(({ step, at }) => step.name === FORGETTING && at <= scene.now);
    if (isOver) rowsOf(scene.store, name).remove(stored);
  }

  private memoLot(participant: string, securities: readonly Security[], dice: Dice): Lot | undefined {
    const { all, byCusip } = this.shelf();
    const held = this.holdingsOf(participant).flatMap(({ cusip, quantity }) => {
      const security = byCusip.get(cusip);
      const suits = security && (securities === all || securities.includes(security)) && !this.ending().has(cusip);
      return suits && quantity > 0 ? [{ security, quantity }] : [];
    });
    if (held.length === 0) return this.lot(securities, dice);
    const { security, quantity } = dice.pick(held);
    return { security, quantity: Math.min(quantity, lotOf(security, dice)) };
  }

  private holdingsOf(participant: string): Position[] {
    const holdings = this.holdings.get(participant) ?? this.market.ownHoldings(participant);
    this.holdings.set(participant, holdings);
    return holdings;
  }
}

/** The size of one trade or deposit, in the security's denominations. */
export function lotOf(security: Security, dice: Dice): number {
  const usualStep = isDebt(security) ? 5000 : dice.pick([1, 25, 100, 100]);
  const increment = security.increment ?? 1;
  const step = increment * Math.ceil(usualStep / increment);
  const least = Math.ceil((security.minimum ?? step) / increment) * increment;
  const lot = least + step * dice.whole(0, 19);
  return lot > LARGEST_LOT ? Math.min(least, LARGEST_LOT) : lot;
}
