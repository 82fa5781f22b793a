import type { FormField } from "../../host/views/event-forms.js";
import { ApiError } from "../api.js";
import { words } from "../format.js";
import type { DataRow } from "../parts/data-table.js";
import { plainDate, plainNumber } from "../typed-values.js";

/** What is typed, by field. Only a list has more than one text. */
export type Typed = Record<string, string[]>;

export function typedFrom(fields: FormField[], row: DataRow): Typed {
  return Object.fromEntries(
    fields.map(({ name, default: usual = "" }) => [name, [row[name] ?? usual].flat().map(String)]),
  );
}

/** The row to post. A field that is empty is left out. */
export function rowFrom(fields: FormField[], typed: Typed): DataRow {
  const row: DataRow = {};
  for (const { name, kind, count } of fields) {
    const texts = (typed[name] ?? []).map((text) => plain(text.trim(), kind)).filter(Boolean);
    if (texts.length > 0) row[name] = count ? texts : texts[0];
  }
  return row;
}

function plain(text: string, kind: FormField["kind"]): string {
  if (kind === "date") return plainDate(text).toUpperCase();
  return kind === "number" ? plainNumber(text) : text;
}

export interface Mistakes {
  byField: Record<string, string>;
  /** What belongs to none of the form's fields. */
  other?: Error;
}

/** A message that begins with a small letter goes on from its key, as in "is required". */
const sentenceOf = ({ name }: FormField, message: string): string =>
  /^[a-z]/.test(message) ? `${words(name)} ${message}` : message;

/** Sorts the host's answer to a row by the field that each mistake names. */
export function mistakesIn(error: Error | undefined, fields: FormField[]): Mistakes {
  if (!error) return { byField: {} };
  // A conflict is a single sentence that begins with its place.
  const [, path, message = ""] = /^(\w+\[0\]\.\S+): (.*)\.$/.exec(error.message) ?? [];
  const listed = error instanceof ApiError ? error.problems : [];
  const problems = path ? [{ path, message }] : listed;
  const byField: Record<string, string> = {};
  let allPlaced = problems.length > 0;
  for (const problem of problems) {
    const field = fields.find(
      ({ name }) =>
        problem.path
          ?.replace(/\[\d+\]$/, "")
          .split(".")
          .at(-1) === name,
    );
    if (field) byField[field.name] ??= sentenceOf(field, problem.message);
    else allPlaced = false;
  }
  return { byField, other: allPlaced ? undefined : error };
}
