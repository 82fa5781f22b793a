import type { Field, Layout } from "./layout.js";

export type RecordReader<Context> = (record: string, context: Context) => object;

/**
 * Makes a function that builds a record's values as one object literal, with a list of literals for each group. That
 * is several times faster than setting keys one by one. Only quoted names and numbers go into its source.
 */
export function compileReader<Context>(
  { fields }: Layout,
  readers: { text(text: string): string; other(text: string, field: Field, context: Context): unknown },
): RecordReader<Context> {
  const properties = new Map<string, string | string[][]>();
  for (const [i, { name, type, position, length, group }] of fields.entries()) {
    if (type === "filler") continue;
    const slice = `record.slice(${position - 1}, ${position - 1 + length})`;
    const value = type === "text" ? `text(${slice})` : `other(${slice}, fields[${i}], context)`;
    if (!group) {
      properties.set(name, value);
      continue;
    }
    const occurrences = (properties.get(group.name) ?? []) as string[][];
    occurrences[group.index] = [...(occurrences[group.index] ?? []), `${JSON.stringify(group.member)}: ${value}`];
    properties.set(group.name, occurrences);
  }
  const source = [...properties].map(([name, value]) => {
    const expression = typeof value === "string" ? value : `[${value.map((members) => `{${members}}`)}]`;
    return `${JSON.stringify(name)}: ${expression}`;
  });
  return new Function("fields", "text", "other", `return (record, context) => ({${source}});`)(
    fields,
    readers.text,
    readers.other,
  );
}
