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

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const at = (...keys: PropertyKey[]): string => keys.map(String).join(".").slice(0, LONGEST_PATH);
  if (issue.code !== "unrecognized_keys") return [{ path: at(...issue.path), message: issue.message }];
  const messages = issue.message.split("\n");
  return issue.keys.map((key, i) => ({ path: at(...issue.path, key), message: messages[i] ?? "unknown key" }));
}
