import { type Command, Option } from "commander";
import { wholeNumberBetween, withExamples } from "../../options/options.js";
import { toolCommand } from "../../options/tool-options.js";
import type { DiffFlags } from "./run-diff.js";

function fieldNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",")];
}

export function addDiffCommand(program: Command): void {
  const command = toolCommand(program, "diff", "compare two replies or two output files, field by field")
    .argument("<a>", "- is standard input")
    .argument("<b>")
    .option("--ignore <field>", "leave this out too, besides times of day and load stamps; may be repeated", fieldNames)
    .option("--key <field>", "match records by this field rather than in order; may be repeated", fieldNames)
    .option("--no-values", "say where the files differ, without their data")
    .option("--max <n>", "list this many records that differ, and count the rest", wholeNumberBetween(0, 1e9), 100)
    .option("--function <name>", "needed only if neither file names its own")
    .addOption(
      new Option(
        "--ebcdic <page>",
        "the code page to assume for an EBCDIC file; twice if A and B differ (default: cp037)",
      ).argParser(fieldNames),
    );
  withExamples(
    command,
    "ccfsim diff dtc-reply.dat our-reply.txt --ignore date --no-values",
    "ccfsim diff monday.dat tuesday.dat --key cusip",
  );
  command.action(async (a: string, b: string, flags: DiffFlags) => {
    const { runDiff } = await import("./run-diff.js");
    await runDiff(a, b, flags);
  });
}
