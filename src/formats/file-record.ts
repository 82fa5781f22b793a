import { type Encoding, missingCharacter, textToBytes } from "../records/code-page.js";
import { decodeField, Unreadable } from "../records/decode-field.js";
import { encodeField, FieldError } from "../records/encode-field.js";
import { type Field, type FieldValue, fieldText, isBinary, type Layout, type RawValue } from "../records/layout.js";
import { isSigned } from "../records/numbers.js";
import { shapeOf } from "../records/shape.js";
import { type RecordValues, setEmptyLists, setValue } from "../records/values.js";
import type { ErrorPair } from "./transmissions/error-area.js";

export const ROLES = ["password", "header", "detail", "trailer", "summary", "refusal", "reject"] as const;
export type Role = (typeof ROLES)[number];

export interface FileRecord {
  /** Counted from 1. */
  number: number;
  role: Role;
  /** The bare header, if the record is of none of its function's layouts. */
  layout: Layout;
  /** One character per byte, as long as it is in the file. */
  text: string;
  /** What a reject's error area says. */
  errors?: (ErrorPair & { text?: string; fix?: string })[];
  /** What is masked in a PSW record: its password, or all of it if its fields are out of place. */
  hidden?: "password" | "record";
}

export type ExactValues = { [name: string]: FieldValue | RawValue | ExactValues[] };

/**
 * A record's fields, such that encoding them gives the same characters. Contents that a field's type cannot express
 * are raw, and a filler is there only if it holds something.
 */
export function exactValues({ text, layout }: Pick<FileRecord, "text" | "layout">, encoding: Encoding): ExactValues {
  const padded = text.padEnd(layout.length);
  const values: RecordValues = {};
  const shape = shapeOf(padded, layout, encoding);
  for (const field of shape.fields) {
    const raw = fieldText(padded, field);
    const isFiller = field.type === "filler";
    if (isFiller && raw === encodeField(undefined, field, encoding)) continue;
    const value = decodeField(raw, field, encoding);
    const exact = isFiller || value instanceof Unreadable || !givesBack(value, raw, field, encoding) ? { raw } : value;
    setValue(values, field, exact as FieldValue);
  }
  if (shape !== layout) setEmptyLists(values, layout.groups);
  return values as ExactValues;
}

/** The names of the packed fields that would be written with the sign C, and have F in this record. */
export function fieldsWithSignF({ text, layout }: Pick<FileRecord, "text" | "layout">, encoding: Encoding): string[] {
  return shapeOf(text, layout, encoding)
    .fields.filter((field) => hasSignF(fieldText(text, field), field, encoding))
    .map(({ name }) => name);
}

function hasSignF(raw: string, field: Field, encoding: Encoding): boolean {
  const isSignedPacked = isBinary(field) && field.type !== "binary" && isSigned(field);
  return isSignedPacked && /^\d+f$/.test(textToBytes(raw, encoding).toString("hex"));
}

function givesBack(value: FieldValue, raw: string, field: Field, encoding: Encoding): boolean {
  // Most fields are of these types, and need not be encoded to know.
  if (field.type === "text" && value) return missingCharacter(raw, encoding) === undefined;
  if ((field.type === "digits" || field.type === "number") && value !== null) return true;
  try {
    return encodeField(value, hasSignF(raw, field, encoding) ? { ...field, signed: false } : field, encoding) === raw;
  } catch (error) {
    if (error instanceof FieldError) return false;
    throw error;
  }
}
