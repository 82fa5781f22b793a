import type { Command } from "commander";
import { withExamples } from "../../options/options.js";
import { toolCommand } from "../../options/tool-options.js";
import type { CheckFlags } from "./checker.js";

export function addCheckCommand(program: Command): void {
  const command = toolCommand(program, "check", "run files through the host's edits, with no server")
    .usage("[options] [function] <path...>")
    .argument("[function]", "needed only if a file does not show its own")
    .argument("[path...]", "transmissions, ready details, CSV or JSON, or folders of them; - is standard input")
    .option("--scenario <file>", "also run the edits that need state, against this scenario or `demo`")
    .option("--now <time>", "when the file arrives, as an ISO time (Eastern if it has no offset)")
    .option("--schedules <dir>", "your own holidays and windows, for --scenario")
    .option("--signon <id>", "who sends a file that has no PSW record")
    .option("--strict", "refuse slips in transport rather than repair them")
    .option("--fail-on-warning", "exit with 1 if a file has a warning")
    .option("--junit <file>", "also write a JUnit report, with a case for each file")
    .option("--json", "print each file's verdict as a line of JSON");
  withExamples(
    command,
    "ccfsim check tenders.txt",
    "ccfsim check RTP5 tenders.csv --scenario demo --signon 2001",
    "ccfsim check outgoing/ --fail-on-warning --junit check.xml",
  );
  command.action(async (first: string | undefined, rest: string[], flags: CheckFlags) => {
    const { runCheck } = await import("./run-check.js");
    await runCheck(first === undefined ? [] : [first, ...rest], flags);
  });
}
