import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import type { Encoding } from "./code-page.js";
import { compileReader, type RecordReader } from "./compile-reader.js";
import { decodeField, Unreadable } from "./decode-field.js";
import { encodeField, type FieldInput } from "./encode-field.js";
import { type Field, type FieldValue, type Layout, type RawValue, trimBlanks } from "./layout.js";

export type RecordValues = { [name: string]: FieldValue | undefined | RecordValues[] };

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
  let read = READERS.get(layout);
  if (!read) {
    read = compileReader(layout, { text: trimBlanks, other: readField });
    READERS.set(layout, read);
  }
  const problems: FieldProblem[] = [];
  return { values: read(record.padEnd(layout.length), { encoding, problems }) as Partial<Values>, problems };
}

function readField(text: string, field: Field, { encoding, problems }: Reading): FieldValue | undefined {
  const value = decodeField(text, field, encoding);
  if (!(value instanceof Unreadable)) return value;
  problems.push({ field, text, unreadable: value });
  return undefined;
}

export function setValue(values: RecordValues, field: Field, value: FieldValue | undefined): void {
  if (!field.group) {
    values[field.name] = value;
    return;
  }
  const { name, index, member } = field.group;
  values[name] ??= [];
  const occurrences = values[name] as RecordValues[];
  occurrences[index] ??= {};
  occurrences[index][member] = value;
}

export function valueAt(values: object, { name, group }: Field): FieldInput {
  const byName = values as Record<string, unknown>;
  if (!group) return byName[name] as FieldInput;
  return (byName[group.name] as Record<string, FieldInput>[] | undefined)?.[group.index]?.[group.member];
}

/** The record as text of one character per byte. Fields that are left out get their default or their fill. */
export function encodeRecord<Values = RecordValues>(
  values: RecordInput<Values>,
  layout: Layout,
  encoding: Encoding = "ascii",
): string {
  let record = "";
  for (const field of layout.fields) record += encodeField(valueAt(values, field), field, encoding);
  return record;
}

/** For values from users: `encodeRecord` passes over what the layout has no field for, which would lose it. */
export function checkFieldNames(values: object, layout: Layout): void {
  const names = new Set(layout.fields.map((field) => field.name));
  for (const [name, value] of Object.entries(values)) {
    const group = layout.groups.find((candidate) => candidate.name === name);
    if (group && (!Array.isArray(value) || value.length > group.occurs)) {
      throw new InputError(`${name} must be a list of up to ${group.occurs} items`);
    }
    const paths = group
      ? (value as object[]).flatMap((item, i) => Object.keys(item ?? {}).map((member) => `${name}[${i}].${member}`))
      : [name];
    const unknown = paths.find((path) => !names.has(path) || (!group && path.includes("[")));
    if (unknown !== undefined)
      throw new InputError(`${layout.name} has no field ${unknown}${didYouMean(unknown, names)}`);
  }
}
