import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { wholeNumberBetween, withExamples } from "../../options/options.js";
import { functionAndFile, toolCommand, withCopybook } from "../../options/tool-options.js";
import type { EncodeFlags } from "./run-encode.js";

export function addEncodeCommand(program: Command): void {
  const command = toolCommand(program, "encode", "write records from CSV, JSON or the output of decode")
    .usage("[options] [function] <file>")
    .argument("[function]", "needed unless the file comes from decode")
    .argument("[file]", "- is standard input")
    .option(
      "--signon <id>",
      "put a PSW and a trailer around input details; the password comes from CCFSIM_PASSWORD or a prompt",
    )
    .option("--id <n>", "the PSW record's transmission ID (default: 1)", wholeNumberBetween(1, 999))
    .option("--test", "flag the records T")
    .addOption(
      new Option("--envelope <envelope>", "put this around output details, for --signon").choices([
        "cf2",
        "ccf",
        "ndm",
        "ftp",
        "none",
      ]),
    )
    .option("--now <time>", "the ISO time that the envelope shows (default: the present)")
    .addOption(new Option("--encoding <encoding>", "ascii, or as the decoded file was").choices(ENCODINGS))
    .addOption(new Option("--framing <framing>", "lf, or as the decoded file was").choices(FRAMINGS))
    .option("-o, --output <file>", "write here rather than to standard output");
  withExamples(
    withCopybook(command),
    "ccfsim encode RTP5 tenders.csv --signon 2001 -o tenders.txt",
    "ccfsim decode drimas.dat | ccfsim encode - --encoding cp037 --framing fixed",
  );
  command.action(async (first: string | undefined, second: string | undefined, flags: EncodeFlags) => {
    const { runEncode } = await import("./run-encode.js");
    await runEncode(functionAndFile(first, second), flags);
  });
}
