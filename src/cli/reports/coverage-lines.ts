import { COVERAGE_KINDS, COVERAGE_TITLES } from "../../host/coverage/coverage-kinds.js";
import type { FunctionReport } from "../../host/coverage/coverage-report.js";
import { textTable } from "./text-table.js";

const WRAPPED = /\S.{0,95}(?= |$)|\S+/g;

/** A table of the functions of which anything was met. */
export function coverageLines(functions: FunctionReport[]): string[] {
  const used = functions.filter(({ met }) => met > 0);
  if (used.length === 0) return ["No client has met any function yet."];
  const rows = used.map((report) => [
    report.function,
    `${report.percent}%`,
    ...COVERAGE_KINDS.map((kind) => (report[kind] ? `${report[kind].met}/${report[kind].possible}` : "-")),
  ]);
  return textTable([["Function", "Met", ...Object.values(COVERAGE_TITLES)], ...rows])
    .trimEnd()
    .split("\n");
}

export function notMetLines(report: FunctionReport): string[] {
  const kinds = COVERAGE_KINDS.flatMap((kind) => {
    const share = report[kind];
    if (!share) return [];
    const heading = `${COVERAGE_TITLES[kind]}: ${share.met} of ${share.possible}`;
    const notMet = share.notMet.join(" ").match(WRAPPED);
    return notMet ? [`${heading}. Not met:`, ...notMet.map((line) => `  ${line}`)] : [heading];
  });
  return [`${report.function}: ${report.percent}%, ${report.met} of ${report.possible}`, ...kinds];
}
