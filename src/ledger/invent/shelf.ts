import type { Security } from "../../store/collections/securities.js";
import type { Store } from "../../store/store.js";
import { type AgentRole, agentOf, preferring } from "../agents.js";
import { isDebt } from "../security-terms.js";

const TRUSTS = ["D", "E"];

/** The securities that one agent serves. */
interface Served {
  all: readonly Security[];
  /** Those that can be called. */
  bonds: readonly Security[];
  /** Those that go through IVORS. */
  units: readonly Security[];
}

/** The securities that events can be drawn in, sorted by what they suit. A class with none borrows from the others. */
export class Shelf {
  readonly bonds: readonly Security[];
  readonly shares: readonly Security[];
  readonly mortgages: readonly Security[];
  readonly byCusip: ReadonlyMap<string, Security>;
  private readonly served = new Map<string, Served>();

  constructor(
    readonly all: readonly Security[],
    private readonly store: Store,
  ) {
    this.bonds = preferring(all, isDebt);
    this.shares = preferring(all, (security) => !isDebt(security) && !isTrust(security));
    this.mortgages = preferring(this.bonds, isMortgage);
    this.byCusip = new Map(all.map((security) => [security.cusip, security]));
  }

  of(agent: string, role: AgentRole): Served {
    let served = this.served.get(role + agent);
    if (!served) {
      const all = this.all.filter((security) => agentOf(this.store, security, role) === agent);
      const bonds = preferring(preferring(all, isDebt), (bond) => !isMortgage(bond));
      const units = preferring(
        preferring(all, (security) => !isDebt(security)),
        isTrust,
      );
      served = { all, bonds, units };
      this.served.set(role + agent, served);
    }
    return served;
  }
}

function isTrust({ issueType = "" }: Security): boolean {
  return TRUSTS.includes(issueType);
}

function isMortgage({ description }: Security): boolean {
  return /\bCMO\b/i.test(description);
}
