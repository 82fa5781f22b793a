import { fieldNamed, fillerAt } from "../records/layout.js";
import type { CatalogField, CatalogLayout } from "./definitions.js";
import { FieldTree, type Report } from "./field-tree.js";
import type { LayoutSpec } from "./function-file-schema.js";

export type { Report };

const HEADER_MARKS = ["suffix", "version"] as const;

/** Checks that the fields cover the record exactly, and writes out its header and its repeating groups. */
export function buildLayout(spec: LayoutSpec, header: readonly CatalogField[], report: Report): CatalogLayout {
  const tree = new FieldTree(spec, spec.header ? header : [], report);
  const { fields, groups, choices, counts, when } = tree;
  const recordType = spec.header ? (spec.recordType ?? when.find(isRecordType)?.field.default) : undefined;
  for (const key of HEADER_MARKS) {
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
  const marks: Record<string, string | undefined> = { suffix: spec.suffix, version: spec.version };
  for (const field of fields) {
    const mark = marks[field.name];
    if (mark !== undefined) Object.assign(field, { default: mark, codes: { [mark]: `This layout's ${field.name}` } });
  }
  return withDefaults(layout, { recordType });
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

/** A function's layouts as its files have them: padded to one length, and told apart by suffix and version too. */
export function alongside(layouts: CatalogLayout[]): CatalogLayout[] {
  const length = Math.max(...layouts.map((layout) => layout.length));
  const headed = layouts.filter(({ recordType }) => recordType !== undefined);
  const telling = HEADER_MARKS.filter(
    (name) => new Set(headed.map((layout) => fieldNamed(layout, name).default)).size > 1,
  );
  return layouts.map((layout) => {
    const marks = (headed.includes(layout) ? telling : []).map((name) => fieldNamed(layout, name));
    const selectors = marks
      .filter(({ name }) => !layout.when.some(({ field }) => field.name === name))
      .map((field) => ({ field, equals: field.default ?? "", anyOf: [field.default ?? ""] }));
    const marked = { ...layout, when: [...layout.when, ...selectors] };
    if (layout.length === length) return marked;
    const padding = fillerAt(layout.length + 1, length - layout.length);
    return { ...marked, length, ownLength: layout.length, fields: [...layout.fields, padding] };
  });
}
