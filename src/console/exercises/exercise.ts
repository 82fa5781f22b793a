import { type Loaded, useLoad } from "../hooks.js";

export interface Exercise {
  title: string;
  briefing: string;
  signon?: string;
  solved: boolean;
  goals: { text: string; met: boolean }[];
  hints: string[];
}

/** The exercise that is loaded, or null. */
export function useExercise(): Loaded<Exercise | null> {
  return useLoad("api/exercise");
}
