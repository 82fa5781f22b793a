import type { LayoutInfo } from "../host/function-directory.js";
import type { ExactValues } from "../host/inspection/record-page.js";
import type { FieldValue, RawValue } from "../records/layout.js";

export type FieldInfo = LayoutInfo["fields"][number];
export type ExactValue = FieldValue | RawValue;

export const isRaw = (value: ExactValue | undefined): value is RawValue => typeof value === "object" && value !== null;

/** A number that names something, and so takes no commas. */
export const isIdentifier = ({ name }: FieldInfo): boolean => /(participant|pledgee|number|year)$/i.test(name);

export function textOf(record: string, { position, length }: FieldInfo): string {
  return record.slice(position - 1, position - 1 + length);
}

/** The parts of a name such as `goods[0].name`. */
export function occurrenceOf(name: string): { group: string; index: number; member: string } | undefined {
  const [, group, index, member] = /^(\w+)\[(\d+)\]\.(.+)$/.exec(name) ?? [];
  return group && member ? { group, index: Number(index), member } : undefined;
}

export function valueAt(values: ExactValues, name: string): ExactValue | undefined {
  const place = occurrenceOf(name);
  if (!place) return values[name] as ExactValue | undefined;
  return valueAt((values[place.group] as ExactValues[] | undefined)?.[place.index] ?? {}, place.member);
}

export function withValue(values: ExactValues, name: string, value: ExactValue): ExactValues {
  const place = occurrenceOf(name);
  if (!place) return { ...values, [name]: value };
  const before = (values[place.group] ?? []) as ExactValues[];
  const items = Array.from({ length: Math.max(before.length, place.index + 1) }, (_, index) =>
    index === place.index ? withValue(before[index] ?? {}, place.member, value) : { ...before[index] },
  );
  return { ...values, [place.group]: items };
}

/** Of the fields that share their bytes, only those of the form that a record was read in. */
export function fieldsIn(values: ExactValues, fields: FieldInfo[]): FieldInfo[] {
  return fields.filter(({ name, onlyWhen }) => !onlyWhen || valueAt(values, name) !== undefined);
}

/** How many occurrences of each repeating group are in use, counting to the last that holds something. */
export function occurrencesUsed(fields: FieldInfo[], holds: (field: FieldInfo) => boolean): Record<string, number> {
  const used: Record<string, number> = {};
  for (const field of fields) {
    const place = occurrenceOf(field.name);
    if (place) used[place.group] = holds(field) ? place.index + 1 : (used[place.group] ?? 1);
  }
  return used;
}

export function inUse({ name }: FieldInfo, used: Record<string, number>): boolean {
  const place = occurrenceOf(name);
  return !place || place.index < (used[place.group] ?? 1);
}
