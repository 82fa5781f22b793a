import { addDays, type IsoDate } from "../../calendar/dates.js";
import type { Participant } from "../../store/collections/participants.js";
import type { Security } from "../../store/collections/securities.js";
import type { CycleContext } from "../producer.js";
import { Dice, type DiceKey } from "./dice.js";
import { isDebt } from "./security-traits.js";

/** The items that fit, or all of them if none does: a small scenario still gets every file. */
export function preferring<Item>(items: readonly Item[], fits: (item: Item) => boolean | undefined): readonly Item[] {
  const fitting = items.filter(fits);
  return fitting.length > 0 ? fitting : items;
}

/** The scenario on one day, as the generators see it: who takes part, in what, and how busy they are. */
export class Market {
  readonly date: IsoDate;
  readonly participants: readonly Participant[];
  readonly payingAgents: readonly Participant[];
  readonly transferAgents: readonly Participant[];
  /** Those in everyday use. */
  readonly securities: readonly Security[];
  readonly bonds: readonly Security[];
  readonly shares: readonly Security[];
  readonly contras: readonly Security[];
  private readonly days = new Map<number, IsoDate>();

  constructor(
    readonly context: CycleContext,
    private readonly generate: NonNullable<CycleContext["generate"]>,
  ) {
    this.date = context.date;
    this.participants = [...context.rowsOf("participants")];
    const agents = preferring(this.participants, (party) => party.payingAgent || party.transferAgent);
    this.payingAgents = preferring(agents, (agent) => agent.payingAgent);
    this.transferAgents = preferring(agents, (agent) => agent.transferAgent);

    const all = [...context.rowsOf("securities")];
    const contras = new Set([...context.rowsOf("offers")].map((offer) => offer.contra));
    const eligible = preferring(all, (security) => security.eligible);
    this.contras = all.filter((security) => contras.has(security.cusip));
    this.securities = preferring(eligible, (security) => !security.mmi && !contras.has(security.cusip));
    this.bonds = preferring(this.securities, isDebt);
    this.shares = preferring(this.securities, (security) => !isDebt(security));
  }

  /** The same keys give the same dice in every file and on every day. */
  dice(...keys: DiceKey[]): Dice {
    return new Dice(this.generate.seed, ...keys);
  }

  /** The day's rows shared out in so many parts, with at least one in each. */
  quota(parts: number): number {
    return Math.ceil(this.generate.perDay / parts);
  }

  /** So many business days from the day of the cut. */
  day(offset: number): IsoDate {
    const day = this.days.get(offset) ?? this.context.calendar.addBusinessDays(this.date, offset);
    this.days.set(offset, day);
    return day;
  }

  /** The first day from `date` on which money can move. */
  bankingDayFrom(date: IsoDate): IsoDate {
    return this.context.calendar.isBankingDay(date) ? date : this.bankingDayFrom(addDays(date, 1));
  }

  /** Chosen by the CUSIP alone, so that adding a security moves no other to a new agent. */
  transferAgentOf(security: Security): Participant {
    return this.dice("transfer agent", security.cusip).pick(this.transferAgents);
  }

  /** The securities that the paying agent at `index` pays. With too few to go round, agents share one. */
  paidBy(index: number, securities: readonly Security[]): Security[] {
    const paid: Security[] = [];
    for (let i = index % securities.length; i < securities.length; i += this.payingAgents.length) {
      paid.push(securities[i] as Security);
    }
    return paid;
  }
}
