import type { VNode } from "preact";
import type { Score } from "../../checks/scorecard.js";
import { counted } from "../format.js";

export function ScoreLine({ score }: { score: Score | undefined }): VNode {
  if (!score) return <p class="score muted">not begun</p>;
  const { solved, goalsMet, goals, attempts, hintsUsed } = score;
  return (
    <p class="score">
      <span class={solved ? "badge good" : "badge warn"}>
        {solved ? "solved" : `${goalsMet} of ${counted(goals, "goal")}`}
      </span>{" "}
      <span class="muted">{counted(attempts, "attempt")}</span> <span class="muted">{counted(hintsUsed, "hint")}</span>
    </p>
  );
}
