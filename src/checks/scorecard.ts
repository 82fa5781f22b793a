import type { JournalEntry } from "../store/journal-entry.js";
import type { Progress } from "./exercise-progress.js";

/** How far someone has come in an exercise that they have begun. */
export interface Score {
  /** The exercise's ID. */
  exercise: string;
  /** In any attempt. */
  solved: boolean;
  /** The most that have held at one time. */
  goalsMet: number;
  goals: number;
  /** Each start counts, and each reset while it is loaded. */
  attempts: number;
  hintsUsed: number;
}

export interface Results {
  /** The ID of the exercise under way. */
  current?: string;
  /** What the host last turned down, in words. */
  latestReject?: string;
  scores: Score[];
}

/** One person's results. Unlike the host's state, they outlast a reset. */
export class Scorecard {
  results: Results = { scores: [] };
  onChange: (results: Results) => void = () => {};

  /** Notes how an exercise stands, after so many new attempts. */
  mark(exercise: string, { solved, goals }: Progress, attempts: number): Score {
    const before = this.results.scores.find((score) => score.exercise === exercise);
    const met = goals.filter((goal) => goal.met).length;
    return this.put({
      exercise,
      solved: solved || before?.solved === true,
      goalsMet: Math.min(goals.length, Math.max(met, before?.goalsMet ?? 0)),
      goals: goals.length,
      attempts: Math.max(1, (before?.attempts ?? 0) + attempts),
      hintsUsed: before?.hintsUsed ?? 0,
    });
  }

  markHints(exercise: string, hintsUsed: number): void {
    const score = this.results.scores.find((each) => each.exercise === exercise);
    if (score) this.put({ ...score, hintsUsed });
  }

  markNoExercise(): void {
    this.update({ current: undefined });
  }

  markReject({ function: name, summary, errors }: JournalEntry): void {
    // 9ZZZ says only that another record of the transaction failed.
    const error = errors.find(({ errorCode }) => errorCode !== "9ZZZ");
    const cause = error && !summary.includes(error.text) ? ` Record ${error.record}: ${error.text}` : "";
    this.update({ latestReject: `${name ? `${name}: ` : ""}${summary}${cause}` });
  }

  private put(score: Score): Score {
    const scores = new Map(this.results.scores.map((each) => [each.exercise, each])).set(score.exercise, score);
    this.update({ current: score.exercise, scores: [...scores.values()] });
    return score;
  }

  private update(changes: Partial<Results>): void {
    const results = { ...this.results, ...changes };
    if (JSON.stringify(results) === JSON.stringify(this.results)) return;
    this.results = results;
    this.onChange(results);
  }
}
