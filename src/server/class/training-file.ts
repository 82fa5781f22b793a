import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import type { Results } from "../../checks/scorecard.js";
import { InputError, messageOf } from "../../config/input-error.js";
import { readValue } from "../../config/read-value.js";
import { formatVersion, list, mapping } from "../../config/schema-parts.js";

export interface KeptTrainee {
  name: string;
  /** The name of their sandbox. */
  id: string;
  /** Finds their place again, and is their sandbox's token if the server has one. */
  ticket: string;
  results: Results;
}

export interface Training {
  /** Of whoever works on the server's own host. */
  own: Results;
  /** The secret in the class's link, while a class is open. */
  key?: string;
  /** Of the class that is open, or else of the last. */
  trainees: KeptTrainee[];
}

const FORMAT = 1;

/** The exercises' results and the class. They are apart from the database, all of which a reset replaces. */
export class TrainingFile {
  private readonly path: string | undefined;

  /** With no data folder, nothing is kept. */
  constructor(folder: string | undefined) {
    this.path = folder === undefined ? undefined : join(folder, "training.json");
  }

  read(): Training {
    const { path } = this;
    if (path === undefined || !existsSync(path)) return { own: { scores: [] }, trainees: [] };
    try {
      const { format: _, ...training } = readValue(trainingSchema(), parse(readFileSync(path, "utf8")), "The file");
      return training;
    } catch (error) {
      const advice = "Restore it from a copy, or move it away to start with no class and no results.";
      throw new InputError(`Cannot read ${path}. ${advice}\n${messageOf(error)}`);
    }
  }

  /** A crash leaves the old file or the new one. It holds tokens, so only its owner can read it. */
  write(training: Training): void {
    if (this.path === undefined) return;
    const draft = `${this.path}.new`;
    writeFileSync(draft, JSON.stringify({ format: FORMAT, ...training }, null, 2), { mode: 0o600, flush: true });
    renameSync(draft, this.path);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    // The parser's own message can quote a token.
    throw new InputError("The file is not JSON.");
  }
}

function trainingSchema(): z.ZodType<Training & { format: number }> {
  const count = z.int().min(0);
  const secret = z.string().min(1);
  const score = mapping({
    exercise: z.string(),
    solved: z.boolean(),
    goalsMet: count,
    goals: count,
    attempts: count,
    hintsUsed: count,
  });
  const results = mapping({ current: z.string().optional(), latestReject: z.string().optional(), scores: list(score) });
  const trainee = mapping({ name: z.string(), id: z.string().regex(/^[a-z0-9-]{1,40}$/), ticket: secret, results });
  return mapping({ format: formatVersion(FORMAT), own: results, key: secret.optional(), trainees: list(trainee) });
}
