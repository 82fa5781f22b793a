import { Command } from "commander";
import { packageVersion } from "../config/package-files.js";
import { withExamples } from "./options.js";
import { addServeCommand } from "./serve.js";

/** Each command imports what it needs when it runs, so that none pays for another's start-up. */
const COMMANDS = [addServeCommand];

export function createProgram(): Command {
  const program = new Command("ccfsim")
    .description("A simulator of DTC's CCF, CCF-II and MDH host. Not affiliated with DTCC.")
    .version(packageVersion())
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return withExamples(program, "ccfsim serve").addHelpText(
    "after",
    "\nExit codes: 0 success, 1 the host rejected something, 2 wrong usage or unreadable input, 3 could not connect.",
  );
}
