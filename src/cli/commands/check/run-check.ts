import { InputError } from "../../../config/input-error.js";
import { everyError } from "../../../input/check-file.js";
import { Spool } from "../../../records/bytes/spool.js";
import { EXIT } from "../../exit-codes.js";
import { jsonLine } from "../../reports/json-line.js";
import { type JunitCase, type JunitProblem, junitReport } from "../../reports/junit.js";
import { printable } from "../../reports/printable.js";
import { checkWritable, writeOutput } from "../../tool-files.js";
import { failureOf, noVerdict, STATE_NOT_CHECKED, tally, verdictJson, verdictText } from "./check-report.js";
import { type CheckTargets, checkTargets } from "./check-targets.js";
import { type Checker, type CheckFlags, checkPath, openChecker } from "./checker.js";

const CLASS_NAME = "ccfsim.check";

export async function runCheck(words: string[], flags: CheckFlags): Promise<void> {
  const { junit } = flags;
  if (junit) checkWritable(junit, words, "a file to check");
  const cases: JunitCase[] = [];
  let checker: Checker | undefined;
  try {
    checker = await openChecker(flags);
    const targets = checkTargets(words, checker.catalog);
    for (const file of targets.files) {
      cases.push({ name: file, classname: CLASS_NAME, file, problem: await checkOne(file, targets, checker, flags) });
    }
    const problems = cases.map(({ problem }) => problem);
    if (problems.some(Boolean))
      process.exitCode = problems.some((each) => each?.tag === "error") ? EXIT.usage : EXIT.rejected;
    if (flags.json) return;
    const skipped = targets.skipped.map((file) => `Skipped ${file}, which by its name is not for the host.`);
    await printLines(targets.isSingle ? [] : [...skipped, tally(problems)]);
    if (flags.scenario === undefined) await printLines([STATE_NOT_CHECKED]);
  } catch (error) {
    // An older report must not be taken for this run's.
    if (error instanceof InputError)
      cases.push({ name: words.join(" "), classname: CLASS_NAME, problem: noVerdict(error) });
    throw error;
  } finally {
    await checker?.close();
    if (junit && cases.length > 0) await writeOutput(junitReport([{ name: "ccfsim check", cases }]), junit);
  }
}

/** Prints one file's verdict. Among several, a file that cannot be read does not stop the others. */
async function checkOne(
  file: string,
  { told, isSingle }: CheckTargets,
  checker: Checker,
  flags: CheckFlags,
): Promise<JunitProblem | undefined> {
  const overflow = new Spool();
  const hasHeading = !isSingle && !flags.json;
  try {
    if (hasHeading) await printLines([`== ${file}`]);
    const verdict = await checkPath(file, checker, { ...flags, told, overflow });
    await writeOutput(
      flags.json
        ? verdictJson(verdict, overflow, { file, stateChecked: flags.scenario !== undefined })
        : verdictText(verdict, everyError(verdict, overflow)),
    );
    return failureOf(verdict, flags.failOnWarning);
  } catch (error) {
    if (isSingle || !(error instanceof InputError)) throw error;
    const { message } = error;
    await printLines(flags.json ? [jsonLine({ file, outcome: "unreadable", summary: message })] : message.split("\n"));
    return noVerdict(error);
  } finally {
    overflow.release();
    if (hasHeading) await printLines([""]);
  }
}

function printLines(lines: string[]): Promise<void> {
  return writeOutput(lines.map((line) => `${printable(line)}\n`));
}
