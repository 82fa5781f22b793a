import type { Command } from "commander";
import { withExamples } from "../../options/options.js";
import { catalogFor, type ToolFlags, toolCommand } from "../../options/tool-options.js";

export function addFunctionsCommand(program: Command): void {
  const command = toolCommand(program, "functions", "list the functions, or show the fields of one")
    .argument("[function]", "a function, or a set of shared layouts such as icm")
    .argument("[layout]", "one of its layouts; all of them if left out")
    .option("--json", "print JSON");
  withExamples(command, "ccfsim functions", "ccfsim functions RTP5");
  command.action(
    async (name: string | undefined, layout: string | undefined, flags: ToolFlags & { json?: boolean }) => {
      const [catalog, report] = await Promise.all([catalogFor(flags), import("./function-report.js")]);
      const { data, text } =
        name === undefined ? report.listFunctions(catalog) : report.showFunction(catalog, name, layout);
      process.stdout.write(flags.json ? `${JSON.stringify(data, null, 2)}\n` : text);
    },
  );
}
