import { findMismatches } from "../../checks/find-mismatches.js";
import type { Mismatch } from "../../checks/search.js";
import { InputError } from "../../config/input-error.js";
import type { Host } from "../../host/host.js";
import { type CollectionName, collectionNamed, type RowInput } from "../../store/collections/index.js";
import type { EntryEvidence, Failure, StepResult, TestResult } from "../results.js";
import type { Test } from "../suite.js";
import type { Step, StepOf } from "../suite-schema.js";
import { exitMismatch, isExitAllowed } from "./exit-rule.js";
import { maskPasswords } from "./mask-passwords.js";
import { sendStep } from "./send-step.js";
import { stepTitle } from "./step-title.js";
import { type FixedPorts, TestBench } from "./test-bench.js";

const MOST_ENTRIES_KEPT = 50;
const MOST_ERRORS_KEPT = 5;
/** `send` steps count down from here, out of the way of a program that counts up. */
const HIGHEST_TRANSMISSION_ID = 999;

/** Runs a test on a host of its own, up to the first step that fails. */
export async function runTest(test: Test, ports: FixedPorts, stop: AbortSignal): Promise<TestResult> {
  const startedAt = performance.now();
  const bench = await TestBench.open(test, ports);
  try {
    const run = new TestRun(test, bench, await bench.host.exerciseHistory.lastEntry(), stop);
    const steps = test.steps.map((step): StepResult => ({ title: stepTitle(step), status: "skipped" }));
    let failures: Failure[] = [];
    for (let i = 0; i < steps.length && failures.length === 0 && !stop.aborted; i++) {
      failures = await run.step(i, steps[i] as StepResult);
    }
    const journal = await evidenceIn(bench.host);
    const seconds = (performance.now() - startedAt) / 1000;
    return maskPasswords(
      { name: test.name, place: test.placeOf([]), seconds, steps, failures, journal },
      test.passwords,
    );
  } finally {
    await bench.close();
  }
}

class TestRun {
  private lastExitCode: number | undefined;
  private sends = 0;

  constructor(
    private readonly test: Test,
    private readonly bench: TestBench,
    /** The last journal entry that came with the scenario. */
    private readonly after: number,
    private readonly stop: AbortSignal,
  ) {}

  /** Fills in the step's result, and gives its failures. */
  async step(index: number, result: StepResult): Promise<Failure[]> {
    const { steps, placeOf } = this.test;
    const step = steps[index] as Step;
    if ("expect" in step && !isExitAllowed(this.lastExitCode, step.ifExit ?? "any")) return [];
    const because = "because" in step ? step.because : undefined;
    let failures: Failure[];
    try {
      failures = (await this.carryOut(step, result)).map(({ path, message, findings }) => {
        // A program that hangs or is not there has failed for a reason of its own.
        const isAsForeseen = path[0] === "exit" || path[0] === "expect";
        return {
          place: placeOf(["steps", index, ...path]),
          because: isAsForeseen ? because : undefined,
          message,
          findings,
        };
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const [message = "", ...findings] = error.message.split("\n");
      failures = [{ place: placeOf(["steps", index]), message, findings, isError: true }];
    }
    result.status = failures.length > 0 ? "failed" : "passed";
    return failures;
  }

  private async carryOut(step: Step, result: StepResult): Promise<Mismatch[]> {
    const { host } = this.bench;
    if ("run" in step) return this.runProgram(step, result);
    if ("expect" in step) {
      const mismatches = await findMismatches(step.expect, { host, signon: this.test.signon, after: this.after });
      return mismatches.map((mismatch) => ({ ...mismatch, path: ["expect", ...mismatch.path] }));
    }
    if ("send" in step) {
      const transmissionId = HIGHEST_TRANSMISSION_ID - (this.sends++ % HIGHEST_TRANSMISSION_ID);
      const signon = this.bench.signon();
      await sendStep(step.send, host, { catalog: host.catalog, folder: this.test.folder, signon, transmissionId });
    } else if ("clock" in step) {
      await (typeof step.clock === "string" ? host.clock.set({ now: step.clock }) : host.clock.advance(step.clock));
    } else if ("put" in step) {
      for (const [name, rows] of Object.entries(step.put)) {
        await host.state.put(collectionNamed(name), rows as RowInput<CollectionName>[]);
      }
    } else {
      host.faults.add(step.fault);
    }
    return [];
  }

  private async runProgram(step: StepOf<"run">, result: StepResult): Promise<Mismatch[]> {
    const program = this.bench.start(step.run);
    this.lastExitCode = await program.exitCode(step.timeout, this.stop);
    result.exitCode = this.lastExitCode;
    result.output = program.output.text();
    return exitMismatch(step, this.lastExitCode);
  }
}

async function evidenceIn(host: Host): Promise<EntryEvidence[]> {
  const entries = await host.journal.list({ last: MOST_ENTRIES_KEPT });
  return entries.map(({ id, at, door, kind, function: name, outcome, summary, errors, errorCount }) => ({
    id,
    at,
    door,
    kind,
    function: name,
    outcome,
    summary,
    errors: errors.slice(0, MOST_ERRORS_KEPT),
    errorCount,
  }));
}
