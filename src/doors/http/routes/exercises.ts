import * as z from "zod";
import type { Api } from "../api.js";
import { operation } from "../operation.js";

const list = operation({
  operationId: "listExercises",
  summary: "The training exercises",
  returns: "ExerciseInfo[]",
});
const start = operation({
  operationId: "startExercise",
  summary: "Replace the state with an exercise's",
  params: z.object({ id: z.string() }),
  returns: "ExerciseProgress",
  errors: [404],
});
const current = operation({
  operationId: "getExercise",
  summary: "The exercise under way with its goals checked, or null",
  returns: "ExerciseProgress",
});
const leave = operation({
  operationId: "leaveExercise",
  summary: "Go back to the scenario from before the exercise",
  returns: "ExerciseProgress",
});

export function exerciseRoutes(api: Api): void {
  api.get("/api/exercises", { schema: list }, ({ site }) => site.exercises.list());
  api.post("/api/exercises/:id/start", { schema: start }, ({ site, params }) => site.exercises.start(params.id));
  api.get("/api/exercise", { schema: current }, ({ site }) => site.exercises.progress());
  api.delete("/api/exercise", { schema: leave }, async ({ site }) => {
    await site.exercises.leave();
    return site.exercises.progress();
  });
}
