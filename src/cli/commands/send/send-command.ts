import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { wholeNumberBetween, withExamples } from "../../options/options.js";
import { withSftpOptions } from "../../options/sftp-options.js";
import type { SendFlags } from "./run-send.js";

export function addSendCommand(program: Command): void {
  const command = program
    .command("send")
    .description("send a file over SFTP and explain the host's verdict")
    .argument("<function>", "an input function, such as RTP5")
    .argument("<file>", "CSV, JSON or records, or - for standard input; a file with its own PSW goes as it is")
    .option("--id <n>", "the transmission ID (default: a free one)", wholeNumberBetween(1, 999))
    .option("--test", "flag every record T, so that the host edits it and changes nothing")
    .addOption(new Option("--encoding <encoding>", "how to send it (default: ascii)").choices(ENCODINGS))
    .addOption(new Option("--framing <framing>", "how to send it (default: lf)").choices(FRAMINGS))
    .option("--rewrap", "replace the file's own PSW and trailer, as each of the four options above does")
    .option("--json", "print the verdict as JSON")
    .option("--junit <file>", "also write it as a JUnit report")
    .option("--reply <file>", "also save the reply's bytes");
  withExamples(
    withSftpOptions(command),
    "CCFSIM_PASSWORD=ALDER1 ccfsim send RTP5 examples/tenders.csv --signon 2001",
    "ccfsim send RTP5 tenders.json --signon 2001 --test --junit report.xml",
  );
  command.action(async (name: string, path: string, flags: SendFlags) =>
    (await import("./run-send.js")).runSend(name, path, flags),
  );
}
