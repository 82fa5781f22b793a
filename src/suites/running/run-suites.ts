import { setMaxListeners } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { SuiteResult, TestResult } from "../results.js";
import type { Suite, Test } from "../suite.js";
import { runTest } from "./run-test.js";
import type { FixedPorts } from "./test-bench.js";
import { warnOnce } from "./warn-once.js";

export interface RunOptions extends FixedPorts {
  /** How many tests run at once. */
  jobs?: number;
  /** Ends the run, and every program that is under way. Its reason is then thrown. */
  signal?: AbortSignal;
  onStart?(test: Test): void;
  onResult?(result: TestResult, suite: Suite): void;
}

/** The results are in the suites' order, whichever test ends first. */
export async function runSuites(suites: Suite[], options: RunOptions = {}): Promise<SuiteResult[]> {
  const stopper = new AbortController();
  const stop = stopper.signal;
  setMaxListeners(0, stop);
  const interrupt = (): void => stopper.abort(options.signal?.reason);
  options.signal?.addEventListener("abort", interrupt);
  const logger = warnOnce();
  const results = new Map<Test, TestResult>();
  const waiting = suites.flatMap((suite) => suite.tests.map((test) => ({ suite, test }))).values();

  async function work(): Promise<void> {
    for (const { suite, test } of waiting) {
      options.onStart?.(test);
      const result = await runTest({ ...test, hostOptions: { ...test.hostOptions, logger } }, options, stop);
      if (stop.aborted) return;
      results.set(test, result);
      options.onResult?.(result, suite);
      // Tests with no program never wait for anything, and a signal is heard only between turns.
      await setImmediate();
    }
  }

  await Promise.all(Array.from({ length: options.jobs ?? 1 }, () => work().catch((error) => stopper.abort(error))));
  options.signal?.removeEventListener("abort", interrupt);
  stop.throwIfAborted();
  return suites.map(({ name, tests }) => ({ name, tests: tests.map((test) => results.get(test) as TestResult) }));
}
