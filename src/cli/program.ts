import { Command } from "commander";
import { packageVersion } from "../config/package-files.js";
import { addCheckCommand } from "./check.js";
import { addClockCommand } from "./clock.js";
import { addCopybookCommand } from "./copybook.js";
import { addDecodeCommand } from "./decode.js";
import { addEncodeCommand } from "./encode.js";
import { addExplainCommand } from "./explain.js";
import { addFunctionsCommand } from "./functions.js";
import { addGetCommand } from "./get.js";
import { addHealthCommand } from "./health.js";
import { addJournalCommand } from "./journal.js";
import { addMdhCommand } from "./mdh.js";
import { withExamples } from "./options.js";
import { addResetCommand } from "./reset.js";
import { addSendCommand } from "./send.js";
import { addServeCommand } from "./serve.js";

/** Each command imports what it needs when it runs, so that none pays for another's start-up. */
const COMMANDS = [
  addServeCommand,
  addSendCommand,
  addGetCommand,
  addMdhCommand,
  addDecodeCommand,
  addEncodeCommand,
  addCheckCommand,
  addExplainCommand,
  addCopybookCommand,
  addFunctionsCommand,
  addClockCommand,
  addResetCommand,
  addJournalCommand,
  addHealthCommand,
];

export function createProgram(): Command {
  const program = new Command("ccfsim")
    .description("A simulator of DTC's CCF, CCF-II and MDH host. Not affiliated with DTCC.")
    .version(packageVersion())
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  return withExamples(program, "ccfsim serve").addHelpText(
    "after",
    "\nExit codes: 0 all went well, 1 a reject, 2 a mistake in the command or its input, 3 no connection.",
  );
}
