import type { Command } from "commander";
import { withExamples } from "../options/options.js";
import { catalogFor, type ToolFlags, toolCommand } from "../options/tool-options.js";

export function addCopybookCommand(program: Command): void {
  const command = toolCommand(program, "copybook", "write a COBOL copybook of a function's records")
    .argument("<function>", "a function, or a set of shared layouts such as icm")
    .argument("[layout]", "one of its layouts; all of them if left out")
    .option("-o, --output <file>", "write here rather than to standard output");
  withExamples(command, "ccfsim copybook CMOADJ -o CMOADJ.cpy", "ccfsim copybook icm password");
  command.action(async (owner: string, layout: string | undefined, flags: ToolFlags & { output?: string }) => {
    const [catalog, { copybook }, { findLayouts }, { writeOutput }] = await Promise.all([
      catalogFor(flags),
      import("../../tools/copybook.js"),
      import("../../tools/find-layouts.js"),
      import("../tool-files.js"),
    ]);
    await writeOutput([copybook(findLayouts(catalog, owner, layout))], flags.output);
  });
}
