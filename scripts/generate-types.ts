// Writes the TypeScript types of every layout and error name in functions/, so that a misspelt one does not compile.
import { writeFileSync } from "node:fs";
import type { CatalogField, CatalogLayout } from "../src/catalog/definitions.js";
import { loadCatalog } from "../src/catalog/load-catalog.js";
import { packagePath } from "../src/config/package-files.js";
import { fitsNumber } from "../src/records/numbers.js";

function typeName(file: string, layout: string): string {
  return `${file}-${layout}`.replace(/(?:^|-)(.)/g, (_, initial: string) => initial.toUpperCase());
}

function valueType(field: CatalogField): string {
  if (field.type === "text") return "string";
  const numeric = ["number", "signed", "packed", "binary"].includes(field.type);
  return numeric && fitsNumber(field) ? "number | null" : "string | null";
}

function property(name: string, field: CatalogField, indent: string): string {
  const comment = field.about ? `${indent}/** ${field.about.replaceAll("*/", "* /")} */\n` : "";
  return `${comment}${indent}${name}: ${valueType(field)};\n`;
}

function recordType(name: string, layout: CatalogLayout): string {
  const fields = layout.fields.filter((field) => field.type !== "filler");
  const plain = fields.filter((field) => !field.group).map((field) => property(field.name, field, "  "));
  const groups = layout.groups.map((group) => {
    const members = fields.flatMap((field) =>
      field.group?.name === group.name && field.group.index === 0 ? property(field.group.member, field, "    ") : [],
    );
    return `  ${group.name}: {\n${members.join("")}  }[];\n`;
  });
  return `export type ${name} = {\n${plain.join("")}${groups.join("")}};\n`;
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
