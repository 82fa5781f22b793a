import type { Command } from "commander";

export function addFunctionsCommand(_program: Command): void {}
