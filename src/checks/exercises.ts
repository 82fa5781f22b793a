import { parse } from "node:path";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { documentsIn, packagePath } from "../config/package-files.js";
import { quote } from "../config/schema-parts.js";
import { SourceDocument } from "../config/source-document.js";
import type { Host } from "../host/host.js";
import { readScenario } from "../scenario/read-scenario.js";
import type { CheckedHost } from "./checked-host.js";
import { findMismatches } from "./find-mismatches.js";

export interface ExerciseInfo {
  id: string;
  title: string;
  summary: string;
}

export interface Progress {
  title: string;
  briefing: string;
  signon: string;
  solved: boolean;
  goals: { text: string; met: boolean }[];
  hints: string[];
}

/** Training scenarios: those with an `exercise`. */
export class Exercises {
  constructor(
    private readonly host: CheckedHost & Pick<Host, "scenario" | "exerciseHistory">,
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

  /** Null if the scenario is no exercise. */
  async progress(): Promise<Progress | null> {
    const { host } = this;
    const exercise = (await host.scenario.outline()).exercise;
    if (!exercise) return null;
    const { title, briefing, signon, hints } = exercise;
    const viewpoint = { host, signon, after: await host.exerciseHistory.lastEntry() };
    const goals = await Promise.all(
      exercise.goals.map(async (goal) => ({
        text: goal.text,
        met: (await findMismatches(goal, viewpoint)).length === 0,
      })),
    );
    return { title, briefing, signon, solved: goals.every(({ met }) => met), goals, hints: [...hints] };
  }

  private files(): Map<string, string> {
    const folders = [packagePath("scenarios", "exercises"), ...(this.folder === undefined ? [] : [this.folder])];
    // A number in front of a file's name only sets its place in the list.
    return new Map(folders.flatMap(documentsIn).map((file) => [parse(file).name.replace(/^\d+-/, ""), file]));
  }
}
