import type { VNode } from "preact";
import type { EntryKind, Outcome } from "../../store/journal-entry.js";

export const TONES: Record<Outcome, "good" | "warn" | "bad" | "plain"> = {
  accepted: "good",
  partial: "warn",
  rejected: "bad",
  refused: "bad",
  aborted: "warn",
  sent: "plain",
  fired: "warn",
};

const OF_EVENTS: Partial<Record<Outcome, string>> = { accepted: "done", rejected: "dropped" };

export function OutcomeBadge({ outcome, kind }: { outcome: Outcome; kind?: EntryKind }): VNode {
  return <span class={`badge ${TONES[outcome]}`}>{(kind === "event" && OF_EVENTS[outcome]) || outcome}</span>;
}
