import type { FieldInput } from "./encode-field.js";
import type { FieldValue, Layout } from "./layout.js";
import { setEmptyLists, setValue } from "./values.js";

export type ChangeFinder = (
  values: object,
  defaults: object | undefined,
  before: readonly unknown[],
  onChange: (index: number, value: FieldInput) => void,
) => void;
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

/** Makes a function that finds the fields whose value is not the one in `before`. A missing one comes from `defaults`. */
export function compileChangeFinder({ fields }: Layout): ChangeFinder {
  const sources = fields.map(({ name, path = [name] }, i) => {
    const own = `values${path.map((key) => `?.[${JSON.stringify(key)}]`).join("")}`;
    return `if ((value = ${own}) === undefined) value = defaults?.[${JSON.stringify(name)}];
      if (value !== before[${i}]) onChange(${i}, value);`;
  });
  return new Function("values", "defaults", "before", "onChange", `let value; ${sources.join("")}`) as ChangeFinder;
}

function literal(source: object | string): string {
  if (typeof source === "string") return source;
  if (Array.isArray(source)) return `[${source.map(literal)}]`;
  return `{${Object.entries(source).map(([name, value]) => `${JSON.stringify(name)}: ${literal(value)}`)}}`;
}
