import type { CatalogField, CatalogLayout } from "./definitions.js";
import { FieldTree, type Report } from "./field-tree.js";
import type { LayoutSpec } from "./function-file-schema.js";

export type { Report };

/** Checks that the fields cover the record exactly, and writes out its header and its repeating groups. */
export function buildLayout(spec: LayoutSpec, header: readonly CatalogField[], report: Report): CatalogLayout {
  const tree = new FieldTree(spec, spec.header ? header : [], report);
  const { fields, groups, choices, counts, when } = tree;
  const recordType = spec.header ? (spec.recordType ?? when.find(isRecordType)?.field.default) : undefined;
  for (const key of ["suffix", "version"] as const) {
    if (spec[key] !== undefined && !spec.header) report([key], "is only for a layout with `header: true`");
  }
  const layout: CatalogLayout = {
    name: spec.name,
    about: spec.about,
    length: spec.length,
    fields,
    groups,
    when,
    choices: choices.length > 0 ? choices : undefined,
    counts: counts.length > 0 ? counts : undefined,
    recordType,
    outline: spec.fields,
  };
  return withDefaults(layout, { recordType, suffix: spec.suffix, version: spec.version });
}

function isRecordType({ field }: CatalogLayout["when"][number]): boolean {
  return field.name === "recordType";
}

/** Gives a header's fields the contents that this function's records have. */
export function withDefaults(layout: CatalogLayout, defaults: Record<string, string | undefined>): CatalogLayout {
  const fields = layout.fields.map((field) =>
    defaults[field.name] === undefined ? field : { ...field, default: defaults[field.name] },
  );
  return { ...layout, fields };
}
