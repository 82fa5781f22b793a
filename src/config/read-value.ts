import type * as z from "zod";
import { type Problem, problemsError } from "./input-error.js";
import { suggestion } from "./nearest.js";
import { quote } from "./schema-parts.js";

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
};
const LONGEST_PATH = 80;

/** A query, a request's body or a call's argument, as the schema reads it. Throws all its mistakes, in plain words. */
export function readValue<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value, { error: inPlainWords });
  if (result.success) return result.data;
  throw problemsError(subject, result.error.issues.flatMap(problemsOf));
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const at = (...keys: PropertyKey[]): string => keys.map(String).join(".").slice(0, LONGEST_PATH);
  if (issue.code !== "unrecognized_keys") return [{ path: at(...issue.path), message: issue.message }];
  const messages = issue.message.split("\n");
  return issue.keys.map((key, i) => ({ path: at(...issue.path, key), message: messages[i] ?? "unknown key" }));
}

function inPlainWords(issue: z.core.$ZodRawIssue): string {
  if (issue.input == null) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case "too_small":
      return `must be at least ${issue.minimum}`;
    case "too_big":
      return issue.origin === "array" ? `can have at most ${issue.maximum} items` : `must be at most ${issue.maximum}`;
    case "invalid_value": {
      const [written, choices] = [String(issue.input), issue.values.map(String)];
      return `${quote(written)} is not one of ${choices.join(", ")}${suggestion(written, choices)}`;
    }
    default:
      return "is not of a kind that can stand here";
  }
}
