import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ExerciseInfo, Progress } from "../../checks/exercises.js";
import { send } from "../api.js";
import { discardDraft } from "../compose/draft.js";
import { useAction, useLoad } from "../hooks.js";
import { Button, ConfirmButton } from "../parts/button.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { useExercise } from "./exercise.js";

export function ExercisesView(): VNode {
  const list = useLoad<ExerciseInfo[]>("api/exercises", { live: false });
  const { data: current, error } = useExercise();
  const action = useAction();
  const replaceState = (method: "POST" | "DELETE", path: string): Promise<void> =>
    action.run(async () => {
      await send(method, path);
      discardDraft();
      scrollTo(0, 0);
    });
  return (
    <>
      <div class="heading">
        <div>
          <h1>Exercises</h1>
          <p class="muted">Each one sets the host up for a task, and checks its goals against what really happened.</p>
        </div>
      </div>
      <Problem error={action.error ?? error} />
      {current && (
        <Briefing
          key={current.title}
          exercise={current}
          onRestart={() => replaceState("POST", "api/reset")}
          onLeave={() => replaceState("DELETE", "api/exercise")}
        />
      )}
      <Await loaded={list}>
        {(exercises) =>
          exercises.length === 0 ? (
            <Empty title="This host has no exercises" />
          ) : (
            <ul class="tiles">
              {exercises.map(({ id, title, summary }) => (
                <li key={id} class="card padded stack">
                  <h2>{title}</h2>
                  <p class="muted">{summary}</p>
                  <ConfirmButton
                    aria-label={`Start: ${title}`}
                    question={`Start “${title}”?`}
                    consequence="The exercise replaces the host's state, clock and journal, for everyone who is using this host."
                    verb="Start"
                    onClick={() => replaceState("POST", `api/exercises/${encodeURIComponent(id)}/start`)}
                  >
                    Start
                  </ConfirmButton>
                </li>
              ))}
            </ul>
          )
        }
      </Await>
    </>
  );
}

function Briefing({ exercise, onRestart, onLeave }: { exercise: Progress; onRestart(): void; onLeave(): void }): VNode {
  const { title, briefing, signon, solved, goals, hints } = exercise;
  const [hintsShown, setHintsShown] = useState(0);
  return (
    <section class="card" aria-label="The present exercise">
      <div class="card-head">
        <h2>
          {title} <span class={solved ? "badge good" : "badge plain"}>{solved ? "solved" : "under way"}</span>
        </h2>
        <div class="row tight">
          <Button class="small" onClick={onRestart}>
            Start again
          </Button>
          <Button class="small" onClick={onLeave}>
            Leave the exercise
          </Button>
        </div>
      </div>
      <div class="padded briefing">
        <div class="stack">
          {briefing.split(/\n\s*\n/).map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
          {signon && <p class="muted">You work as signon {signon}.</p>}
        </div>
        <div class="stack">
          <h3>Goals</h3>
          <ul class="goals">
            {goals.map(({ text, met }) => (
              <li key={text}>
                <span class={met ? "badge good" : "badge plain"}>{met ? "met" : "not met"}</span> {text}
              </li>
            ))}
          </ul>
          {hints.slice(0, hintsShown).map((hint) => (
            <p key={hint} class="notice" role="status">
              {hint}
            </p>
          ))}
          {hints.length > 0 && (
            <Button class="small" off={hintsShown >= hints.length} onClick={() => setHintsShown(hintsShown + 1)}>
              Show a hint
            </Button>
          )}
        </div>
      </div>
    </section>
  );
}
