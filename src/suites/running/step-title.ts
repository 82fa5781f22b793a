import type { Step } from "../suite-schema.js";

/** A step in one line, much as its suite has it. */
export function stepTitle(step: Step): string {
  if ("run" in step) return `run: ${step.run.trim().replace(/\s*\n\s*/g, " ⏎ ")}`;
  if ("send" in step) return `send: ${step.send.function}, ${step.send.file ?? "rows"}`;
  if ("clock" in step) return `clock: ${flow(step.clock)}`;
  if ("put" in step) return `put: ${Object.keys(step.put).join(", ")}`;
  if ("fault" in step) return `fault: ${flow(step.fault)}`;
  return `expect${step.ifExit === undefined ? "" : `, if the exit code is ${step.ifExit}`}: ${flow(step.expect)}`;
}

function flow(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  const pairs = Object.entries(value)
    .map(([key, inner]) => [key, flow(inner)])
    .filter(([, text]) => text !== "[]" && text !== "{}");
  return `{${pairs.map((pair) => pair.join(": ")).join(", ")}}`;
}
