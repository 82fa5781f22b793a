import type { Command } from "commander";

export function addJournalCommand(_program: Command): void {}
