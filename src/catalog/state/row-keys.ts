import * as z from "zod";
import { type Field, NUMERIC_TYPES } from "../../records/layout.js";
import { COLLECTIONS, type CollectionName } from "../../store/collections/index.js";

export type KeyValue = string | number | boolean;

const KINDS = {
  flag: "true or false",
  date: "a date",
  time: "a time",
  id: "an ID",
  cusip: "a CUSIP",
  number: "a number",
  text: "text",
  code: "a code",
} as const;

export type KeyKind = keyof typeof KINDS;

/** A key of a collection's rows that holds a single value. */
export interface RowKey {
  /** A dotted path reaches into a mapping: `mmi.maturity`. */
  path: string;
  kind: KeyKind;
  /** Every value that it can have, where they are listed. */
  choices?: string[];
  schema: z.ZodType<KeyValue>;
}

const SECRETS = ["password", "sftpPassword"];

/** The keys that a function file can name, by path. */
export function keysOf(collection: CollectionName): Map<string, RowKey> {
  const { schema } = COLLECTIONS[collection];
  return new Map(Array.from(keysIn(schema, []), (key) => [key.path, key]));
}

function* keysIn(schema: z.core.$ZodType, path: string[]): Generator<RowKey> {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) yield* keysIn(schema.unwrap(), path);
  else if (schema instanceof z.ZodObject) {
    for (const [name, inner] of Object.entries(schema.shape))
      if (!SECRETS.includes(name)) yield* keysIn(inner, [...path, name]);
  } else if (schema instanceof z.ZodPipe) {
    if (schema.in instanceof z.ZodObject) yield* keysIn(schema.in, path);
    else {
      const scalar = schema as z.ZodType as z.ZodType<KeyValue>;
      const choices = z.globalRegistry.get(schema.in)?.enum as KeyValue[] | undefined;
      yield { path: path.join("."), kind: kindOf(scalar), choices: choices?.map(String), schema: scalar };
    }
  }
}

/** A scalar's schema is a function, so it is known by what it makes of a few values. */
function kindOf(schema: z.ZodType<KeyValue>): KeyKind {
  const read = (written: string): KeyValue | undefined => schema.safeParse(written).data;
  if (read("yes") === true) return "flag";
  if (read("G1") === "G0000001") return "id";
  if (read("9:00") === "09:00") return "time";
  if (read("x") !== undefined) return "text";
  if (read("T-1") !== undefined) return "date";
  if (read("99000A109") !== undefined) return "cusip";
  return typeof read("1") === "number" || read("1.5") !== undefined ? "number" : "code";
}

export function valueOfKey(row: object, { path }: RowKey): KeyValue | undefined {
  let value: unknown = row;
  for (const name of path.split(".")) value = (value as Record<string, unknown> | undefined)?.[name];
  return value as KeyValue | undefined;
}

export function holdsNumbers({ type }: Field): boolean {
  return type === "digits" || NUMERIC_TYPES.includes(type);
}

/** The fewest characters in which text can show any value of a kind. */
const SHORTEST: Partial<Record<KeyKind, number>> = { date: 10, time: 5, cusip: 9, id: 4 };

/** Why the field cannot hold the key's values, if it cannot. */
export function mismatch({ path, kind }: RowKey, field: Field): string | undefined {
  const holds = `${path} holds ${KINDS[kind]}`;
  if (field.type === "text") {
    const shortest = SHORTEST[kind] ?? 1;
    return field.length < shortest ? `${holds}, which needs ${shortest} characters, not ${field.length}` : undefined;
  }
  const suits = holdsNumbers(field) ? ["number", "id", "flag", "code"].includes(kind) : field.type === kind;
  return suits ? undefined : `${holds}, which does not suit a ${field.type} field`;
}
