import type { Instant } from "../../calendar/eastern.js";
import { once } from "../../config/once.js";
import type { Row } from "../../store/collections/index.js";
import type { Security } from "../../store/collections/securities.js";
import type { Position } from "../../store/collections/tenders.js";
import type { ScenarioOptions } from "../../store/scenario-options.js";
import { agentsAmong, isActive, isEveryday, preferring } from "../agents.js";
import type { Ledger } from "../scene.js";
import { Shelf } from "./shelf.js";

export type Generate = NonNullable<ScenarioOptions["generate"]>;

const MOST_HOLDINGS = 200;

/** Who takes part in invented events and, if no securities are invented, in which of the scenario's. */
export class Market {
  readonly participants: readonly string[];
  readonly payingAgents: readonly string[];
  readonly transferAgents: readonly string[];
  /** Those who can confirm a balance: an agent by default is not enough for POR5. */
  readonly confirmingAgents: readonly string[];
  /** Events use the scenario's securities, and so must move nothing. */
  readonly isMemo: boolean;

  constructor(
    private readonly ledger: Ledger,
    readonly generate: Generate,
    /** The instant whose state it reads, if not the present. */
    private readonly asOf?: Instant,
  ) {
    const active = [...this.rows("participants")].filter(isActive);
    this.participants = active.map(({ id }) => id);
    this.payingAgents = agentsAmong(active, "payingAgent");
    this.transferAgents = agentsAmong(active, "transferAgent");
    this.confirmingAgents = active.filter(({ payingAgent }) => payingAgent).map(({ id }) => id);
    this.isMemo = generate.securities === 0;
  }

  readonly contras: () => ReadonlySet<string> = once(
    () => new Set(Array.from(this.rows("offers"), ({ contra }) => contra)),
  );

  readonly ownSecurities: () => Shelf = once(() => {
    const all: Security[] = [...this.rows("securities")];
    return new Shelf(
      preferring(all, (security) => isEveryday(security, this.contras())),
      this.ledger.store,
    );
  });

  /** The first of a participant's positions in the scenario's securities. */
  ownHoldings(participant: string): Position[] {
    const positions = this.asOf
      ? this.pastPositions().get(participant)
      : this.ledger.store.state.positions.rows(participant);
    const holdings: Position[] = [];
    for (const position of positions ?? []) if (holdings.push(position) === MOST_HOLDINGS) break;
    return holdings;
  }

  private readonly pastPositions: () => Map<string, Position[]> = once(() => {
    const byParticipant = new Map(this.participants.map((id) => [id, [] as Position[]]));
    for (const position of this.rows("positions")) byParticipant.get(position.participant)?.push(position);
    return byParticipant;
  });

  private rows<Name extends "participants" | "securities" | "offers" | "positions">(name: Name): Iterable<Row<Name>> {
    const { history, state } = this.ledger.store;
    return (this.asOf ? history.rowsAt(name, this.asOf) : state[name].rows()) as Iterable<Row<Name>>;
  }
}
