import type { Encoding } from "./code-page.js";
import { decodeField } from "./decode-field.js";
import { encodeField, FieldError, type FieldInput } from "./encode-field.js";
import { type Condition, type Count, type Field, fieldText, isSelected, type Layout } from "./layout.js";

/*
 * With `redefines` or `dependingOn`, records of one layout have different fields. A shape is the layout as one record
 * has it: its fields cover each byte once, and what the record does not use of a list is filler.
 */

const MOST_SHAPES_KEPT = 1024;

// A shape follows from its layout alone, so hosts can share it.
const SHAPES = new WeakMap<Layout, Map<string, Layout>>();

export function hasShapes({ choices, counts }: Layout): boolean {
  return choices !== undefined || counts !== undefined;
}

/** The number of items in a record's list. Undefined if its counter holds no number that the list has room for. */
export function itemCount(record: string, { counter, most }: Count, encoding: Encoding): number | undefined {
  const count = Number(decodeField(fieldText(record, counter), counter, encoding));
  return count >= 0 && count <= most ? count : undefined;
}

export function shapeOf<Whole extends Layout>(record: string, layout: Whole, encoding: Encoding): Whole {
  if (!hasShapes(layout)) return layout;
  const padded = record.padEnd(layout.length);
  const forms = (layout.choices ?? []).map(({ forms }) =>
    Math.max(
      0,
      forms.findIndex(({ when }) => when.length > 0 && isSelected(padded, when, encoding)),
    ),
  );
  const items = (layout.counts ?? []).map((count) => itemCount(padded, count, encoding) ?? 0);
  const shapes = SHAPES.get(layout) ?? new Map<string, Layout>();
  const key = `${forms};${items}`;
  if (!shapes.has(key)) {
    if (shapes.size >= MOST_SHAPES_KEPT) shapes.clear();
    SHAPES.set(layout, shapes.set(key, buildShape(layout, forms, items)));
  }
  return shapes.get(key) as Whole;
}

function buildShape(layout: Layout, forms: number[], items: number[]): Layout {
  const holds = (condition: Condition): boolean =>
    "choice" in condition
      ? forms[condition.choice] === condition.form
      : condition.index < (items[condition.count] ?? 0);
  const fields: Field[] = [];
  let next = 1;
  const fillTo = (position: number): void => {
    if (position === next) return;
    const length = position - next;
    fields.push({ name: `filler${next}`, position: next, length, type: "filler", decimals: 0, fill: "blanks" });
  };
  for (const field of layout.fields) {
    if (field.conditions && !field.conditions.every(holds)) continue;
    fillTo(field.position);
    fields.push(field);
    next = field.position + field.length;
  }
  fillTo(layout.length + 1);
  return { ...layout, fields, choices: undefined, counts: undefined };
}

export type ValueOf = (field: Field) => FieldInput;

/**
 * The shape of a record that is to be written, and its values with each list's counter filled in where that was left
 * out. A value for a field that the shape lacks is refused, since it would be lost.
 */
export function shapeFor(given: ValueOf, layout: Layout, encoding: Encoding): { shape: Layout; valueFor: ValueOf } {
  if (!hasShapes(layout)) return { shape: layout, valueFor: given };
  const filled = layout.fields.filter((field) => field.conditions && (given(field) ?? "") !== "");
  const counted = countItems(filled, layout);
  const valueFor: ValueOf = (field) => given(field) ?? counted.get(field.name) ?? given(field);
  const selectors = (layout.choices ?? []).flatMap(({ forms }) => forms.flatMap(({ when }) => when));
  const deciding = new Set([...selectors.map(({ field }) => field), ...(layout.counts ?? []).map((c) => c.counter)]);
  const draft = Buffer.alloc(layout.length, " ");
  for (const field of deciding) {
    if (field.conditions && valueFor(field) === undefined && field.default === undefined) continue;
    draft.write(encodeField(valueFor(field), field, encoding), field.position - 1, "latin1");
  }
  const record = draft.toString("latin1");
  const shape = shapeOf(record, layout, encoding);
  const [miscounted] = miscounts(record, layout, shape, encoding);
  if (miscounted)
    throw new FieldError(miscounted.counter, shown(valueFor(miscounted.counter)), countReason(miscounted));
  const present = new Set(shape.fields.map(({ name }) => name));
  const lost = filled.find(({ name }) => !present.has(name));
  if (lost)
    throw new FieldError(lost, shown(given(lost)), `has no place in this record: it is ${presence(lost, layout)}`);
  return { shape, valueFor };
}

function shown(value: FieldInput): string {
  return typeof value === "object" && value !== null ? value.raw : String(value);
}

/** By the name of each counter, how many items have been given. */
function countItems(filled: Field[], { counts = [] }: Layout): Map<string, number> {
  const counted = new Map<string, number>();
  for (const condition of filled.flatMap(({ conditions = [] }) => conditions)) {
    if (!("count" in condition)) continue;
    const { name } = (counts[condition.count] as Count).counter;
    counted.set(name, Math.max(counted.get(name) ?? 0, condition.index + 1));
  }
  return counted;
}

/** The lists of a record whose counters are out of range. */
export function miscounts(record: string, { counts = [] }: Layout, shape: Layout, encoding: Encoding): Count[] {
  return counts.filter(
    (count) =>
      itemCount(record, count, encoding) === undefined && shape.fields.some(({ name }) => name === count.counter.name),
  );
}

export function countReason({ list, most }: Count): string {
  return `is not a count from 0 to ${most}, which is what ${list} holds`;
}

/** When a record has the field, in words. */
export function presence({ conditions = [] }: Field, { choices = [], counts = [] }: Layout): string {
  const clauses = conditions.map((condition) => {
    if ("count" in condition) return `${counts[condition.count]?.counter.name} is at least ${condition.index + 1}`;
    const forms = choices[condition.choice]?.forms ?? [];
    const { name, when = [] } = forms[condition.form] ?? {};
    if (condition.form === 0) return `nothing that redefines ${name} is selected`;
    if (when.length === 0) return `${name} is selected, for which it needs \`when\``;
    const valuesOf = ({ field, anyOf }: (typeof when)[number]): string =>
      anyOf.map((text) => decodeField(text, field, "ascii") || JSON.stringify(text)).join(" or ");
    return when.map((selector) => `${selector.field.name} is ${valuesOf(selector)}`).join(" and ");
  });
  return `only there when ${clauses.join(" and ")}`;
}
