import type { Progress } from "../../checks/exercises.js";
import { type Loaded, useLoad } from "../hooks.js";

/** The exercise that is loaded, or null. */
export function useExercise(): Loaded<Progress | null> {
  return useLoad("api/exercise");
}
