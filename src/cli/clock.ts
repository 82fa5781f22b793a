import type { Command } from "commander";

export function addClockCommand(_program: Command): void {}
