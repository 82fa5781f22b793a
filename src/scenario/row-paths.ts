import type { Path } from "../config/input-error.js";

/** Copies a row with `change` applied to each text at a dotted path. Lists on the way are gone through item by item. */
export function mapPath<Value>(value: Value, dotted: string, change: (text: string, path: Path) => string): Value {
  const visit = (node: unknown, keys: string[], path: Path): unknown => {
    if (Array.isArray(node)) return node.map((item, i) => visit(item, keys, [...path, i]));
    const [key, ...rest] = keys;
    if (key === undefined) return typeof node === "string" ? change(node, path) : node;
    if (typeof node !== "object" || node === null || !(key in node)) return node;
    return { ...node, [key]: visit((node as Record<string, unknown>)[key], rest, [...path, key]) };
  };
  return visit(value, dotted.split("."), []) as Value;
}

/** Every value at a dotted path, through any lists on the way. */
export function valuesAt(row: unknown, dotted: string): unknown[] {
  const step = (nodes: unknown[], key: string): unknown[] =>
    nodes.flatMap((node) => (typeof node === "object" && node !== null ? (node as Record<string, unknown>)[key] : []));
  return dotted.split(".").reduce(step, [row]);
}
