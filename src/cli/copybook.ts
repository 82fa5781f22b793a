import type { Command } from "commander";

export function addCopybookCommand(_program: Command): void {}
