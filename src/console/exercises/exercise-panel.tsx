import type { VNode } from "preact";
import type { Progress } from "../../checks/exercise-progress.js";
import type { ScoredProgress } from "../../checks/exercises.js";
import { send } from "../api.js";
import { useAction } from "../hooks.js";
import { Button, ConfirmButton } from "../parts/button.js";
import { Problem } from "../parts/states.js";
import { href } from "../route.js";
import { Explained } from "../terms/explained.js";
import { replaceState, useExercise } from "./exercise.js";
import { useWhoIsAffected } from "./who-is-affected.js";

/** Keeps the briefing and the goals beside every view. */
export function ExercisePanel(): VNode | null {
  const { data } = useExercise();
  return data ? <Panel key={data.title} exercise={data} /> : null;
}

function Paragraphs({ text }: { text: string }): VNode {
  return (
    <>
      {text.split(/\n\s*\n/).map((paragraph) => (
        <p key={paragraph}>
          <Explained>{paragraph}</Explained>
        </p>
      ))}
    </>
  );
}

function Standing({ exercise: { solved, lost } }: { exercise: Progress }): VNode {
  if (solved) return <span class="badge good">solved</span>;
  return lost ? <span class="badge bad">lost</span> : <span class="badge plain">under way</span>;
}

function Panel({ exercise }: { exercise: ScoredProgress }): VNode {
  const { title, briefing, signon, solved, lost, taught, goals, hints, hintsUsed } = exercise;
  const action = useAction();
  const loss = `The state, the clock and the journal are replaced. ${useWhoIsAffected()}`;
  return (
    <aside class="exercise" aria-label="Exercise">
      <div class="stack">
        <h2>
          {title} <Standing exercise={exercise} />
        </h2>
        <div role="status" class="live">
          {solved && (
            <div class="notice good stack tight">
              <b>Solved.</b>
              {taught && <Paragraphs text={taught} />}
              <a href={href("exercises")}>Choose another exercise</a>
            </div>
          )}
          {lost && (
            <div class="notice bad stack tight">
              <b>This exercise can no longer be won.</b>
              <Paragraphs text={lost} />
            </div>
          )}
        </div>
        <details open>
          <summary>Briefing</summary>
          <div class="stack tight">
            <Paragraphs text={briefing} />
            <p class="muted">
              <Explained>{`You work as signon ${signon}.`}</Explained>
            </p>
          </div>
        </details>
      </div>
      <div class="stack">
        <h3>Goals</h3>
        <ul class="goals">
          {goals.map(({ text, met }) => (
            <li key={text}>
              <span class={met ? "badge good" : "badge plain"}>{met ? "met" : "not met"}</span>
              <span>
                <Explained>{text}</Explained>
              </span>
            </li>
          ))}
        </ul>
        {hints.slice(0, hintsUsed).map((hint) => (
          <p key={hint} class="notice" role="status">
            <Explained>{hint}</Explained>
          </p>
        ))}
        <div class="row tight">
          {hints.length > 0 && (
            <Button
              class="small"
              off={hintsUsed >= hints.length}
              onClick={() => action.run(() => send("POST", "api/exercise/hints"))}
            >
              Show a hint
            </Button>
          )}
          <ConfirmButton
            class={lost ? "small primary" : "small"}
            question="Start the exercise again?"
            consequence={`What you have done in it is lost. ${loss}`}
            verb="Start again"
            onClick={() => action.run(() => replaceState("POST", "api/reset"))}
          >
            Start again…
          </ConfirmButton>
          <ConfirmButton
            class="small"
            question="Leave the exercise?"
            consequence={`The scenario from before it is loaded afresh. ${loss}`}
            verb="Leave"
            onClick={() => action.run(() => replaceState("DELETE", "api/exercise"))}
          >
            Leave…
          </ConfirmButton>
        </div>
        <Problem error={action.error} />
      </div>
    </aside>
  );
}
