#!/usr/bin/env node
// An old Node could fail on the program's syntax, so nothing of it is imported before the version is checked.
import { EXIT } from "./exit-codes.js";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  process.stderr.write(
    `ccfsim: This is Node ${process.versions.node}. Install Node 20.19 or later from https://nodejs.org.\n`,
  );
  process.exit(EXIT.usage);
}

const { CommanderError } = await import("commander");
const { InputError } = await import("../config/input-error.js");
const { printNotice } = await import("./reports/print.js");
const { createProgram } = await import("./program.js");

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
