import type { Command } from "commander";

export function addGetCommand(_program: Command): void {}
