import type { Command } from "commander";

export function addHealthCommand(_program: Command): void {}
