import type { Command } from "commander";

export function addEncodeCommand(_program: Command): void {}
