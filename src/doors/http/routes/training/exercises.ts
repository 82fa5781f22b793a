import * as z from "zod";
import type { Api } from "../../api.js";
import { operation } from "../../operation.js";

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
const hint = operation({
  operationId: "takeHint",
  summary: "Count one more of the exercise's hints as used",
  returns: "ExerciseProgress",
  errors: [409],
});
const scores = operation({
  operationId: "listScores",
  summary: "How far each exercise that was begun on this host has come",
  description: "A reset leaves them as they are.",
  returns: "Score[]",
});

export function exerciseRoutes(api: Api): void {
  api.get("/api/exercises", { schema: list }, ({ site }) => site.exercises.list());
  api.post("/api/exercises/:id/start", { schema: start }, ({ site, params }) => site.exercises.start(params.id));
  api.get("/api/exercise", { schema: current }, ({ site }) => site.exercises.progress());
  api.post("/api/exercise/hints", { schema: hint }, ({ site }) => site.exercises.takeHint());
  api.get("/api/scores", { schema: scores }, ({ site }) => site.exercises.scores());
  api.delete("/api/exercise", { schema: leave }, async ({ site }) => {
    await site.exercises.leave();
    return site.exercises.progress();
  });
}
