import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, messageOf } from "./input-error.js";

// This file is two folders below the package's root, both in src/ and in dist/.
const root = fileURLToPath(new URL("../..", import.meta.url));

export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as { version: string }).version;
}

/** The YAML and JSON files of a folder, in an order that is the same on every machine. */
export function documentsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch (error) {
    throw new InputError(`Cannot read the folder ${folder}: ${messageOf(error)}`);
  }
}
