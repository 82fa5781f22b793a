import type { Command } from "commander";

export function addMdhCommand(_program: Command): void {}
