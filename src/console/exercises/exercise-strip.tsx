import type { VNode } from "preact";
import { href } from "../route.js";
import { useExercise } from "./exercise.js";

/** Keeps the next goal in sight while the trainee works in other views. */
export function ExerciseStrip({ hidden }: { hidden: boolean }): VNode | null {
  const { data } = useExercise();
  if (!data || hidden) return null;
  const { title, goals, solved } = data;
  return (
    <aside class={solved ? "strip solved" : "strip"} aria-label="Exercise">
      <a href={href("exercises")}>{title}</a>
      <span role="status">
        {solved ? <b>Solved.</b> : `${goals.filter(({ met }) => met).length} of ${goals.length} met. `}
        {!solved && `Next: ${goals.find(({ met }) => !met)?.text}`}
      </span>
    </aside>
  );
}
