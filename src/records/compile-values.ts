import type { FieldInput } from "./encode-field.js";
import type { FieldValue, Layout } from "./layout.js";
import { setEmptyLists, setValue } from "./values.js";

export type ValuesGetter = (values: object, defaults?: object) => FieldInput[];
export type ValuesMaker = (inOrder: readonly (FieldValue | undefined)[]) => object;

/**
 * Makes a function that builds a record's values as one object literal, with a list of literals for each group. That
 * is several times faster than setting keys one by one. Only quoted names and numbers go into its source.
 */
export function compileMaker({ fields, groups }: Layout): ValuesMaker {
  const sources = {};
  for (const [i, field] of fields.entries()) if (field.type !== "filler") setValue(sources, field, `inOrder[${i}]`);
  setEmptyLists(sources, groups);
  return new Function("inOrder", `return ${literal(sources)};`) as ValuesMaker;
}

/** The other way: makes a function that gives the value of each field, in order. A missing one comes from `defaults`. */
export function compileGetter({ fields }: Layout): ValuesGetter {
  const sources = fields.map(({ name, path = [name] }) => {
    const own = `values${path.map((key) => `?.[${JSON.stringify(key)}]`).join("")}`;
    return `(value = ${own}) === undefined ? defaults?.[${JSON.stringify(name)}] : value`;
  });
  return new Function("values", "defaults", `let value; return [${sources}];`) as ValuesGetter;
}

function literal(source: object | string): string {
  if (typeof source === "string") return source;
  if (Array.isArray(source)) return `[${source.map(literal)}]`;
  return `{${Object.entries(source).map(([name, value]) => `${JSON.stringify(name)}: ${literal(value)}`)}}`;
}
