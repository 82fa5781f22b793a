import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { withExamples } from "../../options/options.js";
import { withSftpOptions } from "../../options/sftp-options.js";
import type { GetFlags } from "./run-get.js";

export function addGetCommand(program: Command): void {
  const command = program
    .command("get")
    .description("collect an output file over SFTP and check it against its envelope")
    .argument("<function>", "an output function such as DRIMAS, or a reload such as SPEC1")
    .addOption(
      new Option(
        "--format <format>",
        "raw is the file as it arrived (default: by the output's name, else raw)",
      ).choices(["raw", "csv", "json"]),
    )
    .option("-o, --output <file>", "write it here, whole or not at all, in place of standard output")
    .addOption(
      new Option("--encoding <encoding>", "insist on this encoding; it also tells cp1047 from cp037").choices(
        ENCODINGS,
      ),
    )
    .addOption(new Option("--framing <framing>", "insist on this framing").choices(FRAMINGS))
    .option("--enveloped", "insist on an envelope, so that a file cut off inside its header is not taken as empty");
  withExamples(
    withSftpOptions(command),
    "CCFSIM_PASSWORD=ALDER1 ccfsim get DRIMAS --format csv --signon 2001",
    "ccfsim get ELPA --signon 2001 --output elpa.json",
  );
  command.action(async (name: string, flags: GetFlags) => (await import("./run-get.js")).runGet(name, flags));
}
