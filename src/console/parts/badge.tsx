import type { VNode } from "preact";
import type { Outcome } from "../../store/journal-entry.js";

export const TONES: Record<Outcome, "good" | "warn" | "bad" | "plain"> = {
  accepted: "good",
  partial: "warn",
  rejected: "bad",
  refused: "bad",
  aborted: "warn",
  sent: "plain",
  fired: "warn",
};

export function OutcomeBadge({ outcome }: { outcome: Outcome }): VNode {
  return <span class={`badge ${TONES[outcome]}`}>{outcome}</span>;
}
