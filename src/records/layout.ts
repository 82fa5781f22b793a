export const FIELD_TYPES = [
  "text",
  "digits",
  "number",
  "signed",
  "packed",
  "binary",
  "date",
  "time",
  "cusip",
  "filler",
] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export const FILLS = ["blanks", "zeros", "low-values"] as const;
export type Fill = (typeof FILLS)[number];

/**
 * Whole numbers of up to 15 digits are numbers. Longer ones and amounts with decimals are decimal text, so that
 * nothing is rounded. Dates are ISO. A field that holds no value is null, or "" if it is text.
 */
export type FieldValue = string | number | null;

/** A field's characters exactly as they are to be written, for contents that its type cannot express. */
export interface RawValue {
  raw: string;
}

export interface Field {
  /** Inside a repeating group this is the whole path: `commodities[0].name`. */
  name: string;
  /** Counted from 1, as in the guides. */
  position: number;
  length: number;
  type: FieldType;
  about?: string;
  decimals: number;
  /** The decimal point is printed rather than implied. */
  point?: boolean;
  /** The picture of a date or time, such as `ccyymmdd` or `hh:mm:ss`. */
  format?: string;
  /** What the field holds when it has no value. For a 12-byte CUSIP, also what surrounds the nine characters. */
  fill: Fill;
  /** For a 12-byte CUSIP, the two letters that stand before the nine characters instead of the fill. */
  country?: string;
  /** Written when no value is given. */
  default?: string;
  /** Coded values and their meanings. */
  codes?: Record<string, string>;
  group?: { name: string; index: number; member: string };
}

export interface Group {
  name: string;
  position: number;
  /** Of one occurrence. */
  length: number;
  occurs: number;
  about?: string;
}

export type Place = Pick<Field, "name" | "position" | "length">;

export interface Layout {
  name: string;
  about?: string;
  length: number;
  /** Every byte from position 1, in order, with fillers, and with each occurrence of a group written out. */
  fields: readonly Field[];
  groups: readonly Group[];
  /** The fields, and their contents, that tell this layout from the others of a file. */
  when: readonly { field: Field; equals: string }[];
}

export function fieldText(record: string, { position, length }: Pick<Field, "position" | "length">): string {
  return record.slice(position - 1, position - 1 + length);
}

export function fieldNamed(layout: Layout, name: string): Field {
  const field = layout.fields.find((candidate) => candidate.name === name);
  if (!field) throw new Error(`The layout ${layout.name} has no field ${name}.`);
  return field;
}

export function layoutOf<Candidate extends Layout>(
  record: string,
  layouts: readonly Candidate[],
): Candidate | undefined {
  return layouts.find(({ when }) => when.every(({ field, equals }) => record.startsWith(equals, field.position - 1)));
}

export function isBinary(field: Field): boolean {
  return field.type === "packed" || field.type === "binary";
}

/** Only spaces count: tabs and other white space are data. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === 0x20) end--;
  return text.slice(0, end);
}

export function isBlank(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) !== 0x20) return false;
  return true;
}

export function isDigits(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x30 || code > 0x39) return false;
  }
  return text.length > 0;
}
