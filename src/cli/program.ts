import { Command } from "commander";
import { packageVersion } from "../config/package-files.js";
import { addCheckCommand } from "./commands/check/check-command.js";
import { addClockCommand } from "./commands/clock-command.js";
import { addCopybookCommand } from "./commands/copybook-command.js";
import { addCoverageCommand } from "./commands/coverage-command.js";
import { addDecodeCommand } from "./commands/decode/decode-command.js";
import { addDiffCommand } from "./commands/diff/diff-command.js";
import { addEncodeCommand } from "./commands/encode/encode-command.js";
import { addExplainCommand } from "./commands/explain-command.js";
import { addFaultCommand } from "./commands/fault-command.js";
import { addFunctionsCommand } from "./commands/functions/functions-command.js";
import { addGetCommand } from "./commands/get/get-command.js";
import { addHealthCommand } from "./commands/health-command.js";
import { addImportCommand } from "./commands/import-command.js";
import { addJournalCommand } from "./commands/journal-command.js";
import { addMdhCommand } from "./commands/mdh/mdh-command.js";
import { addResetCommand } from "./commands/reset-command.js";
import { addSamplesCommand } from "./commands/samples/samples-command.js";
import { addSandboxCommand } from "./commands/sandbox/sandbox-command.js";
import { addSendCommand } from "./commands/send/send-command.js";
import { addServeCommand } from "./commands/serve/serve-command.js";
import { addCertifyCommand } from "./commands/suites/certify-command.js";
import { addTestCommand } from "./commands/suites/test-command.js";
import { misspeltVariables } from "./options/misspelt-variables.js";
import { withExamples } from "./options/options.js";
import { printNotice } from "./reports/print.js";

/** Each command imports what it needs when it runs, so that none pays for another's start-up. */
const COMMANDS = [
  addServeCommand,
  addCertifyCommand,
  addTestCommand,
  addSendCommand,
  addGetCommand,
  addMdhCommand,
  addDecodeCommand,
  addEncodeCommand,
  addCheckCommand,
  addSamplesCommand,
  addDiffCommand,
  addExplainCommand,
  addCopybookCommand,
  addImportCommand,
  addFunctionsCommand,
  addClockCommand,
  addResetCommand,
  addJournalCommand,
  addFaultCommand,
  addCoverageCommand,
  addSandboxCommand,
  addHealthCommand,
];

export function createProgram(): Command {
  const program = new Command("ccfsim")
    .description("A simulator of DTC's CCF, CCF-II and MDH host. Not affiliated with DTCC.")
    .version(packageVersion())
    .exitOverride();
  program.hook("preAction", () => {
    for (const warning of misspeltVariables(program, process.env)) printNotice(warning);
  });
  for (const addCommand of COMMANDS) addCommand(program);
  return withExamples(program, "ccfsim serve").addHelpText(
    "after",
    "\nExit codes: 0 all went well, 1 a reject or a failed test, 2 a mistake in the command or its input, 3 no connection.",
  );
}
