import { InputError, messageOf } from "../../../config/input-error.js";
import { quote } from "../../../config/schema-parts.js";
import type { SuiteResult } from "../../../suites/results.js";
import { withCoverage } from "../../../suites/running/run-coverage.js";
import { runSuites } from "../../../suites/running/run-suites.js";
import type { Suite } from "../../../suites/suite.js";
import { EXIT } from "../../exit-codes.js";
import { coverageLines } from "../../reports/coverage-lines.js";
import { printNotice } from "../../reports/print.js";
import { TerminalReport } from "../../reports/suites/terminal-report.js";
import { checkReportFiles, unfinishedRun, writeReportFiles } from "./report-files.js";
import type { SuiteFlags } from "./suite-options.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs the suites that `load` gives, writes every report that was asked for, and sets the exit code. */
export async function runAndReport(
  title: string,
  flags: SuiteFlags,
  load: () => Promise<Suite[]>,
  suitePaths: string[] = [],
): Promise<void> {
  if (flags.jobs > 1 && (flags.sftpPort || flags.mdhPort)) {
    throw new InputError("Tests cannot share a fixed port. Leave out --jobs, or the port.");
  }
  checkReportFiles(flags, suitePaths);
  // A run that is cut short, as when the reader of our output goes away, has not passed.
  process.exitCode = EXIT.rejected;
  // Programs are in process groups of their own, which a signal to ours does not reach.
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const stop = interruption.signal;
  try {
    const run = flags.coverage ? runWithCoverage : runOnTerminal;
    const suites = await load();
    for (const warning of new Set(suites.flatMap(({ warnings }) => warnings))) printNotice(`warning: ${warning}`);
    const results = await run(matchingTests(suites, flags.grep), flags, stop);
    await writeReportFiles(title, results, flags);
    const hasFailed = results.some(({ tests }) => tests.some(({ failures }) => failures.length > 0));
    process.exitCode = hasFailed ? EXIT.rejected : EXIT.success;
  } catch (error) {
    const cause = stop.aborted ? `The run was ended by ${stop.reason}.` : messageOf(error);
    await writeReportFiles(title, unfinishedRun(title, cause), flags);
    if (!stop.aborted) throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  if (stop.aborted) process.kill(process.pid, stop.reason);
}

async function runWithCoverage(suites: Suite[], flags: SuiteFlags, signal: AbortSignal): Promise<SuiteResult[]> {
  const { results, functions } = await withCoverage(suites, (covered) => runOnTerminal(covered, flags, signal));
  process.stdout.write(`\n${coverageLines(functions).join("\n")}\n`);
  return results;
}

async function runOnTerminal(suites: Suite[], flags: SuiteFlags, signal: AbortSignal): Promise<SuiteResult[]> {
  signal.throwIfAborted();
  const report = new TerminalReport(suites, process.stdout);
  try {
    const results = await runSuites(suites, { ...flags, signal, onStart: report.started, onResult: report.ended });
    report.finish(results);
    return results;
  } finally {
    report.stop();
  }
}

/** The suites with only the tests that `--grep` picks. To pick none is a mistake. */
export function matchingTests<Each extends { tests: { name: string }[] }>(suites: Each[], grep = ""): Each[] {
  let pattern: RegExp;
  try {
    pattern = new RegExp(grep, "i");
  } catch (error) {
    throw new InputError(`--grep: ${messageOf(error)}.`);
  }
  const picked = suites
    .map((suite) => ({ ...suite, tests: suite.tests.filter(({ name }) => pattern.test(name)) }))
    .filter(({ tests }) => tests.length > 0);
  if (picked.length === 0) throw new InputError(`No test was found: none has a name that matches ${quote(grep)}.`);
  return picked;
}
