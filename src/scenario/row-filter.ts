import * as z from "zod";
import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { quote } from "../config/schema-parts.js";
import { COLLECTIONS, type CollectionName } from "../store/collections/index.js";
import { valuesAt } from "./row-paths.js";
import type { ResolveDate } from "./seed-state.js";

/** Keys, dotted to reach into mappings and lists, and the values that a row must have. */
export type RowFilter = Readonly<Record<string, string | number | boolean | undefined>>;

/** A test for rows. Each value is read as the row's own would be, and one that no row could have is an error. */
export function rowTest(name: CollectionName, where: RowFilter, resolve: ResolveDate): (row: object) => boolean {
  const tests = Object.entries(where).flatMap(([key, written]) => {
    if (written === undefined) return [];
    const { data, error } = schemaAt(name, key).safeParse(written);
    if (error) throw new InputError(`${name} cannot be filtered by ${key}: ${error.issues[0]?.message}.`);
    const value = String(data);
    // A flag that a row leaves out is false.
    if (data === false) return (row: object) => !valuesAt(row, key).includes(true);
    const sought = plain(COLLECTIONS[name].dates?.includes(key) ? resolve(value) : value);
    return (row: object) => valuesAt(row, key).some((found) => plain(String(found)) === sought);
  });
  return (row) => tests.every((holdsFor) => holdsFor(row));
}

/** So that 22.5 finds 22.50. */
function plain(value: string): string {
  return /^\d+\.\d+$/.test(value) ? value.replace(/\.?0*$/, "") : value;
}

function schemaAt(name: CollectionName, dotted: string): z.ZodType {
  let schema = unwrapped(COLLECTIONS[name].schema);
  let owner: string = name;
  for (const key of dotted.split(".")) {
    if (schema instanceof z.ZodRecord) return z.unknown();
    const shape: Record<string, z.ZodType> = schema instanceof z.ZodObject ? schema.shape : {};
    const inner = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!inner) throw new InputError(`${owner} has no key ${quote(key)}${didYouMean(key, Object.keys(shape))}`);
    schema = unwrapped(inner);
    owner += `.${key}`;
  }
  if (!(schema instanceof z.ZodObject)) return schema;
  throw new InputError(
    `${owner} is a mapping. Filter by one of its keys, such as ${dotted}.${Object.keys(schema.shape)[0]}.`,
  );
}

/** What a value holds, behind its being optional, a list or a mapping that is completed. */
function unwrapped(schema: z.ZodType): z.ZodType {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodArray) {
    return unwrapped(schema.unwrap() as z.ZodType);
  }
  return schema instanceof z.ZodPipe && schema.in instanceof z.ZodObject ? schema.in : schema;
}
