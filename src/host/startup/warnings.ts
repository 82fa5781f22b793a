import type { Logger } from "pino";
import type { Calendar } from "../../calendar/calendar.js";
import { type Instant, toEastern } from "../../calendar/eastern.js";
import type { Catalog } from "../../catalog/catalog.js";
import type { SourceDocument } from "../../config/documents/source-document.js";
import { processWarning } from "../../config/process-warning.js";
import { idleKeys } from "../../scenario/idle-keys.js";
import type { Scenario } from "../../scenario/scenario.js";
import { dateResolver } from "../../scenario/seed-state.js";

const MOST_FOR_A_SCENARIO = 20;

/** Tells the user what they asked for that has no effect. */
export class Warnings {
  private ofStart: string[] = [];
  private ofScenario: string[] = [];

  /** Without a log, they are the process's warnings, which Node prints to standard error. */
  constructor(private readonly log: Logger | undefined) {}

  /** Those of the start, and of the scenario that was loaded last. */
  list(): string[] {
    return [...new Set([...this.ofStart, ...this.ofScenario])];
  }

  add(...warnings: string[]): void {
    this.ofStart.push(...warnings);
    this.announce(warnings);
  }

  replaceScenario(warnings: string[]): void {
    this.ofScenario = warnings;
    this.announce(warnings);
  }

  /** For those that `list` does not keep. */
  announce(warnings: string[]): void {
    for (const warning of warnings) {
      if (this.log) this.log.warn(warning);
      else processWarning(warning);
    }
  }
}

export function scenarioWarnings(
  scenario: Scenario,
  document: SourceDocument,
  { catalog, calendar, now }: { catalog: Catalog; calendar: Calendar; now: Instant },
): string[] {
  const { name, value } = document;
  if (Object.keys(value ?? {}).length === 0)
    return [`${name} is empty, so the host has no signons and nobody can log on.`];
  const uninvented = scenario.generate?.perDay ? [] : catalog.functions.filter(({ invent }) => invent);
  const warnings = uninvented.map((file) => `${file.name} has \`invent\`, but ${name} generates no rows.`);
  for (const [path, message] of idleKeys(scenario, catalog, dateResolver(calendar, toEastern(now).date))) {
    if (warnings.length === MOST_FOR_A_SCENARIO) return [...warnings, `${name} has more warnings than these.`];
    const keys = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    const line = keys && document.lineOf(path);
    const place = [line ? `${name}:${line}` : name, keys.slice(1)].filter(Boolean).join(": ");
    warnings.push(`${place} ${message}${message.endsWith("?") ? "" : "."}`);
  }
  return warnings;
}
