#!/usr/bin/env node
import { join } from "node:path";
import { EXIT } from "./exit-codes.js";
import { loadBundle } from "./load-bundle.js";

/** The file that the build made of run.ts. */
declare const BUNDLE: string;

// An old Node could fail on the program's syntax, so nothing of it is loaded before the version is checked.
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  process.stderr.write(
    `ccfsim: This is Node ${process.versions.node}. Install Node 20.19 or later from https://nodejs.org.\n`,
  );
  process.exit(EXIT.usage);
}

const bundle = loadBundle<typeof import("./run.js")>(join(import.meta.dirname, BUNDLE));
// With no top-level await, Node would report success for a command that is left waiting on nothing.
const unfinished = (): never => {
  throw new Error("The command stopped before its end.");
};
process.once("beforeExit", unfinished);
void bundle.exports.run().then(() => {
  process.off("beforeExit", unfinished);
  // A host that has started has compiled most of what any command needs.
  if (process.argv[2] === "serve" && !process.exitCode && !process.argv.includes("--help")) bundle.keepCompiled();
});
