import * as z from "zod";

const text = z.string();
const whole = z.int();
const id = text.describe("The name of the trainee's sandbox");

const Score = z.object({
  exercise: text.describe("The exercise's ID"),
  solved: z.boolean().describe("In any attempt"),
  goalsMet: whole.describe("The most that have held at one time"),
  goals: whole,
  attempts: whole,
  hintsUsed: whole,
});
const results = {
  current: text.optional().describe("The ID of the exercise under way"),
  latestReject: text.optional().describe("What the host last turned down, in words"),
  scores: z.array(Score).describe("Of the exercises that have been begun"),
};
const BoardRow = z.object({
  id,
  name: text,
  link: text.optional().describe("Opens the trainee's console, while the class is open"),
  ...results,
});

export const CLASS_ANSWERS = {
  Board: z.object({
    open: z.boolean(),
    link: text.optional().describe("For trainees to join by, while the class is open"),
    trainees: z.array(BoardRow),
  }),
  BoardRow,
  Place: z.object({
    id,
    name: text,
    ticket: text.describe("Finds the place again. If the server has a token, this is the sandbox's"),
  }),
  Score,
  Trainee: z.object({ name: text }).nullable(),
};
