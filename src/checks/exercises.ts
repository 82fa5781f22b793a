import { parse } from "node:path";
import { SourceDocument } from "../config/documents/source-document.js";
import { unreadFiles } from "../config/folders.js";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { documentsIn, packagePath } from "../config/package-files.js";
import { quote } from "../config/schema-parts.js";
import type { Exercise } from "../scenario/exercise.js";
import { readScenario } from "../scenario/read-scenario.js";
import { type ExerciseHost, type Progress, progressOf } from "./exercise-progress.js";
import { type Results, type Score, Scorecard } from "./scorecard.js";

export interface ExerciseInfo {
  id: string;
  title: string;
  summary: string;
}

export interface ScoredProgress extends Progress {
  /** Its title, if it is not in the list. */
  id: string;
  hintsUsed: number;
}

/** Training scenarios: those with an `exercise`. */
export class Exercises {
  readonly scorecard = new Scorecard();
  /** By title, which is all that a loaded exercise knows of itself. */
  private readonly ids = new Map<string, string>();
  /** The host's generation when it was last scored. Each one since is an attempt. */
  private scored: number;

  constructor(
    private readonly host: ExerciseHost,
    /** A trainer's own. */
    private readonly folder: string | undefined,
  ) {
    this.scored = host.core.generation;
  }

  /** Read afresh each time, so that a trainer's edit needs no restart. */
  list(): ExerciseInfo[] {
    return [...this.files()].flatMap(([id, file]) => {
      const exercise = this.exerciseIn(file);
      return exercise ? { id, title: exercise.title, summary: exercise.summary } : [];
    });
  }

  /** Checks the trainer's folder, and tells what in it is not listed or may be misread. */
  *warnings(): Generator<string> {
    const { folder, host } = this;
    if (folder === undefined) return;
    yield* unreadFiles("exercises", folder);
    const files = this.files();
    for (const file of documentsIn(folder)) {
      const listed = files.get(idOfFile(file));
      if (listed !== file) {
        yield `${file} is not listed: ${listed} has the same ID, ${idOfFile(file)}.`;
        continue;
      }
      const document = SourceDocument.fromFile(file, host.limits);
      if (!readScenario(document, host.catalog).exercise) yield `${file} is not listed: it has no \`exercise\`.`;
      yield* document.warnings;
    }
  }

  /** Replaces the state with the exercise's. */
  async start(id: string): Promise<ScoredProgress | null> {
    await this.scoreBeforeLeaving();
    await this.load(id);
    return this.progress();
  }

  /** Takes up a trainee's results in a new host, with the exercise that they were in at its start. */
  async resume(results: Results): Promise<void> {
    this.scorecard.results = results;
    if (results.current !== undefined) await this.load(results.current);
    this.scored = this.host.core.generation;
  }

  /** Goes back to the scenario from before the first exercise, as it was loaded. */
  async leave(): Promise<void> {
    await this.scoreBeforeLeaving();
    await this.host.scenario.endVisit();
  }

  /** Checks the goals, and marks the scorecard. */
  async progress(): Promise<ScoredProgress | null> {
    const { generation } = this.host.core;
    const progress = await progressOf(this.host);
    // One exercise's goals may have been held against another's state.
    if (generation !== this.host.core.generation) return this.progress();
    const attempts = generation - this.scored;
    this.scored = generation;
    if (!progress) {
      this.scorecard.markNoExercise();
      return null;
    }
    const id = this.idOf(progress.title);
    return { ...progress, id, hintsUsed: this.scorecard.mark(id, progress, attempts).hintsUsed };
  }

  async takeHint(): Promise<ScoredProgress> {
    const progress = await this.progress();
    if (!progress) throw new InputError("No exercise is under way.", "conflict");
    if (progress.hintsUsed >= progress.hints.length) throw new InputError("No hint is left.", "conflict");
    const hintsUsed = progress.hintsUsed + 1;
    this.scorecard.markHints(progress.id, hintsUsed);
    return { ...progress, hintsUsed };
  }

  async scores(): Promise<Score[]> {
    await this.progress();
    return this.scorecard.results.scores;
  }

  /** An exercise whose goals cannot be checked must not hold its trainee. */
  private async scoreBeforeLeaving(): Promise<void> {
    await this.progress().catch(() => {});
  }

  private async load(id: string): Promise<void> {
    const files = this.files();
    const file = files.get(id);
    if (!file) throw new InputError(`No exercise is named ${quote(id)}${didYouMean(id, files.keys())}`, "not-found");
    const exercise = this.exerciseIn(file);
    if (exercise) this.ids.set(exercise.title, id);
    await this.host.scenario.visit(file);
  }

  /** An exercise can also come from a data folder, or be loaded as any scenario is. */
  private idOf(title: string): string {
    const id = this.ids.get(title) ?? this.listedAs(title) ?? title;
    this.ids.set(title, id);
    return id;
  }

  private listedAs(title: string): string | undefined {
    const namesakes = this.list().filter((exercise) => exercise.title === title);
    return (namesakes.find(({ id }) => id === this.scorecard.results.current) ?? namesakes[0])?.id;
  }

  private exerciseIn(file: string): Exercise | undefined {
    return readScenario(SourceDocument.fromFile(file, this.host.limits), this.host.catalog).exercise;
  }

  private files(): Map<string, string> {
    const folders = [packagePath("scenarios", "exercises"), ...(this.folder === undefined ? [] : [this.folder])];
    const files = folders.flatMap((folder) =>
      documentsIn(folder).sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
    );
    return new Map(files.map((file) => [idOfFile(file), file]));
  }
}

/** A number in front of a file's name only sets its place in the list. */
function idOfFile(file: string): string {
  return parse(file).name.replace(/^\d+-/, "");
}
