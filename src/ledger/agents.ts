import type { Participant } from "../store/collections/participants.js";
import type { Security } from "../store/collections/securities.js";
import type { Setting } from "../store/settings.js";
import type { Store } from "../store/store.js";
import { Dice } from "./dice.js";
import { isFast } from "./security-terms.js";

export type AgentRole = "payingAgent" | "transferAgent";

interface Panel {
  agents: string[];
  /** By CUSIP. The first few securities are dealt out, so that no agent is left without one. */
  dealt: Record<string, string>;
}

/** Who serves the securities that name no agent. It is settled once, so that no later row moves a security. */
const PANELS: Setting<Record<AgentRole, Panel>> = { name: "agentPanels" };

/** The items that fit, or all of them if none does: a small scenario still gets every file. */
export function preferring<Item>(items: readonly Item[], fits: (item: Item) => unknown): readonly Item[] {
  const fitting = items.filter(fits);
  return fitting.length > 0 ? fitting : items;
}

export function isActive({ locked, chilled }: Participant): boolean {
  return !locked && !chilled;
}

/** With only one kind of agent among the participants, those play both parts. With none, everyone does. */
export function agentsAmong(participants: readonly Participant[], role: AgentRole): string[] {
  const agents = preferring(preferring(participants, isActive), (party) => party.payingAgent || party.transferAgent);
  return preferring(agents, (agent) => agent[role]).map(({ id }) => id);
}

/** Whether a security is dealt in from day to day. `contras` are the offers' contra CUSIPs. */
export function isEveryday(security: Security, contras: ReadonlySet<string>): boolean {
  return security.eligible && !security.chilled && !security.mmi && !contras.has(security.cusip);
}

/** Does nothing once it has been done, or while there is no participant. */
export function appointAgents({ settings, state }: Store): void {
  const participants = settings.get(PANELS) ? [] : [...state.participants.rows()];
  if (participants.length === 0) return;
  const contras = new Set(Array.from(state.offers.rows(), ({ contra }) => contra));
  const panelOf = (role: AgentRole, candidates: Iterable<Security>): Panel => {
    const agents = agentsAmong(participants, role);
    const waiting = [...agents];
    const dealt: Panel["dealt"] = {};
    for (const security of candidates) {
      if (security[role] || !isEveryday(security, contras) || (role === "transferAgent" && !isFast(security))) continue;
      dealt[security.cusip] = waiting.shift() as string;
      if (waiting.length === 0) break;
    }
    return { agents, dealt };
  };
  function* bondsFirst(): Generator<Security> {
    yield* state.securities.search("", ["debt", true]);
    yield* state.securities.search("", ["debt", false]);
  }
  settings.set(PANELS, {
    payingAgent: panelOf("payingAgent", bondsFirst()),
    transferAgent: panelOf("transferAgent", state.securities.rows()),
  });
}

/** Undefined only while the host has no participant. */
export function agentOf(
  { settings }: Pick<Store, "settings">,
  security: Security,
  role: AgentRole,
): string | undefined {
  const panel = settings.get(PANELS)?.[role];
  return security[role] ?? panel?.dealt[security.cusip] ?? (panel && new Dice(role, security.cusip).pick(panel.agents));
}
