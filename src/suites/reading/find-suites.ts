import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError, messageOf } from "../../config/input-error.js";

const SUITE_NAME = /\.ccf\.ya?ml$/i;

/** The files that are named, and the suites in and below the folders that are, each once. */
export function findSuites(paths: string[]): string[] {
  const files = paths.flatMap((path) => {
    let found: string[];
    try {
      found = statSync(path).isDirectory() ? suitesBelow(path) : [path];
    } catch (error) {
      throw new InputError(`Cannot read ${path}: ${messageOf(error)}`);
    }
    if (found.length === 0) throw new InputError(`No test was found: the folder ${path} has no *.ccf.yaml file.`);
    return found;
  });
  return [...new Map(files.map((file) => [resolve(file), file])).values()];
}

function suitesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return suitesBelow(path);
      return SUITE_NAME.test(entry.name) ? [path] : [];
    });
}
