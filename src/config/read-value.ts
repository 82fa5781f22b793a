import type * as z from "zod";
import { type Problem, problemsError } from "./input-error.js";
import { issueText } from "./issue-text.js";

const LONGEST_PATH = 80;

/** A query, a request's body or a call's argument, as the schema reads it. Throws all its mistakes, in plain words. */
export function readValue<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value, { error: issueText });
  if (result.success) return result.data;
  throw problemsError(subject, result.error.issues.flatMap(problemsOf));
}

/** As `readValue`, but unknown keys are left out and told to `warn`. */
export function readKnownKeys(
  schema: z.ZodType,
  value: unknown,
  subject: string,
  warn: (text: string) => void,
): unknown {
  const { success, data, error } = schema.safeParse(value, { error: issueText });
  if (success) return data;
  let known = value;
  for (const issue of error.issues) {
    if (issue.code !== "unrecognized_keys") continue;
    for (const { path, message } of problemsOf(issue)) warn(`${subject} has a key with no effect. ${path}: ${message}`);
    known = without(known, issue.path, issue.keys);
  }
  return readValue(schema, known, subject);
}

function without(value: unknown, [first, ...rest]: PropertyKey[], keys: string[]): object {
  const entries = Object.entries(value as object);
  if (first === undefined) return Object.fromEntries(entries.filter(([key]) => !keys.includes(key)));
  return Object.fromEntries(entries.map(([key, inner]) => [key, key === first ? without(inner, rest, keys) : inner]));
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const at = (...keys: PropertyKey[]): string => keys.map(String).join(".").slice(0, LONGEST_PATH);
  if (issue.code !== "unrecognized_keys") return [{ path: at(...issue.path), message: issue.message }];
  const messages = issue.message.split("\n");
  return issue.keys.map((key, i) => ({ path: at(...issue.path, key), message: messages[i] ?? "unknown key" }));
}
