import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { scratchFolder } from "../support/host.js";
import { CLI, ROOT } from "../support/programs.js";

/** An example's folder outside the checkout, with the built package in place of an installed one. */
export function copyOf(example: string) {
  const cwd = scratchFolder();
  cpSync(join(ROOT, "examples", example), cwd, { recursive: true });
  const bin = join(cwd, "node_modules", ".bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, join(cwd, "node_modules", "ccfsim"));
  symlinkSync(CLI, join(bin, "ccfsim"));
  return { cwd, env: { PATH: `${bin}:${process.env.PATH}`, NO_COLOR: "1" } };
}

export const yamlOf = (path: string) => parse(readFileSync(join(ROOT, "examples", path), "utf8"));
