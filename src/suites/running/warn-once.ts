import pino, { type Logger } from "pino";
import { processWarning } from "../../config/process-warning.js";

/** A log for all the hosts of a run. They would each repeat their scenario's warnings. */
export function warnOnce(): Logger {
  const said = new Set<string>();
  const write = (line: string): void => {
    const { msg, err } = JSON.parse(line) as { msg: string; err?: { message: string } };
    const warning = err ? `${msg}: ${err.message}` : msg;
    if (!said.has(warning)) processWarning(warning);
    said.add(warning);
  };
  return pino({ level: "warn" }, { write });
}
