import type { VNode } from "preact";
import type { ExerciseInfo } from "../../checks/exercises.js";
import type { Score } from "../../checks/scorecard.js";
import { ScoreLine } from "../class/score-line.js";
import { useAction, useLoad } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { Explained } from "../terms/explained.js";
import { replaceState } from "./exercise.js";
import { useWhoIsAffected } from "./who-is-affected.js";

export function ExercisesView(): VNode {
  const list = useLoad<ExerciseInfo[]>("api/exercises", { live: false });
  const scores = useLoad<Score[]>("api/scores").data ?? [];
  const scoreOf = (id: string): Score | undefined => scores.find(({ exercise }) => exercise === id);
  const solved = list.data?.filter(({ id }) => scoreOf(id)?.solved).length;
  const action = useAction();
  const affected = useWhoIsAffected();
  return (
    <>
      <div class="heading">
        <div>
          <h1>Exercises</h1>
          <p class="muted">Each one sets the host up for a task, and checks its goals against what really happened.</p>
        </div>
        {list.data && <p>{`You have solved ${solved} of ${list.data.length}.`}</p>}
      </div>
      <Problem error={action.error} />
      <Await loaded={list}>
        {(exercises) =>
          exercises.length === 0 ? (
            <Empty title="This host has no exercises" />
          ) : (
            <ul class="tiles">
              {exercises.map(({ id, title, summary }) => (
                <li key={id} class="card padded stack">
                  <h2>{title}</h2>
                  <p class="muted">
                    <Explained>{summary}</Explained>
                  </p>
                  <ScoreLine score={scoreOf(id)} />
                  <ConfirmButton
                    aria-label={`Start: ${title}`}
                    question={`Start “${title}”?`}
                    consequence={`The exercise replaces the host's state, clock and journal. ${affected}`}
                    verb="Start"
                    onClick={() =>
                      action.run(() => replaceState("POST", `api/exercises/${encodeURIComponent(id)}/start`))
                    }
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
