import { onlyWhen } from "../records/describe.js";
import type { Field } from "../records/layout.js";
import type { CatalogLayout } from "./definitions.js";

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

export function describeLayout(layout: CatalogLayout): LayoutInfo {
  const fields = layout.fields.map((field) => {
    const { group: _group, path: _path, conditions: _conditions, edits: _edits, ...shown } = field;
    return { ...shown, onlyWhen: onlyWhen(field, layout) };
  });
  return { name: layout.name, about: layout.about, fields };
}
