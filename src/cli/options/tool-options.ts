import type { Command } from "commander";
import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import { envOption } from "./options.js";

export interface ToolFlags {
  functions?: string;
}

/** A command that works offline, from the function files alone. */
export function toolCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .addOption(envOption("--functions <dir>", "your own function files"));
}

export async function catalogFor({ functions }: ToolFlags): Promise<Catalog> {
  const { loadCatalog } = await import("../../catalog/load-catalog.js");
  return loadCatalog(functions);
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
