// Writes the TypeScript types of every layout and error name in functions/, so that a misspelt one does not compile.
import { writeFileSync } from "node:fs";
import type { CatalogField, CatalogLayout } from "../src/catalog/definitions.js";
import { loadCatalog } from "../src/catalog/load-catalog.js";
import { packagePath } from "../src/config/package-files.js";
import { hasByteFill, NUMERIC_TYPES } from "../src/records/layout.js";
import { fitsNumber } from "../src/records/numbers.js";

function typeName(file: string, layout: string): string {
  return `${file}-${layout}`.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
}

function valueType(field: CatalogField): string {
  if (field.type === "text" && !hasByteFill(field)) return "string";
  return NUMERIC_TYPES.includes(field.type) && fitsNumber(field) ? "number | null" : "string | null";
}

/** The properties of the fields and lists that are `depth` keys deep. One occurrence of a list stands for all. */
function properties(fields: CatalogField[], depth: number): string {
  const indent = " ".repeat(depth + 2);
  const keyOf = ({ name, path }: CatalogField): string => String(path?.[depth] ?? name);
  return [...new Set(fields.map(keyOf))]
    .map((key) => {
      const members = fields.filter((field) => keyOf(field) === key && !field.path?.[depth + 1]);
      const field = members[0] as CatalogField;
      const name = field.conditions?.some((condition) => "choice" in condition) ? `${key}?` : key;
      if (field.path?.[depth + 1] === 0) return `${indent}${name}: {\n${properties(members, depth + 2)}${indent}}[];\n`;
      const comment = field.about ? `${indent}/** ${field.about.replaceAll("*/", "* /")} */\n` : "";
      return `${comment}${indent}${name}: ${valueType(field)};\n`;
    })
    .join("");
}

function recordType(name: string, layout: CatalogLayout): string {
  const fields = layout.fields.filter((field) => field.type !== "filler");
  return `export type ${name} = {\n${properties(fields, 0)}};\n`;
}

const { files, functions } = loadCatalog();
const layouts = files.flatMap((file) =>
  file.layouts.map((layout) => ({
    key: `${file.name}.${layout.name}`,
    name: typeName(file.name, layout.name),
    layout,
  })),
);
const errorNames = files.flatMap((file) => {
  const names = file.errors.flatMap((error) => (error.name ? `\n    | "${error.name}"` : []));
  return names.length > 0 ? `  "${file.name}":${names.join("")};\n` : [];
});

function recordsByFunction(direction: string): string {
  const own = functions.filter((definition) => definition.direction === direction);
  return own
    .map(
      ({ name, file, layouts }) =>
        `  ${name}: ${layouts.map((layout) => typeName(file.name, layout.name)).join(" | ")};\n`,
    )
    .join("");
}

writeFileSync(
  packagePath("src", "catalog", "record-types.generated.ts"),
  [
    "// Generated from functions/ by `npm run generate`.\n",
    ...layouts.map(({ name, layout }) => recordType(name, layout)),
    `export interface RecordTypes {\n${layouts.map(({ key, name }) => `  "${key}": ${name};\n`).join("")}}\n`,
    `export interface InputRecords {\n${recordsByFunction("input")}}\n`,
    `export interface OutputRecords {\n${recordsByFunction("output")}}\n`,
    `export interface ErrorNames {\n${errorNames.join("")}}\n`,
  ].join("\n"),
);
