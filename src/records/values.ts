import { InputError } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import type { FieldInput } from "./encode-field.js";
import type { Field, FieldValue, Group, Layout } from "./layout.js";

/* A record's values are an object by field name, with a list of such objects for each group that repeats. */

export type RecordValues = { [name: string]: FieldValue | undefined | RecordValues[] };

type Path = readonly (string | number)[];
type Holder = Record<string | number, unknown>;

function follow(values: object, path: Path): unknown {
  let value: unknown = values;
  for (const key of path) value = (value as Holder | undefined)?.[key];
  return value;
}

export function valueAt(values: object, { name, path }: Field): FieldInput {
  return (path ? follow(values, path) : (values as Holder)[name]) as FieldInput;
}

export function setValue(values: object, { name, path = [name] }: Field, value: FieldInput): void {
  let holder = values as Holder;
  for (const [i, key] of path.slice(0, -1).entries()) {
    holder[key] ??= typeof path[i + 1] === "number" ? [] : {};
    holder = holder[key] as Holder;
  }
  holder[path.at(-1) as string] = value;
}

/** A counted list with no items has no field to bring it into being. */
export function setEmptyLists(values: object, groups: readonly Group[]): void {
  for (const { path } of groups.filter(({ dependingOn }) => dependingOn)) {
    const holder = follow(values, path.slice(0, -1)) as Holder | undefined;
    if (holder) holder[path.at(-1) as string] ??= [];
  }
}

/** For values from users: `encodeRecord` passes over what the layout has no field for, which would lose it. */
export function checkFieldNames(values: object, layout: Layout): void {
  const names = new Set(layout.fields.map((field) => field.name));
  const check = (holder: object, prefix: string): void => {
    for (const [key, value] of Object.entries(holder)) {
      const name = prefix + key;
      const group = layout.groups.find((candidate) => candidate.name === name);
      if (key.includes("[") || !(group || names.has(name) || isUnusedRoom(name, layout))) {
        throw new InputError(`${layout.name} has no field ${name}${didYouMean(name, names)}`);
      }
      if (!group) continue;
      if (
        !Array.isArray(value) ||
        value.length > group.occurs ||
        value.some((item) => typeof (item ?? {}) !== "object")
      ) {
        throw new InputError(`${name} must be a list of up to ${group.occurs} items`);
      }
      for (const [i, item] of value.entries()) check(item ?? {}, `${name}[${i}].`);
    }
  };
  check(values, "");
}

/** The filler that stands for the unused part of a counted list is named after the place where that starts. */
function isUnusedRoom(name: string, { counts, fields }: Layout): boolean {
  return counts !== undefined && fields.some(({ position, path }) => path && name === `filler${position}`);
}
