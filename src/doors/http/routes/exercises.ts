import * as z from "zod";
import type { Exercises } from "../../../checks/exercises.js";
import type { Api } from "../api.js";

const progress = z
  .object({
    title: z.string(),
    briefing: z.string(),
    signon: z.string(),
    solved: z.boolean(),
    goals: z.array(z.object({ text: z.string(), met: z.boolean() })),
    hints: z.array(z.string()),
  })
  .nullable();

const list = {
  summary: "The training exercises",
  response: { 200: z.array(z.object({ id: z.string(), title: z.string(), summary: z.string() })) },
};
const start = {
  summary: "Replace the state with an exercise's",
  params: z.object({ id: z.string() }),
  response: { 200: progress },
};
const current = { summary: "The exercise under way with its goals checked, or null", response: { 200: progress } };
const leave = { summary: "Go back to the scenario from before the exercise", response: { 200: progress } };

export function exerciseRoutes(api: Api, exercises: Exercises): void {
  api.get("/api/exercises", { schema: list }, () => exercises.list());
  api.post("/api/exercises/:id/start", { schema: start }, (request) => exercises.start(request.params.id));
  api.get("/api/exercise", { schema: current }, () => exercises.progress());
  api.delete("/api/exercise", { schema: leave }, async () => {
    await exercises.leave();
    return exercises.progress();
  });
}
