import type { Catalog } from "../../../catalog/catalog.js";
import type { FunctionDefinition } from "../../../catalog/definitions.js";
import type { Field, Layout } from "../../../records/layout.js";
import { findLayouts, sharedLayouts } from "../../../tools/find-layouts.js";
import { printable } from "../../reports/printable.js";
import { columnRange, textTable } from "../../reports/text-table.js";

interface Report {
  data: unknown;
  text: string;
}

function factsOf({ name, direction, title, about, mdhName, recordLength }: FunctionDefinition): object {
  return { name, direction, title, about, mdhName, recordLength };
}

export function listFunctions(catalog: Catalog): Report {
  const rows = catalog.functions.map(({ name, direction, recordLength, mdhName, title }) => [
    name,
    direction,
    String(recordLength),
    mdhName ?? "",
    title,
  ]);
  const shared = sharedLayouts(catalog).map(({ owner, layouts }) => [
    owner,
    layouts.map(({ name }) => name).join(", "),
  ]);
  return {
    data: catalog.functions.map(factsOf),
    text: `${textTable([["Function", "Direction", "Length", "MDH", "Title"], ...rows])}\nShared layouts:\n${textTable(shared, "  ")}`,
  };
}

export function showFunction(catalog: Catalog, name: string, layoutName?: string): Report {
  const { owner, layouts } = findLayouts(catalog, name, layoutName);
  const definition = catalog.find(owner);
  const heading = definition
    ? [`${owner}: ${definition.title} (${definition.direction})`, definition.about ?? ""]
    : [owner];
  const lines = heading.filter(Boolean).map((line) => `${printable(line)}\n`);
  return {
    data: {
      ...(definition ? factsOf(definition) : { name: owner }),
      layouts: layouts.map(({ name, about, length, fields }) => ({
        name,
        about,
        length,
        fields: fields.map((field) => ({ ...field, group: undefined, edits: undefined })),
      })),
      errors: definition && catalog.errorsOf(definition).map((error) => ({ ...error, name: undefined })),
    },
    text: [lines.join(""), ...layouts.map(layoutText)].join("\n"),
  };
}

function layoutText({ name, length, about, fields, groups }: Layout): string {
  const rows = fields
    .filter(({ group }) => !group?.index)
    .flatMap((field) => [
      [
        columnRange(field),
        field.name,
        typeText(field),
        [field.about, field.default && `(default ${field.default})`].filter(Boolean).join(" "),
      ],
      ...Object.entries(field.codes ?? {}).map(([code, meaning]) => ["", "", "", `  ${code || "blank"}: ${meaning}`]),
    ]);
  const repeats = groups.map((group) => `  ${group.name} occurs ${group.occurs} times, every ${group.length} bytes.\n`);
  return `Layout ${name}, ${length} bytes${about ? `: ${printable(about)}` : ""}\n${textTable([["Columns", "Field", "Type", "About"], ...rows], "  ")}${repeats.join("")}`;
}

function typeText({ type, format, decimals }: Field): string {
  return format ?? (decimals > 0 ? `${type}, ${decimals} decimals` : type);
}
