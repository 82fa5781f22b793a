import { stringify } from "csv-stringify/sync";
import type { ExerciseInfo } from "../../../../checks/exercises.js";
import type { Score } from "../../../../checks/scorecard.js";
import { asText } from "../../../../formats/rows/write-csv.js";
import type { BoardRow } from "../../../class-directory.js";

const HEADINGS = [
  "trainee",
  "exercise",
  "title",
  "status",
  "goalsMet",
  "goals",
  "attempts",
  "hintsUsed",
  "latestReject",
];

/** A row for each trainee and exercise, also for one that has been scored and is no longer listed. */
export function boardCsv(trainees: readonly BoardRow[], exercises: readonly ExerciseInfo[]): string {
  const titles = new Map(exercises.map(({ id, title }) => [id, title]));
  const ids = new Set([...titles.keys(), ...trainees.flatMap(({ scores }) => scores.map(({ exercise }) => exercise))]);
  const rows = trainees.flatMap(({ name, scores, latestReject = "" }) =>
    [...ids].map((id) => {
      const score = scores.find(({ exercise }) => exercise === id);
      const { goalsMet = 0, goals = "", attempts = 0, hintsUsed = 0 } = score ?? {};
      const cells = [
        name,
        id,
        titles.get(id) ?? "",
        statusOf(score),
        goalsMet,
        goals,
        attempts,
        hintsUsed,
        latestReject,
      ];
      return cells.map((cell) => asText(String(cell)));
    }),
  );
  // Without the mark, Excel misreads a name with an accent. Some spreadsheets also split at a semicolon.
  return stringify([HEADINGS, ...rows], { bom: true, quoted_match: /;/ });
}

function statusOf(score: Score | undefined): string {
  if (!score) return "not begun";
  return score.solved ? "solved" : "begun";
}
