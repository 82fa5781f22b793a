import type { Encoding } from "./code-page.js";
import { compileReader, type RecordReader } from "./compile-reader.js";
import { decodeField, Unreadable } from "./decode-field.js";
import { encodeField } from "./encode-field.js";
import { type Field, type FieldValue, fieldText, type Layout, type RawValue, trimBlanks } from "./layout.js";

import { countReason, miscounts, shapeOf } from "./shape.js";
import { shapeFor } from "./shape-for.js";
import { type RecordValues, setValue, valueAt } from "./values.js";

export { checkFieldNames, type RecordValues, setValue, valueAt } from "./values.js";

/** What `encodeRecord` takes for a record type: any field may be left out, or be given raw. */
export type RecordInput<Values> = {
  [Name in keyof Values]?: Values[Name] extends readonly (infer Member)[]
    ? RecordInput<Member>[]
    : Values[Name] | RawValue | (null extends Values[Name] ? bigint : never);
};

export interface FieldProblem {
  field: Field;
  text: string;
  unreadable: Unreadable;
}

export interface DecodedRecord<Values = RecordValues> {
  /** Without fillers, and without the fields that are in `problems`. */
  values: Partial<Values>;
  problems: FieldProblem[];
}

interface Reading {
  encoding: Encoding;
  problems: FieldProblem[];
}

// A reader follows from its layout alone, so hosts can share it.
const READERS = new WeakMap<Layout, RecordReader<Reading>>();

/** Reads every field that can be read, rather than stopping at the first that cannot. */
export function decodeRecord<Values = RecordValues>(
  record: string,
  layout: Layout,
  encoding: Encoding = "ascii",
): DecodedRecord<Values> {
  const padded = record.padEnd(layout.length);
  const shape = shapeOf(padded, layout, encoding);
  let read = READERS.get(shape);
  if (!read) {
    read = compileReader(shape, { text: trimBlanks, other: readField });
    READERS.set(shape, read);
  }
  const problems: FieldProblem[] = [];
  const values = read(padded, { encoding, problems });
  for (const count of shape === layout ? [] : miscounts(padded, layout, shape, encoding)) {
    const field = count.counter;
    if (problems.some((problem) => problem.field.name === field.name)) continue;
    problems.push({ field, text: fieldText(padded, field), unreadable: new Unreadable("invalid", countReason(count)) });
    setValue(values, field, undefined);
  }
  return { values: values as Partial<Values>, problems };
}

function readField(text: string, field: Field, { encoding, problems }: Reading): FieldValue | undefined {
  const value = decodeField(text, field, encoding);
  if (!(value instanceof Unreadable)) return value;
  problems.push({ field, text, unreadable: value });
  return undefined;
}

/** The record as text of one character per byte. Fields that are left out get their default or their fill. */
export function encodeRecord<Values = RecordValues>(
  values: RecordInput<Values>,
  layout: Layout,
  encoding: Encoding = "ascii",
): string {
  const { shape, valueFor } = shapeFor((field) => valueAt(values, field), layout, encoding);
  let record = "";
  for (const field of shape.fields) record += encodeField(valueFor(field), field, encoding);
  return record;
}
