import type { Encoding } from "../../records/code-page.js";
import { decodeField, Unreadable } from "../../records/decode-field.js";
import { encodeField, FieldError } from "../../records/encode-field.js";
import {
  type Field,
  type FieldValue,
  fieldText,
  type Layout,
  type RawValue,
  trimBlanks,
} from "../../records/layout.js";
import { type RecordValues, setValue } from "../../records/record-codec.js";
import type { ExactValues } from "./record-page.js";

/** Values from which Compose writes the same bytes again, fillers aside. */
export function exactValues(record: string, layout: Layout, encoding: Encoding): ExactValues {
  const padded = record.padEnd(layout.length);
  const values: RecordValues = {};
  for (const field of layout.fields) {
    if (field.type !== "filler")
      setValue(values, field, exactValue(fieldText(padded, field), field, encoding) as FieldValue);
  }
  return values as ExactValues;
}

function exactValue(text: string, field: Field, encoding: Encoding): FieldValue | RawValue {
  const value = decodeField(text, field, encoding);
  try {
    if (!(value instanceof Unreadable) && encodeField(value, field, encoding) === text) return value;
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
  }
  return { raw: trimBlanks(text) };
}
