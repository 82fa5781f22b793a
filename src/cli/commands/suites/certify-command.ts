import type { Command } from "commander";
import { seconds } from "../../options/control-options.js";
import { withExamples } from "../../options/options.js";
import type { CertifyFlags } from "./run-certify.js";
import { withSuiteOptions } from "./suite-options.js";

export function addCertifyCommand(program: Command): void {
  const command = program
    .command("certify")
    .description("put your own program through built-in cases; it must exit 0 only when all went well")
    .argument("<function>", "the function that it sends to or collects, such as RTP5 or CMOADJ")
    .requiredOption("--run <command>", "starts your program, which finds the host through CCFSIM_* variables")
    .option("--scenario <file>", "a scenario in place of the demo")
    .option("--signon <id>", "whom the program works as (default: the scenario's first signon)")
    .option("--now <time>", "when the cases start; the clock moves on from there to the function's opening")
    .option("--timeout <seconds>", "end the program after this long (default: 60)", seconds)
    .option("--strict", "refuse slips in transport rather than repair them")
    .option("--print", "print the cases as a suite to adapt, and run nothing");
  withExamples(
    withSuiteOptions(command),
    "ccfsim certify RTP5 --run 'ccfsim send RTP5 examples/suites/tender.csv'",
    "ccfsim certify CMOADJ --run ./collect.sh --junit report.xml --html report.html",
  );
  command.action(async (name: string, flags: CertifyFlags) =>
    (await import("./run-certify.js")).runCertify(name, flags),
  );
}
