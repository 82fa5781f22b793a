import type { ScoredProgress } from "../../checks/exercises.js";
import { send } from "../api.js";
import { discardDraft } from "../compose/draft.js";
import { type Loaded, useLoad } from "../hooks.js";

/** The exercise that is loaded, or null. */
export function useExercise(): Loaded<ScoredProgress | null> {
  return useLoad("api/exercise");
}

/** Starts an exercise, starts it again or leaves it. What was typed for the old state goes with it. */
export async function replaceState(method: "POST" | "DELETE", path: string): Promise<void> {
  discardDraft();
  await send(method, path);
  scrollTo(0, 0);
}
