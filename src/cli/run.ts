import { CommanderError } from "commander";
import { InputError } from "../config/input-error.js";
import { WARNING_TYPE } from "../config/process-warning.js";
import { EXIT } from "./exit-codes.js";
import { createProgram } from "./program.js";
import { printNotice } from "./reports/print.js";

/** Runs the command line. For `serve`, it resolves once the host is up. */
export async function run(): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure of ours.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit();
  });
  printOurWarningsPlainly();
  try {
    await createProgram().parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
    else if (error instanceof InputError) {
      printNotice(...error.message.split("\n"));
      process.exitCode = error.kind === "unavailable" ? EXIT.couldNotConnect : EXIT.usage;
    } else throw error;
  }
}

/** Node would add its process ID, and advice that is meant for programmers. */
function printOurWarningsPlainly(): void {
  const printers = process.listeners("warning");
  process.removeAllListeners("warning").on("warning", (warning) => {
    if (warning.name === WARNING_TYPE) printNotice(`warning: ${warning.message}`);
    else for (const print of printers) print(warning);
  });
}
