import type { SourceDocument } from "../../config/documents/source-document.js";
import { InputError, type Path, type Problem } from "../../config/input-error.js";

/** Runs `work`, and reports what it refuses as a mistake at `path`. */
export function attempt<Result>(document: SourceDocument, path: Path, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problems = (error.details.problems ?? []) as Problem[];
    const isInside = problems.length > 0 && problems.every(({ file }) => file === document.name);
    if (!isInside) document.report(path, error.message.replace(/\n\s*/g, "\n    "));
    // These come from a part of this document, and their paths start there.
    else for (const problem of problems) document.report([...path, ...keysOf(problem.path ?? "")], problem.message);
    return undefined;
  }
}

function keysOf(path: string): Path {
  return Array.from(path.matchAll(/\[(\d+)\]|[^.[]+/g), ([key, index]) => (index === undefined ? key : Number(index)));
}
