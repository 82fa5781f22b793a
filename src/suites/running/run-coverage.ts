import { loadCatalog } from "../../catalog/load-catalog.js";
import { Coverage } from "../../host/coverage/coverage.js";
import type { FunctionReport } from "../../host/coverage/coverage-report.js";
import type { Suite } from "../suite.js";

/** Runs suites whose hosts all share one coverage, and reports each function that any of them knows. */
export async function withCoverage<Results>(
  suites: Suite[],
  run: (suites: Suite[]) => Promise<Results>,
): Promise<{ results: Results; functions: FunctionReport[] }> {
  const coverage = new Coverage();
  try {
    const results = await run(
      suites.map((suite) => ({
        ...suite,
        tests: suite.tests.map((test) => ({ ...test, hostOptions: { ...test.hostOptions, coverage } })),
      })),
    );
    const functions = new Map<string, FunctionReport>();
    for (const folder of new Set(suites.flatMap(({ tests }) => tests.map((test) => test.hostOptions.functions)))) {
      for (const report of (await coverage.report(loadCatalog(folder))).functions) {
        // Where suites define one name in two ways, the definition that was used more stands for it.
        if (report.met > (functions.get(report.function)?.met ?? -1)) functions.set(report.function, report);
      }
    }
    return { results, functions: [...functions.values()] };
  } finally {
    coverage.end();
  }
}
