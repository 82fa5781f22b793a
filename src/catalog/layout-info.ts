import { onlyWhen } from "../records/describe.js";
import type { Field } from "../records/layout.js";
import { valuesOf } from "../records/shape.js";
import type { CatalogField, CatalogLayout } from "./definitions.js";

export interface FieldInfo extends Omit<Field, "group" | "path" | "conditions"> {
  /** For a field that shares its bytes with others, when a record has it. */
  onlyWhen?: string;
}

/** A layout as programs and the console are told it. */
export interface LayoutInfo {
  name: string;
  about?: string;
  fields: FieldInfo[];
}

/** A field's `about`, with the edits that its type and codes do not suggest. */
export function aboutWithEdits({ about, knownIn, editsWhen }: CatalogField): string | undefined {
  const conditions = editsWhen?.map((selector) => {
    const values = valuesOf(selector).map((value) => value || "blank");
    return `${selector.field.name} is ${values.join(" or ")}`;
  });
  const sentences = [
    about,
    knownIn && `Must be among the host's ${knownIn}`,
    conditions && `Edited only when ${conditions.join(" and ")}`,
  ];
  return sentences.filter(Boolean).join(". ") || undefined;
}

export function describeLayout(layout: CatalogLayout): LayoutInfo {
  const fields = layout.fields.map((field) => {
    const { group: _group, path: _path, conditions: _conditions, edits: _edits, ...rest } = field;
    const { knownIn: _knownIn, editsWhen: _editsWhen, ...shown } = rest;
    return { ...shown, about: aboutWithEdits(field), onlyWhen: onlyWhen(field, layout) };
  });
  return { name: layout.name, about: layout.about, fields };
}
