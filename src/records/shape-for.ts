import type { Encoding } from "./code-page.js";
import { encodeField, FieldError, type FieldInput } from "./encode-field.js";
import type { Count, Field, Layout } from "./layout.js";
import { countReason, hasShapes, miscounts, presence, shapeOf } from "./shape.js";

export type ValueOf = (field: Field) => FieldInput;

/**
 * The shape of a record that is to be written, and its values with each list's counter filled in where that was left
 * out. A value for a field that the shape lacks is refused, since it would be lost.
 */
export function shapeFor(
  given: ValueOf,
  layout: Layout,
  encoding: Encoding,
  onMisfit: (error: FieldError, field: Field) => void = throwIt,
): { shape: Layout; valueFor: ValueOf } {
  if (!hasShapes(layout)) return { shape: layout, valueFor: given };
  const filled = layout.fields.filter((field) => field.conditions && (given(field) ?? "") !== "");
  const counted = countItems(filled, layout);
  const valueFor: ValueOf = (field) => given(field) ?? counted.get(field.name) ?? given(field);
  const refuse = (field: Field, reason: string): void =>
    onMisfit(new FieldError(field, shown(valueFor(field)), reason), field);
  const record = draftOf(valueFor, layout, encoding);
  const shape = shapeOf(record, layout, encoding);
  const miscounted = miscounts(record, layout, shape, encoding);
  for (const count of miscounted) refuse(count.counter, countReason(count));
  const present = new Set(shape.fields.map(({ name }) => name));
  const lost = miscounted.length > 0 ? undefined : filled.find(({ name }) => !present.has(name));
  if (lost) refuse(lost, `has no place in this record: it is only there when ${presence(lost, layout)}`);
  return { shape, valueFor };
}

function throwIt(error: FieldError): never {
  throw error;
}

/** A record of only the fields that decide its shape. */
function draftOf(valueFor: ValueOf, { length, choices = [], counts = [] }: Layout, encoding: Encoding): string {
  const selectors = choices.flatMap(({ forms }) => forms.flatMap(({ when }) => when.map(({ field }) => field)));
  const deciding = [...new Set([...selectors, ...counts.map(({ counter }) => counter)])];
  const isGiven = (field: Field): number => Number((valueFor(field) ?? "") !== "");
  const draft = Buffer.alloc(length, " ");
  // Where two of them share their bytes, the one that was given must come last.
  for (const field of deciding.sort((a, b) => isGiven(a) - isGiven(b))) {
    try {
      draft.write(encodeField(valueFor(field), field, encoding), field.position - 1, "latin1");
    } catch (error) {
      // The field is refused when it is written.
      if (!(error instanceof FieldError)) throw error;
    }
  }
  return draft.toString("latin1");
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
