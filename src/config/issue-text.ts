import type * as z from "zod";
import { didYouMean } from "./nearest.js";
import { notOneOf } from "./schema-parts.js";

const TYPES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a mapping of keys to values",
  record: "a mapping of keys to values",
};

const UNITS: Record<string, string> = { string: "character", array: "item" };

/** What is wrong with a value, for schemas that have no words of their own. Unknown keys get a line each. */
export function issueText(issue: z.core.$ZodRawIssue): string {
  if (issue.input == null) return "is required";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${TYPES[issue.expected] ?? `of the type ${issue.expected}`}`;
    case "too_small":
      return bound(issue.inclusive === false ? "more than" : "at least", issue.minimum, issue.origin);
    case "too_big":
      return bound(issue.inclusive === false ? "less than" : "at most", issue.maximum, issue.origin);
    case "invalid_value":
      return notOneOf(String(issue.input), issue.values.map(String));
    case "invalid_format":
      return issue.pattern ? `must match ${issue.pattern}` : `must have the form of ${issue.format}`;
    case "invalid_key":
    case "invalid_element":
      return issue.issues[0]?.message ?? "cannot be used here";
    case "invalid_union":
      return unionText(issue.errors);
    case "unrecognized_keys": {
      const known = Object.keys((issue.inst as z.ZodObject | undefined)?.shape ?? {});
      return issue.keys.map((key) => `unknown key${didYouMean(key, known)}`).join("\n");
    }
    default:
      return "cannot be used here";
  }
}

function bound(relation: string, limit: number | bigint, origin: string): string {
  const unit = UNITS[origin];
  return unit ? `must have ${relation} ${limit} ${unit}${limit === 1 ? "" : "s"}` : `must be ${relation} ${limit}`;
}

/** A form that got as far as a mistake inside the value is the one that was meant. */
function unionText(forms: z.core.$ZodIssue[][]): string {
  const firsts = forms.flatMap((issues) => issues.slice(0, 1));
  const meant = firsts.find(({ path, code }) => path.length > 0 || code === "unrecognized_keys");
  if (!meant) return [...new Set(firsts.map(({ message }) => message))].join(", or ") || "cannot be used here";
  const path = meant.code === "unrecognized_keys" ? [...meant.path, meant.keys[0]] : meant.path;
  return `${path.map(String).join(".")}: ${meant.message.split("\n")[0]}`;
}
