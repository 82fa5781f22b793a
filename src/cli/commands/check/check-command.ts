import type { Command } from "commander";
import { withExamples } from "../../options/options.js";
import { functionAndFile, toolCommand } from "../../options/tool-options.js";
import type { CheckFlags } from "./run-check.js";

export function addCheckCommand(program: Command): void {
  const command = toolCommand(program, "check", "run a file through the host's edits, with no server")
    .usage("[options] [function] <file>")
    .argument("[function]", "needed only if the file does not name its own")
    .argument("[file]", "a transmission, ready details, CSV or JSON; - is standard input")
    .option("--scenario <file>", "also run the edits that need state, against this scenario or `demo`")
    .option("--now <time>", "when the file arrives, as an ISO time (Eastern if it has no offset)")
    .option("--schedules <dir>", "your own holidays and windows, for --scenario")
    .option("--signon <id>", "who sends a file that has no PSW record")
    .option("--strict", "refuse slips in transport rather than repair them")
    .option("--json", "print the verdict as JSON");
  withExamples(command, "ccfsim check tenders.txt", "ccfsim check RTP5 tenders.csv --scenario demo --signon 2001");
  command.action(async (first: string | undefined, second: string | undefined, flags: CheckFlags) => {
    const { runCheck } = await import("./run-check.js");
    await runCheck(functionAndFile(first, second), flags);
  });
}
