import { InputError } from "../../../config/input-error.js";
import { findSuites } from "../../../suites/reading/find-suites.js";
import { readSuiteFile } from "../../../suites/reading/read-suite.js";
import type { Suite } from "../../../suites/suite.js";
import { runAndReport } from "./run-and-report.js";
import type { SuiteFlags } from "./suite-options.js";

export function runTestCommand(paths: string[], flags: SuiteFlags): Promise<void> {
  return runAndReport("ccfsim test", flags, async () => readAll(findSuites(paths), flags), paths);
}

/** Throws the mistakes of all the files together. */
function readAll(files: string[], flags: SuiteFlags): Suite[] {
  const mistakes: string[] = [];
  const suites = files.flatMap((file) => {
    try {
      return readSuiteFile(file, flags);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push(error.message);
      return [];
    }
  });
  if (mistakes.length > 0) throw new InputError(mistakes.join("\n"));
  return suites;
}
