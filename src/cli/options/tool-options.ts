import { type Command, Option } from "commander";
import type { Catalog } from "../../catalog/catalog.js";
import type { Folders } from "../../config/folders.js";
import { InputError } from "../../config/input-error.js";
import { printNotice } from "../reports/print.js";
import { functionsOption } from "./options.js";

export interface ToolFlags {
  functions?: Folders;
}

/** A command that works offline, from the function files alone. */
export function toolCommand(program: Command, name: string, description: string): Command {
  return program.command(name).description(description).addOption(functionsOption());
}

export async function catalogFor({ functions }: ToolFlags): Promise<Catalog> {
  const { loadCatalog } = await import("../../catalog/load-catalog.js");
  const catalog = loadCatalog(functions);
  for (const warning of catalog.warnings) printNotice(`warning: ${warning}`);
  return catalog;
}

export interface CopybookFlags extends ToolFlags {
  copybook?: string;
  record?: string;
}

export function recordOption(): Option {
  return new Option("--record <name>", "take only this level-01 record of the copybook");
}

export function withCopybook(command: Command): Command {
  return command
    .option("--copybook <file>", "take the layout from this COBOL copybook rather than from a function")
    .addOption(recordOption());
}

/** With `--copybook`, the function is the copybook's, under the name that the user or the file gives. */
export async function catalogAndFunction(
  flags: CopybookFlags,
  name: string | undefined,
  nameInFile: () => string | undefined,
): Promise<{ catalog: Catalog; name: string | undefined }> {
  const { copybook, record } = flags;
  if (copybook === undefined) {
    if (record !== undefined) throw new InputError("--record needs --copybook.");
    return { catalog: await catalogFor(flags), name };
  }
  const { readCopybook } = await import("../copybook-file.js");
  const own = name ?? nameInFile() ?? "RECORD";
  return { catalog: (await readCopybook(copybook, { name: own, record })).catalog, name: own };
}

export interface Target {
  /** Of the function. */
  name?: string;
  path: string;
}

/** For commands that take `[function] <file>`. */
export function functionAndFile(first: string | undefined, second: string | undefined): Target {
  if (first === undefined) throw new InputError("Name a file, or - for standard input.");
  return second === undefined ? { path: first } : { name: first, path: second };
}
