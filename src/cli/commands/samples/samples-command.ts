import { type Command, Option } from "commander";
import { ENCODINGS } from "../../../records/code-page.js";
import { FRAMINGS } from "../../../records/framing.js";
import { wholeNumberBetween, withExamples } from "../../options/options.js";
import { toolCommand } from "../../options/tool-options.js";
import type { SamplesFlags } from "./run-samples.js";

export function addSamplesCommand(program: Command): void {
  const command = toolCommand(
    program,
    "samples",
    "write files at the edges of a function's layouts, with their readings",
  )
    .argument("<function>", "an output file, or an input function for its replies")
    .requiredOption("--out <dir>", "the folder for each NAME.dat and NAME.json")
    .option("--seed <n>", "draw other plain values (default: 1)", wholeNumberBetween(0, 1_000_000_000))
    .option("--signon <id>", "whose files they are", "2001")
    .option("--now <time>", "the ISO time that an envelope or a reply shows", "2026-03-10T10:30")
    .addOption(
      new Option("--envelope <envelope>", "cf2, or the first that the output file comes in").choices([
        "cf2",
        "ccf",
        "ndm",
        "ftp",
        "none",
      ]),
    )
    .addOption(new Option("--encoding <encoding>", "ascii if left out").choices(ENCODINGS))
    .addOption(new Option("--framing <framing>", "lf, unless the file never comes as lines").choices(FRAMINGS));
  withExamples(
    command,
    "ccfsim samples CMOADJ --out samples",
    "ccfsim samples RTP5 --out replies --encoding cp037 --framing fixed",
  );
  command.action(async (name: string, flags: SamplesFlags) => {
    const { runSamples } = await import("./run-samples.js");
    await runSamples(name, flags);
  });
}
