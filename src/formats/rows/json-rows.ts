import type { RawValue } from "../../records/layout.js";
import type { JsonItem } from "./json-items.js";
import type { Mistakes } from "./mistakes.js";
import { type Cell, type Columns, keyOf, LAYOUT_COLUMN, type Row } from "./row.js";

const DEEPEST_LIST = 16;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Rows from plain objects, or from the details among the records that `decode` writes. */
export function* jsonRows(items: Iterable<JsonItem>, columns: Columns, mistakes: Mistakes): Generator<Row> {
  for (const { line, value, preamble } of items) {
    if (preamble) continue;
    const decoded = isObject(value.fields) && !isRaw(value.fields) ? value.fields : undefined;
    if ((isObject(value.file) && !isRaw(value.file)) || (decoded && (value.role ?? "detail") !== "detail")) continue;
    const cells = new Map<string, Cell>();
    for (const [name, given] of flatten(decoded ? { [LAYOUT_COLUMN]: value.layout, ...decoded } : value)) {
      const key = keyOf(name);
      const column = name.replace(/\p{C}/gu, "").slice(0, 60);
      if (!columns.has(key)) mistakes.add(line, undefined, columns.unknown(name));
      else if (cells.has(key)) mistakes.add(line, column, `repeats ${cells.get(key)?.column}`);
      else if (given === null || isRaw(given)) cells.set(key, { column, value: given });
      else if (typeof given === "string" || typeof given === "number") cells.set(key, { column, value: String(given) });
      else if (given !== undefined) mistakes.add(line, column, 'must be text, a number, null or { "raw": text }');
    }
    if (cells.size > 0) yield { number: line, cells };
  }
}

function isRaw(value: unknown): value is RawValue {
  return isObject(value) && typeof value.raw === "string";
}

/** A group's list becomes a value for each member, named as the layout names it. */
function flatten(values: Record<string, unknown>, depth = 0): [string, unknown][] {
  return Object.entries(values).flatMap(([name, value]): [string, unknown][] =>
    Array.isArray(value) && value.every(isObject) && depth < DEEPEST_LIST
      ? value.flatMap((item, i) =>
          flatten(item, depth + 1).map(([member, given]): [string, unknown] => [`${name}[${i}].${member}`, given]),
        )
      : [[name, value]],
  );
}
