import type { Command } from "commander";
import { withExamples } from "../options/options.js";
import { recordOption } from "../options/tool-options.js";

interface ImportFlags {
  name: string;
  input?: boolean;
  record?: string;
  output?: string;
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("write a function file from a COBOL copybook")
    .argument("<copybook>", "- is standard input")
    .requiredOption("--name <name>", "the function's name, such as FEEDUE")
    .option("--input", "make it an input function, whose records start with the standard header")
    .addOption(recordOption())
    .option("-o, --output <file>", "write here rather than to standard output");
  withExamples(command, "ccfsim import FEEDUE.cpy --name FEEDUE -o functions/feedue.yaml");
  command.action(async (path: string, flags: ImportFlags) => {
    const [{ readCopybook }, { writeOutput }] = await Promise.all([
      import("../copybook-file.js"),
      import("../tool-files.js"),
    ]);
    await writeOutput([(await readCopybook(path, flags)).text], flags.output);
  });
}
