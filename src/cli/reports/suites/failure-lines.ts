import type { EntryEvidence, Failure, SuiteResult, TestResult } from "../../../suites/results.js";
import { errorLines } from "../error-lines.js";

const LAST_OUTPUT_LINES = 15;
const LONGEST_OUTPUT_LINE = 300;
const LAST_ENTRIES = 5;

/** Why a test failed, for people to read. The lines still hold users' text as it is. */
export function failureLines(suiteName: string, test: TestResult): string[] {
  return [
    ...test.failures.flatMap((failure) => reasonLines(suiteName, failure)),
    ...outputLines(test),
    ...hostLines(test),
  ];
}

export function reasonLines(suiteName: string, { place, because, message, findings }: Failure): string[] {
  return [
    ...(place ? [`${suiteName}:${place.line}: ${place.text}`] : []),
    ...(because?.trim().split("\n") ?? []),
    message,
    ...findings.map((finding) => `  ${finding}`),
  ];
}

export function entryErrorLines({ errors, errorCount }: EntryEvidence): string[] {
  // A CF2ERR's entry says it all in its summary.
  const lines = errors.flatMap((error) => (error.fieldCode === "" ? [] : errorLines(error, "brief")));
  return errorCount > errors.length ? [...lines, `and ${errorCount - errors.length} more`] : lines;
}

/** As in "3 passed, 1 failed". */
export function totalsOf(results: SuiteResult[]): string {
  const tests = results.flatMap((suite) => suite.tests);
  const failed = tests.filter(({ failures }) => failures.length > 0).length;
  return `${tests.length - failed} passed, ${failed} failed`;
}

function outputLines({ steps }: TestResult): string[] {
  const output = steps.findLast((step) => step.output !== undefined)?.output;
  if (!output) return [];
  const shortened = (line: string): string =>
    line.length > LONGEST_OUTPUT_LINE ? `${line.slice(0, LONGEST_OUTPUT_LINE)}…` : line;
  const last = output.split("\n").slice(-LAST_OUTPUT_LINES);
  return ["The program's last output:", ...last.map((line) => `  | ${shortened(line)}`.trimEnd())];
}

function hostLines({ journal, steps }: TestResult): string[] {
  const hasRun = steps.some(({ output }) => output !== undefined);
  if (journal.length === 0) return hasRun ? ["The program neither sent nor collected anything."] : [];
  const earlier = journal.slice(0, -LAST_ENTRIES);
  const shown = [...earlier.filter(({ errorCount }) => errorCount > 0).slice(-1), ...journal.slice(-LAST_ENTRIES)];
  return [
    "The host's journal:",
    ...shown.flatMap((entry) => [
      `  ${[`${entry.id}.`, entry.function, entry.kind].filter(Boolean).join(" ")}: ${entry.summary}`,
      ...entryErrorLines(entry).map((line) => `     ${line}`),
    ]),
  ];
}
