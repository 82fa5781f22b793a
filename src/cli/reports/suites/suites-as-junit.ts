import type { SuiteResult, TestResult } from "../../../suites/results.js";
import { type JunitCase, type JunitProblem, junitReport } from "../junit.js";
import { failureLines } from "./failure-lines.js";

export function suitesAsJunit(results: SuiteResult[]): Generator<string> {
  return junitReport(results.map(({ name, tests }) => ({ name, cases: tests.map((test) => caseOf(name, test)) })));
}

function caseOf(suiteName: string, test: TestResult): JunitCase {
  const place = test.failures[0]?.place ?? test.place;
  return {
    classname: suiteName,
    name: test.name,
    file: place && suiteName,
    line: place?.line,
    seconds: test.seconds,
    problem: problemOf(suiteName, test),
    output: test.steps.flatMap(({ title, output }) => (output ? [title, output] : [])).join("\n"),
  };
}

function problemOf(suiteName: string, test: TestResult): JunitProblem | undefined {
  const [failure] = test.failures;
  if (!failure) return undefined;
  return {
    tag: failure.isError ? "error" : "failure",
    type: failure.isError ? "NoVerdict" : "Mismatch",
    message: failure.because?.trim().replaceAll("\n", " ") ?? failure.message,
    text: failureLines(suiteName, test).join("\n"),
  };
}
