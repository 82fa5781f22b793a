import type { Command } from "commander";

export function addDecodeCommand(_program: Command): void {}
