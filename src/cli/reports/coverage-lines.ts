import type { FunctionReport } from "../../host/coverage/coverage-report.js";
import type { CoverageKind } from "../../host/coverage/function-coverage.js";
import { textTable } from "./text-table.js";

const TITLES: Record<CoverageKind, string> = {
  layouts: "Layouts",
  codes: "Codes",
  errors: "Errors",
  cf2errs: "CF2ERRs",
  ccfsumCodes: "CCFSUM codes",
  faults: "Faults",
};
const KINDS = Object.keys(TITLES) as CoverageKind[];
const WRAPPED = /\S.{0,95}(?= |$)|\S+/g;

/** A table of the functions of which anything was met. */
export function coverageLines(functions: FunctionReport[]): string[] {
  const used = functions.filter(({ met }) => met > 0);
  if (used.length === 0) return ["No client has met any function yet."];
  const rows = used.map((report) => [
    report.function,
    `${report.percent}%`,
    ...KINDS.map((kind) => (report[kind] ? `${report[kind].met}/${report[kind].possible}` : "-")),
  ]);
  return textTable([["Function", "Met", ...Object.values(TITLES)], ...rows])
    .trimEnd()
    .split("\n");
}

export function notMetLines(report: FunctionReport): string[] {
  const kinds = KINDS.flatMap((kind) => {
    const share = report[kind];
    if (!share) return [];
    const heading = `${TITLES[kind]}: ${share.met} of ${share.possible}`;
    const notMet = share.notMet.join(" ").match(WRAPPED);
    return notMet ? [`${heading}. Not met:`, ...notMet.map((line) => `  ${line}`)] : [heading];
  });
  return [`${report.function}: ${report.percent}%, ${report.met} of ${report.possible}`, ...kinds];
}
