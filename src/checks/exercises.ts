import { parse } from "node:path";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { documentsIn, packagePath } from "../config/package-files.js";
import { quote } from "../config/schema-parts.js";
import { SourceDocument } from "../config/source-document.js";
import { readScenario } from "../scenario/read-scenario.js";
import { type ExerciseHost, type Progress, progressOf } from "./exercise-progress.js";

export interface ExerciseInfo {
  id: string;
  title: string;
  summary: string;
}

/** Training scenarios: those with an `exercise`. */
export class Exercises {
  constructor(
    private readonly host: ExerciseHost,
    /** A trainer's own. */
    private readonly folder: string | undefined,
  ) {}

  /** Read afresh each time, so that a trainer's edit needs no restart. */
  list(): ExerciseInfo[] {
    return [...this.files()].flatMap(([id, file]) => {
      const { exercise } = readScenario(SourceDocument.fromFile(file, this.host.limits), this.host.catalog);
      return exercise ? { id, title: exercise.title, summary: exercise.summary } : [];
    });
  }

  /** Replaces the state with the exercise's. */
  async start(id: string): Promise<Progress | null> {
    const files = this.files();
    const file = files.get(id);
    if (!file) throw new InputError(`No exercise is named ${quote(id)}${didYouMean(id, files.keys())}`, "not-found");
    await this.host.scenario.visit(file);
    return this.progress();
  }

  /** Goes back to the scenario from before the first exercise, as it was loaded. */
  leave(): Promise<void> {
    return this.host.scenario.endVisit();
  }

  progress(): Promise<Progress | null> {
    return progressOf(this.host);
  }

  private files(): Map<string, string> {
    const folders = [packagePath("scenarios", "exercises"), ...(this.folder === undefined ? [] : [this.folder])];
    // A number in front of a file's name only sets its place in the list.
    const files = folders.flatMap((folder) =>
      documentsIn(folder).sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
    );
    return new Map(files.map((file) => [parse(file).name.replace(/^\d+-/, ""), file]));
  }
}
