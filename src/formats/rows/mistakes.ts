import { type Problem, problemsError } from "../../config/input-error.js";

const MOST_MISTAKES = 200;

export interface RowProblem extends Problem {
  row: number;
  column?: string;
}

/** Gathers what is wrong with a user's file, so that all of it is reported at once. */
export class Mistakes {
  private readonly problems: RowProblem[] = [];

  constructor(
    private readonly subject: string,
    /** What the file's rows are called. */
    private readonly unit: "row" | "line" | "record",
  ) {}

  get count(): number {
    return this.problems.length;
  }

  add(row: number, column: string | undefined, message: string): void {
    this.problems.push({ row, column, path: `${this.unit} ${row}${column ? `, ${column}` : ""}`, message });
    if (this.count >= MOST_MISTAKES) throw problemsError(`${this.subject}, up to ${this.unit} ${row},`, this.problems);
  }

  /** For a mistake after which nothing can be read. */
  stopAt(row: number, message: string): never {
    this.add(row, undefined, message);
    throw problemsError(this.subject, this.problems);
  }

  throwIfAny(): void {
    if (this.count > 0) throw problemsError(this.subject, this.problems);
  }
}
