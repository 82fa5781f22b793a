import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { withExamples } from "../../options/options.js";
import { functionAndFile, toolCommand, withCopybook } from "../../options/tool-options.js";
import type { DecodeFlags } from "./run-decode.js";

export function addDecodeCommand(program: Command): void {
  const command = toolCommand(
    program,
    "decode",
    "show the records of a transmission, a reply, an output file or a tape image",
  )
    .usage("[options] [function] <file>")
    .argument("[function]", "needed only if the file does not name its own")
    .argument("[file]", "- is standard input")
    .addOption(
      new Option(
        "--format <format>",
        "text on a terminal, and otherwise JSON lines or what --output's extension says",
      ).choices(["text", "json", "jsonl", "csv"]),
    )
    .addOption(
      new Option("--ebcdic <page>", "the code page to assume if the file is EBCDIC")
        .choices(["cp037", "cp1047"])
        .default("cp037"),
    )
    .addOption(
      new Option("--encoding <encoding>", "for a file with no header, if it is not told rightly").choices(ENCODINGS),
    )
    .addOption(
      new Option("--framing <framing>", "for a file with no header, if it is not told rightly").choices(FRAMINGS),
    )
    .option("--show-password", "do not mask a PSW record's password")
    .option("-o, --output <file>", "write here rather than to standard output");
  withExamples(
    withCopybook(command),
    "ccfsim decode reply.txt",
    "ccfsim decode DRIMAS no-envelope.dat --format csv",
    "ccfsim decode --copybook FEEDUE.cpy fees.dat",
  );
  command.action(async (first: string | undefined, second: string | undefined, flags: DecodeFlags) => {
    const { runDecode } = await import("./run-decode.js");
    await runDecode(functionAndFile(first, second), flags);
  });
}
