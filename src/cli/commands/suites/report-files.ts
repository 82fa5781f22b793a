import { mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError, messageOf } from "../../../config/input-error.js";
import type { SuiteResult } from "../../../suites/results.js";
import { maskPasswords } from "../../../suites/running/mask-passwords.js";
import { htmlReport } from "../../reports/suites/html-report.js";
import { suitesAsJunit } from "../../reports/suites/suites-as-junit.js";
import { checkWritable, writeOutput } from "../../tool-files.js";
import type { SuiteFlags } from "./suite-options.js";

/** Before the tests, so that a long run is not lost to a slip in a path. Makes the folders that are missing. */
export function checkReportFiles({ junit, html }: SuiteFlags, suitePaths: string[]): void {
  if (junit && html && resolve(junit) === resolve(html)) throw new InputError("--junit and --html name the same file.");
  for (const path of [junit, html].filter((each) => each !== undefined)) {
    try {
      if (path === "" || path === "-") throw new Error("a report needs a file's name");
      if (/\.ya?ml$/i.test(path)) throw new Error("that is a suite's name; the report's own name goes after the flag");
      mkdirSync(dirname(path), { recursive: true });
    } catch (error) {
      throw new InputError(`Cannot write ${path}: ${messageOf(error)}.`);
    }
    checkWritable(path, suitePaths, "a suite to run");
  }
}

export async function writeReportFiles(title: string, results: SuiteResult[], flags: SuiteFlags): Promise<void> {
  if (flags.junit) await writeOutput(suitesAsJunit(results), flags.junit);
  if (flags.html) await writeOutput(htmlReport(title, results), flags.html);
}

/** What is reported of a run with no verdict, so that an older report is not taken for this run's. */
export function unfinishedRun(title: string, cause: string): SuiteResult[] {
  const [message = "", ...findings] = maskPasswords(cause, []).split("\n");
  const failures = [{ place: undefined, message, findings, isError: true }];
  const test = { name: "The tests ran to their end", place: undefined, seconds: 0, steps: [], failures, journal: [] };
  return [{ name: title, tests: [test] }];
}
