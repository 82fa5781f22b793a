import { systemCause } from "./system-cause.js";

/** What kind of mistake it was; each door turns this into its own status. */
export type InputErrorKind = "invalid" | "not-found" | "forbidden" | "conflict" | "too-large" | "unavailable";

/** The keys and list indexes that lead to a value in a document. */
export type Path = readonly PropertyKey[];

export interface Problem {
  file?: string;
  line?: number;
  path?: string;
  message: string;
}

/** A mistake that the user can mend. It is shown as its message alone, never with a stack trace. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    message: string,
    readonly kind: InputErrorKind = "invalid",
    /** Facts that a program can act on, such as `problems` or `opensAt`. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** Reading a document stops at this many. */
export const MOST_MISTAKES = 1000;
const MOST_PROBLEMS_SHOWN = 200;

export function problemsError(subject: string, problems: Problem[]): InputError {
  const inOrder = problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const shown = inOrder.slice(0, MOST_PROBLEMS_SHOWN);
  const lines = shown.map(({ file, line, path, message }) => {
    const place = [file, line].filter((part) => part !== undefined).join(":");
    return `  ${[place, path, message].filter(Boolean).join(": ")}`;
  });
  if (inOrder.length > shown.length) lines.push(`  and ${inOrder.length - shown.length} more`);
  const count = problems.length === 1 ? "a mistake" : `${problems.length} mistakes`;
  return new InputError(`${subject} has ${count}:\n${lines.join("\n")}`, "invalid", { problems: shown });
}

/** A failed system call is told in plain words, without its path. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? (systemCause(error) ?? error.message) : String(error);
}
