import type { VNode } from "preact";
import type { ExerciseInfo } from "../../checks/exercises.js";
import type { BoardRow } from "../../doors/class-directory.js";
import { send } from "../api.js";
import type { Action } from "../hooks.js";
import { ConfirmButton } from "../parts/button.js";
import { Scrolls } from "../parts/data-table.js";
import { ScoreLine } from "./score-line.js";

interface BoardProps {
  trainees: BoardRow[];
  exercises: ExerciseInfo[];
  action: Action;
}

export function BoardTable({ trainees, exercises, action }: BoardProps): VNode {
  return (
    <Scrolls label="Board">
      <table class="board">
        <thead>
          <tr>
            <th scope="col">Trainee</th>
            {exercises.map(({ id, title }) => (
              <th key={id} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        {trainees.map((trainee) => (
          <TraineeRows key={trainee.id} trainee={trainee} exercises={exercises} action={action} />
        ))}
      </table>
    </Scrolls>
  );
}

function TraineeRows({ trainee, exercises, action }: Omit<BoardProps, "trainees"> & { trainee: BoardRow }): VNode {
  const { id, name, link, current, scores, latestReject } = trainee;
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" rowSpan={latestReject ? 2 : 1}>
          <b>{name}</b>
          <div class="row tight">
            {link && (
              <a href={link} target="_blank" rel="noreferrer" aria-label={`Console of ${name}`}>
                Console
              </a>
            )}
            <ConfirmButton
              class="link"
              aria-label={`Remove ${name}`}
              question={`Remove ${name}?`}
              consequence="Their sandbox and their results are deleted."
              verb="Remove"
              onClick={() => action.run(() => send("DELETE", `api/class/trainees/${id}`))}
            >
              Remove
            </ConfirmButton>
          </div>
        </th>
        {exercises.map((exercise) => {
          const underWay = link !== undefined && exercise.id === current;
          return (
            <td key={exercise.id} class={underWay ? "current" : undefined}>
              <ScoreLine score={scores.find((score) => score.exercise === exercise.id)} />
              {underWay && <b>here now</b>}
            </td>
          );
        })}
      </tr>
      {latestReject && (
        <tr class="reject">
          <td colSpan={exercises.length}>
            <span class="muted">Latest reject:</span> {latestReject}
          </td>
        </tr>
      )}
    </tbody>
  );
}
