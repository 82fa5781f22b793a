import type { WriteStream } from "node:tty";
import { styleText } from "node:util";
import type { SuiteResult, TestResult } from "../../../suites/results.js";
import type { Suite, Test } from "../../../suites/suite.js";
import { printable } from "../printable.js";
import { failureLines, totalsOf } from "./failure-lines.js";

const REDRAW_MS = 250;
const USUAL_COLUMNS = 80;

/** A line for each test as it ends, and then the failures. A terminal also gets colour, and a line of progress. */
export class TerminalReport {
  private readonly startedAt = performance.now();
  private readonly total: number;
  private readonly isLive: boolean;
  private ticker: NodeJS.Timeout | undefined;
  private done = 0;
  private running = "";
  private heading: Suite | undefined;

  constructor(
    suites: Suite[],
    private readonly out: Pick<WriteStream, "write" | "isTTY" | "columns">,
    private readonly env: NodeJS.ProcessEnv = process.env,
  ) {
    this.total = suites.reduce((sum, { tests }) => sum + tests.length, 0);
    this.isLive = Boolean(out.isTTY) && !env.CI && env.TERM !== "dumb";
    if (this.isLive) this.ticker = setInterval(() => this.drawProgress(), REDRAW_MS).unref();
  }

  readonly started = ({ name }: Test): void => {
    this.running = name;
    this.drawProgress();
  };

  readonly ended = ({ name, failures }: TestResult, suite: Suite): void => {
    this.done++;
    if (suite !== this.heading) this.print(printable(suite.name));
    this.heading = suite;
    this.print(
      `  ${failures.length > 0 ? this.paint("red", "FAIL") : this.paint("green", "ok  ")}  ${printable(name)}`,
    );
  };

  finish(results: SuiteResult[]): void {
    this.stop();
    for (const suite of results) {
      for (const [first, ...alike] of failedAlike(suite.tests)) {
        if (!first) continue;
        const lines = failureLines(suite.name, first);
        if (alike.length > 0) lines.push(`${alike.length} more failed in the same way.`);
        this.print(
          "",
          `${this.paint("red", "FAIL")}  ${printable(first.name)}`,
          ...lines.map((line) => `  ${printable(line)}`),
        );
      }
    }
    this.print("", `${totalsOf(results)}, in ${this.seconds().toFixed(1)} s.`);
  }

  stop(): void {
    this.clearProgress();
    clearInterval(this.ticker);
    this.ticker = undefined;
  }

  private print(...lines: string[]): void {
    this.clearProgress();
    this.out.write(`${lines.join("\n")}\n`);
  }

  private drawProgress(): void {
    if (!this.ticker) return;
    const line = `${this.done} of ${this.total} done, ${Math.floor(this.seconds())} s. ${printable(this.running)}`;
    // A line that wraps cannot be drawn over.
    this.out.write(`\r${line.slice(0, (this.out.columns || USUAL_COLUMNS) - 1)}\x1b[K`);
  }

  private clearProgress(): void {
    if (this.ticker) this.out.write("\r\x1b[K");
  }

  private paint(colour: "red" | "green", text: string): string {
    return this.isLive && !this.env.NO_COLOR ? styleText(colour, text, { validateStream: false }) : text;
  }

  private seconds(): number {
    return (performance.now() - this.startedAt) / 1000;
  }
}

/** One slip in a program can fail thirty built-in cases. A test with a line of its own always stands alone. */
function failedAlike(tests: TestResult[]): TestResult[][] {
  const groups = new Map<string, TestResult[]>();
  for (const test of tests) {
    const [failure] = test.failures;
    if (!failure) continue;
    const key = failure.place ? test.name : `${failure.because} ${failure.message}`;
    groups.set(key, [...(groups.get(key) ?? []), test]);
  }
  return [...groups.values()];
}
