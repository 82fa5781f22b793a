import type { Command } from "commander";
import { withExamples } from "../../options/options.js";
import { type SuiteFlags, withSuiteOptions } from "./suite-options.js";

export function addTestCommand(program: Command): void {
  const command = program
    .command("test")
    .description("run YAML suites, with a fresh host for each test")
    .argument("[paths...]", "suites, or folders to search for *.ccf.yaml", ["."]);
  withExamples(
    withSuiteOptions(command),
    "ccfsim test examples/suites",
    "ccfsim test contracts --jobs 4 --junit report.xml",
  );
  command.action(async (paths: string[], flags: SuiteFlags) =>
    (await import("./run-test-command.js")).runTestCommand(paths, flags),
  );
}
