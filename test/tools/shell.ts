import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/host.js";
import { CLI, ROOT, run } from "../support/programs.js";

/** Runs a script in a scratch folder that has `files`, the examples and the built `ccfsim`. */
export async function shell(script: string, files: Record<string, string | Buffer> = {}) {
  const cwd = scratchFolder();
  symlinkSync(join(ROOT, "examples"), join(cwd, "examples"));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
  const prelude = 'set -eo pipefail; ccfsim() { "$NODE" "$CLI" "$@"; }\n';
  const env = { NODE: process.execPath, CLI, CCFSIM_PASSWORD: "" };
  return { cwd, ...(await run("bash", ["-c", prelude + script], { cwd, env })) };
}
