import { bytesToText, type Encoding, highValue } from "./code-page.js";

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

export const FILLS = ["blanks", "zeros", "low-values", "high-values"] as const;
export type Fill = (typeof FILLS)[number];

export const NUMERIC_TYPES: readonly FieldType[] = ["number", "signed", "packed", "binary"];

export const SIGN_PLACES = ["trailing", "leading", "leading-separate", "trailing-separate"] as const;
export type SignPlace = (typeof SIGN_PLACES)[number];

/**
 * Whole numbers of up to 15 digits are numbers. Longer ones and amounts with decimals are decimal text, so that
 * nothing is rounded. Dates are ISO. A field that holds no value is null, or "" if it is blank text.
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
  /** Negative if the field counts tens, hundreds and so on. */
  decimals: number;
  /** A binary field has no sign without it. A packed field has one unless it is false, and is then written with F. */
  signed?: boolean;
  /** Where a field of the type `signed` has its sign. Without it, the last digit carries the sign. */
  sign?: SignPlace;
  /** A date or time whose digits are stored as packed decimal. */
  packed?: boolean;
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
  /** The outermost list that it is in. */
  group?: { name: string; index: number; member: string };
  /** Inside a list, the keys and indexes that lead to its value. */
  path?: readonly (string | number)[];
  /** What must all be true of a record for it to have this field. */
  conditions?: readonly Condition[];
}

/** A field and the contents that it must have, as they stand in an ASCII record. */
export interface Selector {
  field: Field;
  /** The first of `anyOf`, which is written when no value is given. */
  equals: string;
  anyOf: readonly string[];
}

/** Forms that share one stretch of a record. The first form is the one that is left when no other is selected. */
export interface Choice {
  forms: readonly { name: string; when: readonly Selector[] }[];
}

/** A list whose number of items stands in another field. */
export interface Count {
  list: string;
  counter: Field;
  most: number;
}

/** By their place in the layout's `choices` and `counts`. */
export type Condition = { choice: number; form: number } | { count: number; index: number };

export interface Group {
  /** Inside another list this is the whole path, as a field's name is. */
  name: string;
  position: number;
  /** Of one occurrence. */
  length: number;
  occurs: number;
  path: readonly (string | number)[];
  /** The name of the field that says how many occurrences are in use. */
  dependingOn?: string;
  about?: string;
}

export type Place = Pick<Field, "name" | "position" | "length">;

export interface Layout {
  name: string;
  about?: string;
  length: number;
  /** Where its contents end, if that is before `length`. A record with a descriptor word may stop there. */
  ownLength?: number;
  /**
   * Every byte from position 1, in order, with fillers, and with each occurrence of a group written out. Each form of
   * a redefined stretch follows the one before, so use `shapeOf` for the fields of one record.
   */
  fields: readonly Field[];
  groups: readonly Group[];
  /** The fields, and their contents, that tell this layout from the others of a file. */
  when: readonly Selector[];
  choices?: readonly Choice[];
  counts?: readonly Count[];
}

export function fillerAt(position: number, length: number): Field {
  return { name: `filler${position}`, position, length, type: "filler", decimals: 0, fill: "blanks" };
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
  encoding: Encoding = "ascii",
): Candidate | undefined {
  return layouts.find(({ when }) => isSelected(record, when, encoding));
}

export function isSelected(record: string, when: readonly Selector[], encoding: Encoding): boolean {
  return when.every(({ field, anyOf }) =>
    anyOf.some((contents) => {
      const text = isBinary(field) ? bytesToText(Buffer.from(contents, "latin1"), encoding) : contents;
      // Twice as quick as `startsWith`.
      return record.slice(field.position - 1, field.position - 1 + text.length) === text;
    }),
  );
}

export function isBinary(field: Field): boolean {
  return field.type === "packed" || field.type === "binary" || field.packed === true;
}

/** Whether its fill is a byte that is no character, so that a field full of it has no value. */
export function hasByteFill({ fill }: Field): boolean {
  return fill === "low-values" || fill === "high-values";
}

export function byteFill({ fill, length }: Field, encoding: Encoding): string {
  return (fill === "high-values" ? highValue(encoding) : "\0").repeat(length);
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
