import type { Encoding } from "./code-page.js";
import { decodeField } from "./decode-field.js";
import {
  type Condition,
  type Count,
  type Field,
  fieldText,
  fillerAt,
  isBinary,
  isSelected,
  type Layout,
  type Selector,
} from "./layout.js";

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
function itemCount(record: string, { counter, most }: Count, encoding: Encoding): number | undefined {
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
  let ownLength = layout.ownLength ?? layout.length;
  let next = 1;
  const fillTo = (position: number): void => {
    if (position === next) return;
    fields.push(fillerAt(next, position - next));
    if (position === ownLength + 1) ownLength = next - 1;
  };
  for (const field of layout.fields) {
    if (field.conditions && !field.conditions.every(holds)) continue;
    fillTo(field.position);
    fields.push(field);
    next = field.position + field.length;
  }
  fillTo(layout.length + 1);
  return { ...layout, ownLength, fields, choices: undefined, counts: undefined };
}

/** How much of a record is in use: less than all of it if its layout is a short one, or ends in a counted list. */
export function usedLength(record: string, layout: Layout, encoding: Encoding): number {
  return shapeOf(record, layout, encoding).ownLength ?? layout.length;
}

/** False for a field in a form that has no `when` yet. */
export function canOccur({ conditions = [] }: Field, { choices = [] }: Layout): boolean {
  return conditions.every(
    (condition) =>
      "count" in condition || condition.form === 0 || choices[condition.choice]?.forms[condition.form]?.when[0],
  );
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

/** When a record has the field, in words. Empty if it always has. */
export function presence({ conditions = [] }: Field, { choices = [], counts = [] }: Layout): string {
  const clauses = conditions.map((condition) => {
    if ("count" in condition) return `${counts[condition.count]?.counter.name} is at least ${condition.index + 1}`;
    const forms = choices[condition.choice]?.forms ?? [];
    const { name, when = [] } = forms[condition.form] ?? {};
    if (condition.form === 0) return `nothing that redefines ${name} is selected`;
    if (when.length === 0) return `${name} is selected, for which it needs \`when\``;
    return when
      .map(
        (selector) =>
          `${selector.field.name} is ${valuesOf(selector)
            .map((value) => value || "blank")
            .join(" or ")}`,
      )
      .join(" and ");
  });
  return clauses.join(" and ");
}

/** A selector's values as a user would write them. */
export function valuesOf({ field, anyOf }: Selector): string[] {
  return anyOf.map((text) => (isBinary(field) ? String(decodeField(text, field, "ascii")) : text.trimEnd()));
}
