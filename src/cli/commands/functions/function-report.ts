import type { Catalog } from "../../../catalog/catalog.js";
import type { FunctionDefinition } from "../../../catalog/definitions.js";
import { aboutWithEdits, describeLayout } from "../../../catalog/layout-info.js";
import { listedFields, onlyWhen, repeatsOf, traitsOf } from "../../../records/describe.js";
import type { Layout } from "../../../records/layout.js";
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
      layouts: layouts.map((layout) => ({ ...describeLayout(layout), length: layout.length })),
      errors: definition && catalog.errorsOf(definition).map((error) => ({ ...error, name: undefined })),
    },
    text: [lines.join(""), ...layouts.map(layoutText)].join("\n"),
  };
}

function layoutText(layout: Layout): string {
  const { name, about, length, ownLength = length } = layout;
  const rows = listedFields(layout).flatMap((field) => {
    const when = onlyWhen(field, layout);
    const notes = [aboutWithEdits(field), field.default && `(default ${field.default})`, when && `(only when ${when})`];
    return [
      [
        columnRange(field),
        field.name,
        [field.format ?? field.type, ...traitsOf(field)].join(", "),
        notes.filter(Boolean).join(" "),
      ],
      ...Object.entries(field.codes ?? {}).map(([code, meaning]) => ["", "", "", `  ${code || "blank"}: ${meaning}`]),
    ];
  });
  const repeats = repeatsOf(layout).map(
    (group) => `  ${group.name} occurs ${group.times}, every ${group.length} bytes.\n`,
  );
  return `Layout ${name}, ${ownLength} bytes${about ? `: ${printable(about)}` : ""}\n${textTable([["Columns", "Field", "Type", "About"], ...rows], "  ")}${repeats.join("")}`;
}
