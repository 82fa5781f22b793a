import type { InputError } from "../../../config/input-error.js";
import { everyError } from "../../../input/check-file.js";
import type { ByteSource } from "../../../records/bytes/byte-source.js";
import type { JournalError } from "../../../store/journal-entry.js";
import type { UserFileVerdict } from "../../../tools/check-user-file.js";
import { jsonLine } from "../../reports/json-line.js";
import type { JunitProblem } from "../../reports/junit.js";
import { printable } from "../../reports/printable.js";
import { type PlacedError, verdictReport } from "../../reports/verdict-report.js";

export const STATE_NOT_CHECKED = "State was not checked. Add --scenario for the edits that need the host's state.";

/** Warnings come first, since a slip in transport may be the cause of every reject. */
export function* verdictText(verdict: UserFileVerdict, errors: Iterable<JournalError>): Generator<string> {
  const { warnings, summary, unit } = verdict;
  for (const warning of warnings) yield `Warning: ${printable(warning)}\n`;
  yield* verdictReport({ summary, unit, errors: placed(errors, verdict) });
}

export function* verdictJson(
  verdict: UserFileVerdict,
  overflow: ByteSource,
  facts: { file: string; stateChecked: boolean },
): Generator<string> {
  const { rowOf, unit, errors, ...rest } = verdict;
  yield `${jsonLine({ ...rest, ...facts }).slice(0, -1)},"errors":[`;
  let comma = "";
  for (const error of placed(everyError(verdict, overflow), verdict)) {
    yield comma + jsonLine(error);
    comma = ",";
  }
  yield "]}\n";
}

function* placed(errors: Iterable<JournalError>, { rowOf }: UserFileVerdict): Generator<PlacedError> {
  for (const error of errors) yield { ...error, row: rowOf(error.record) };
}

/** Undefined if the file passes. */
export function failureOf(verdict: UserFileVerdict, failOnWarning = false): JunitProblem | undefined {
  const { outcome, code, summary, warnings, errors } = verdict;
  const text = [...verdictText(verdict, errors)].join("");
  if (outcome !== "accepted") return { tag: "failure", type: code, message: summary, text };
  const [warning] = failOnWarning ? warnings : [];
  return warning === undefined ? undefined : { tag: "failure", type: "Warning", message: warning, text };
}

export function noVerdict({ message }: InputError): JunitProblem {
  return { tag: "error", type: "NoVerdict", message: message.split("\n")[0] ?? "", text: message };
}

export function tally(problems: (JunitProblem | undefined)[]): string {
  const count = (tag?: JunitProblem["tag"]): number => problems.filter((problem) => problem?.tag === tag).length;
  const unread = count("error") > 0 ? `, ${count("error")} could not be read` : "";
  const files = problems.length === 1 ? "1 file" : `${problems.length} files`;
  return `${files}: ${count()} passed, ${count("failure")} failed${unread}.`;
}
