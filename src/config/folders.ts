import { readdirSync } from "node:fs";
import { basename, resolve } from "node:path";
import { documentsIn } from "./package-files.js";

/** One folder, or several. */
export type Folders = string | readonly string[];

/** In the order given. A folder that is named twice counts where it is named last. */
export function foldersOf(given: Folders | undefined): string[] {
  const folders = [given ?? []].flat();
  const paths = folders.map((folder) => resolve(folder));
  return folders.filter((folder, i) => paths.lastIndexOf(resolve(folder)) === i);
}

/** Warnings for what a user may expect to be read from the folder of an option, and is not. */
export function* unreadFiles(option: string, folder: string): Generator<string> {
  const read = documentsIn(folder).map((path) => basename(path));
  const rule = "Only .yaml, .yml and .json files are read, and no subfolders.";
  if (read.length === 0) yield `The ${option} folder ${folder} adds nothing. ${rule}`;
  // Windows editors add .txt to a name without showing it.
  const renamed = readdirSync(folder).filter((name) => /\.(ya?ml|json)\.txt$/i.test(name));
  for (const name of renamed) yield `${name} in the ${option} folder ${folder} was not read. ${rule}`;
}
