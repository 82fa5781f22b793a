import type { VNode } from "preact";
import type { ExerciseInfo } from "../../checks/exercises.js";
import type { Board } from "../../doors/class-directory.js";
import { download, send } from "../api.js";
import { type Action, useAction, useLoad } from "../hooks.js";
import { Button, ConfirmButton } from "../parts/button.js";
import { Polled } from "../parts/polled.js";
import { Await, Empty, Problem } from "../parts/states.js";
import { BoardTable } from "./board-table.js";
import { inASandbox, TraineePlace, useTrainee } from "./trainee.js";

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function ClassView(): VNode {
  const trainee = useTrainee();
  if (!inASandbox()) {
    return (
      <Polled>
        <TrainersView />
      </Polled>
    );
  }
  return (
    <Await loaded={trainee}>
      {(found) =>
        found ? (
          <TraineePlace name={found.name} />
        ) : (
          <>
            <h1>Class</h1>
            <Empty title="This sandbox is in no class">A class is run from the server's own console.</Empty>
          </>
        )
      }
    </Await>
  );
}

function TrainersView(): VNode {
  const board = useLoad<Board>("api/class");
  const exercises = useLoad<ExerciseInfo[]>("api/exercises", { live: false });
  const action = useAction();
  return (
    <>
      <div class="heading">
        <div>
          <h1>Class</h1>
          <p class="muted">Each trainee gets a host of their own, and the board follows their work.</p>
        </div>
        {board.data && <Controls board={board.data} action={action} />}
      </div>
      <Problem error={action.error ?? exercises.error} />
      <Await loaded={board}>
        {({ open, link, trainees }) => (
          <>
            {link && <JoinLink link={link} />}
            {!open && trainees.length > 0 && <p class="notice">The class is closed. These are its results.</p>}
            <div class="card">
              {trainees.length > 0 ? (
                <BoardTable trainees={trainees} exercises={exercises.data ?? []} action={action} />
              ) : (
                <Empty title={open ? "Nobody has joined yet" : "No class is open"}>
                  {open ? "Send the link to your trainees." : "Open one to get a link for your trainees."}
                </Empty>
              )}
            </div>
          </>
        )}
      </Await>
    </>
  );
}

function Controls({ board, action }: { board: Board; action: Action }): VNode {
  const hasResults = board.trainees.length > 0;
  const openClass = (): Promise<void> => action.run(() => send("POST", "api/class"));
  return (
    <div class="row">
      {hasResults && (
        <Button onClick={() => action.run(() => download("api/class?format=csv", "class.csv"))}>Download CSV</Button>
      )}
      {board.open && (
        <ConfirmButton
          question="Close the class?"
          consequence="The link stops working and every trainee's sandbox is deleted. The board stays until you open another class."
          verb="Close"
          onClick={() => action.run(() => send("DELETE", "api/class"))}
        >
          Close the class…
        </ConfirmButton>
      )}
      {!board.open && hasResults && (
        <ConfirmButton
          class="primary"
          question="Open a new class?"
          consequence="The last class's results are deleted. Download them first if you need them."
          verb="Open"
          onClick={openClass}
        >
          Open a new class…
        </ConfirmButton>
      )}
      {!board.open && !hasResults && (
        <Button class="primary" onClick={openClass}>
          Open a class
        </Button>
      )}
    </div>
  );
}

function JoinLink({ link }: { link: string }): VNode {
  return (
    <div class="card padded stack tight">
      <label class="join-link">
        Link to join
        <input class="mono" readOnly value={link} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      {LOOPBACK.test(location.hostname) && (
        <p class="muted">
          This link works on this machine only. For trainees elsewhere, open this page by the machine's name. The server
          must have been started with <code>--host 0.0.0.0</code>.
        </p>
      )}
    </div>
  );
}
