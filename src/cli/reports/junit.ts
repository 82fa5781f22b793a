import { printable } from "./printable.js";

export interface JunitProblem {
  /** A `failure` is a verdict. An `error` kept the case from getting one. */
  tag: "failure" | "error";
  type: string;
  /** One line. */
  message: string;
  text: string;
}

export interface JunitCase {
  name: string;
  /** CI services group cases by it. */
  classname: string;
  /** Where the case is written, for CI services that link to it. */
  file?: string;
  line?: number;
  seconds?: number;
  problem?: JunitProblem;
  /** What the case printed. */
  output?: string;
}

export interface JunitSuite {
  name: string;
  cases: readonly JunitCase[];
}

/** A JUnit XML report, in pieces. Any text is safe to pass. */
export function* junitReport(suites: readonly JunitSuite[]): Generator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${totalsOf(suites.flatMap(({ cases }) => cases))}>\n`;
  for (const { name, cases } of suites) {
    yield `  <testsuite${attributes({ name })}${totalsOf(cases)}>\n`;
    for (const testCase of cases) yield `    ${caseElement(testCase)}\n`;
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}

function totalsOf(cases: readonly JunitCase[]): string {
  const count = (tag: JunitProblem["tag"]): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  const isTimed = cases.some(({ seconds }) => seconds !== undefined);
  const time = isTimed ? cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3) : undefined;
  return attributes({ tests: cases.length, failures: count("failure"), errors: count("error"), time });
}

function caseElement({ classname, name, file, line, seconds, problem, output }: JunitCase): string {
  let element = `<testcase${attributes({ classname, name, file, line, time: seconds?.toFixed(3) })}>`;
  if (problem) {
    const { tag, type, message, text } = problem;
    element += `<${tag}${attributes({ type, message })}>${xmlLines(text)}</${tag}>`;
  }
  if (output) element += `<system-out>${xmlLines(output)}</system-out>`;
  return `${element}</testcase>`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${xml(String(value))}"`))
    .join("");
}

function xmlLines(text: string): string {
  return text.split("\n").map(xml).join("\n");
}

function xml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
