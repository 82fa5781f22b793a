import type { JournalEntry } from "../store/journal-entry.js";
import type { Place } from "./suite.js";

/* What a run found. Passwords are masked in all of it. */

export interface Failure {
  place: Place | undefined;
  /** The suite's own words on why it matters. */
  because?: string;
  message: string;
  findings: string[];
  /** The step could not be carried out, so it gave no verdict. */
  isError?: boolean;
}

export interface StepResult {
  /** What it does, in a line. */
  title: string;
  status: "passed" | "failed" | "skipped";
  /** Of a program. */
  exitCode?: number;
  output?: string;
}

export type EntryEvidence = Pick<
  JournalEntry,
  "id" | "at" | "door" | "kind" | "function" | "outcome" | "summary" | "errors" | "errorCount"
>;

export interface TestResult {
  name: string;
  place: Place | undefined;
  seconds: number;
  steps: StepResult[];
  /** Those of the one step that ended the test. Empty if it passed. */
  failures: Failure[];
  /** The last entries, each with its first errors. */
  journal: EntryEvidence[];
}

export interface SuiteResult {
  name: string;
  tests: TestResult[];
}
