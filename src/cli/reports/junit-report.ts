import type { SendError, SendVerdict } from "../../client/ccf/verdict.js";
import { type JunitCase, junitReport } from "./junit.js";
import { type VerdictReport, verdictReport } from "./verdict-report.js";

type TestCase = Omit<JunitCase, "classname">;

/** A test case for the transmission, and a failed one for each record that came back. */
export function junitVerdict(file: string, verdict: SendVerdict, unit: VerdictReport["unit"]): Generator<string> {
  const { outcome, code, summary, errors } = verdict;
  const byRecord = new Map<number | undefined, SendError[]>();
  for (const error of errors) byRecord.set(error.record, [...(byRecord.get(error.record) ?? []), error]);
  const textOf = (own: SendError[] = []): string => [...verdictReport({ summary, errors: own, unit })].join("");
  const problem = { tag: "failure", type: code, message: summary, text: textOf(byRecord.get(undefined)) } as const;
  const cases: TestCase[] = [{ name: file, problem: outcome === "accepted" ? undefined : problem }];
  for (const [record, own] of byRecord) {
    if (record === undefined) continue;
    const { row, fieldCode, errorCode, text } = own[0] as SendError;
    const name = `${file}, ${row === undefined ? `record ${record}` : `${unit} ${row}`}`;
    cases.push({ name, problem: { tag: "failure", type: fieldCode + errorCode, message: text, text: textOf(own) } });
  }
  return suite(verdict.function, cases);
}

/** For a run with no verdict, so that an older report is not taken for this run's. */
export function junitError(file: string, functionName: string, message: string): Generator<string> {
  const problem = { tag: "error", type: "NoVerdict", message: message.split("\n")[0] ?? "", text: message } as const;
  return suite(functionName, [{ name: file, problem }]);
}

function suite(functionName: string, cases: TestCase[]): Generator<string> {
  const classname = `ccfsim.${functionName}`;
  return junitReport([{ name: `ccfsim send ${functionName}`, cases: cases.map((each) => ({ ...each, classname })) }]);
}
