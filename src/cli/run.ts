import { CommanderError } from "commander";
import { InputError } from "../config/input-error.js";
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
