#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError } from "../config/input-error.js";
import { EXIT } from "./exit-codes.js";
import { printable } from "./printable.js";
import { createProgram } from "./program.js";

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
    process.stderr.write(`ccfsim: ${error.message.split("\n").map(printable).join("\n")}\n`);
    process.exitCode = error.kind === "unavailable" ? EXIT.couldNotConnect : EXIT.usage;
  } else throw error;
}
