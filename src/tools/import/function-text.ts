import type { FieldSpec } from "../../catalog/function-file-schema.js";

export interface ImportedLayout {
  name: string;
  length: number;
  header?: boolean;
  recordType?: string;
  when?: Record<string, string[]>;
  fields: FieldSpec[];
}

const PLAIN = /^(?!(?:null|true|false|yes|no|on|off)$)[a-z][a-z\d-]*$/i;

/** The YAML of a function file, laid out as ours are: a line for each field. `comments` stand above the keys that they name. */
export function functionText(own: object, comments: Record<string, string>, layouts: ImportedLayout[]): string {
  const lines = [
    "format: 1",
    "",
    "functions:",
    ...block(own, 1, comments),
    "",
    "layouts:",
    ...layouts.flatMap((layout) => nested(layout, 1)),
  ];
  return `${lines.join("\n")}\n`;
}

function nested({ fields, ...keys }: ImportedLayout | FieldSpec, depth: number): string[] {
  const indent = "  ".repeat(depth);
  const advice =
    "redefines" in keys && keys.redefines
      ? [`${indent}# To read this form, add the values that select it, such as \`when: { recordKind: [A, B] }\`.`]
      : [];
  if (!fields) return [...advice, `${indent}- ${flow(keys)}`];
  return [
    ...advice,
    ...block(keys, depth),
    `${indent}  fields:`,
    ...fields.flatMap((field) => nested(field, depth + 2)),
  ];
}

function block(keys: object, depth: number, comments: Record<string, string> = {}): string[] {
  const indent = "  ".repeat(depth);
  return given(keys).flatMap(([key, value], i) => [
    ...(comments[key] ? [`${indent}  # ${comments[key]}`] : []),
    `${indent}${i === 0 ? "-" : " "} ${key}: ${flow(value)}`,
  ]);
}

function given(keys: object): [string, unknown][] {
  return Object.entries(keys).filter(([, value]) => value !== undefined);
}

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value === "string") return PLAIN.test(value) ? value : JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return `{ ${given(value)
    .map(([key, inner]) => `${flow(key)}: ${flow(inner)}`)
    .join(", ")} }`;
}
