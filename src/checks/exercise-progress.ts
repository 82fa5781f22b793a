import type { Host } from "../host/host.js";
import type { Checks } from "../scenario/checks.js";
import type { Exercise } from "../scenario/exercise.js";
import type { Setting } from "../store/settings.js";
import type { CheckedHost } from "./checked-host.js";
import { findMismatches } from "./find-mismatches.js";

export type ExerciseHost = CheckedHost & Pick<Host, "scenario" | "exerciseHistory" | "core">;

export interface Progress {
  title: string;
  briefing: string;
  signon: string;
  /** The input function that it is about, if it names one. */
  function?: string;
  solved: boolean;
  /** Why it can no longer be won. */
  lost?: string;
  /** Given once it is solved. */
  taught?: string;
  goals: { text: string; met: boolean }[];
  hints: string[];
}

/** It is in the store, so that it lasts with a data folder and goes with a reset. */
const SOLVED: Setting<boolean> = { name: "exerciseSolved" };

/** Null if the scenario is no exercise. One that has been found solved stays so, whatever happens later. */
export async function progressOf(host: ExerciseHost): Promise<Progress | null> {
  const { core } = host;
  const { generation } = core;
  const { exercise } = await host.scenario.outline();
  if (!exercise) return null;
  const { title, briefing, signon, hints, taught, lostWhen = [] } = exercise;
  const viewpoint = { host, signon, after: await host.exerciseHistory.lastEntry() };
  const holds = async (checks: Checks): Promise<boolean> => (await findMismatches(checks, viewpoint)).length === 0;

  const wasSolved = await core.read(() => core.store.settings.get(SOLVED) === true);
  // Before the goals, so that a move of the clock in between cannot pass a win off as a loss.
  const losses = wasSolved ? [] : await Promise.all(lostWhen.map(holds));
  const goals = await Promise.all(
    exercise.goals.map(async (goal) => ({ text: goal.text, met: wasSolved || (await holds(goal)) })),
  );
  const solved = goals.every(({ met }) => met);
  if (solved && !wasSolved) {
    await core.transact(() => {
      if (core.generation === generation) core.store.settings.set(SOLVED, true);
    });
  }
  const outcome = solved ? { taught } : { lost: lostWhen[losses.indexOf(true)]?.text };
  return { title, briefing, signon, function: inputOf(exercise, host), solved, ...outcome, goals, hints: [...hints] };
}

function inputOf({ sent, goals }: Exercise, { catalog }: CheckedHost): string | undefined {
  const named = [...sent, ...goals.flatMap((goal) => [...goal.journal, ...(goal.sent ?? [])])];
  const functions = named.map(({ function: name = "" }) => catalog.find(name.toUpperCase()));
  return functions.find((definition) => definition?.direction === "input")?.name;
}
