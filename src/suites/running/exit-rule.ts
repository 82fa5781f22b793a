import type { Mismatch } from "../../checks/search.js";
import type { ExitRule, StepOf } from "../suite-schema.js";

/** The shell's own exit codes. They must not pass for a program's noticing that something went wrong. */
const NEVER_RAN: Record<number, string> = { 126: "could not run the command", 127: "did not find the command" };

export function isExitAllowed(code: number | undefined, rule: ExitRule): boolean {
  return rule === "any" || (rule === "nonzero" ? code !== 0 : code === rule);
}

/** `code` is undefined if the program had to be ended. */
export function exitMismatch({ exit, timeout }: StepOf<"run">, code: number | undefined): Mismatch[] {
  const failure = (key: string, message: string): Mismatch[] => [{ path: [key], message, findings: [] }];
  if (code === undefined) return failure("timeout", `The program was still running after ${timeout} s, and was ended.`);
  if (NEVER_RAN[code] && exit !== code) return failure("run", `The shell ${NEVER_RAN[code]} (exit code ${code}).`);
  if (isExitAllowed(code, exit)) return [];
  const wanted = exit === "nonzero" ? "an exit code other than 0" : `exit code ${exit}`;
  return failure("exit", `Expected ${wanted}, and the program exited with ${code}.`);
}
