import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Catalog } from "../../../catalog/catalog.js";
import type { FunctionDefinition } from "../../../catalog/definitions.js";
import { InputError, messageOf } from "../../../config/input-error.js";

export interface CheckTargets {
  told?: FunctionDefinition;
  files: string[];
  /** What the folders hold that is plainly not for the host. */
  skipped: string[];
  /** One file was named, so the report need not name it. */
  isSingle: boolean;
}

const NOT_FOR_THE_HOST = /\.(md|ya?ml|done|ok)$/i;

/** Sorts the arguments into a function and files, and opens the folders among them. */
export function checkTargets(words: string[], catalog: Catalog): CheckTargets {
  const [first, ...rest] = words;
  if (first === undefined) throw new InputError("Name a file or a folder, or - for standard input.");
  const isName = catalog.find(first.toUpperCase()) !== undefined;
  if (isName && rest.length === 0 && !existsSync(first)) {
    const { name } = catalog.named(first, "input");
    throw new InputError(`Name a file or a folder after ${name}, or - for standard input.`);
  }
  const hasFunction = rest.length > 0 && (isName || (/^\w+$/.test(first) && !existsSync(first)));
  const told = hasFunction ? catalog.named(first, "input") : undefined;
  const paths = hasFunction ? rest : words;
  const files = new Set<string>();
  const skipped: string[] = [];
  for (const path of paths) {
    if (!isFolder(path)) {
      files.add(path);
      continue;
    }
    const found = filesIn(path);
    const wanted = found.filter((file) => !NOT_FOR_THE_HOST.test(file));
    if (wanted.length === 0) throw new InputError(`The folder ${path} has no file to check.`);
    for (const file of wanted) files.add(file);
    skipped.push(...found.filter((file) => NOT_FOR_THE_HOST.test(file)));
  }
  const isSingle = paths.length === 1 && !paths.some(isFolder);
  return { told, files: [...files], skipped: skipped.filter((file) => !files.has(file)), isSingle };
}

function isFolder(path: string): boolean {
  return path !== "-" && existsSync(path) && statSync(path).isDirectory();
}

/** In an order that is the same on every machine. Links to folders are not followed, since they may go in a circle. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith("."))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => (entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name)));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot read the folder ${folder}: ${messageOf(error)}`);
  }
}
