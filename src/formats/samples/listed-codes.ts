import { decodeField } from "../../records/decode-field.js";
import { encodeField } from "../../records/encode-field.js";
import type { Field, Layout } from "../../records/layout.js";
import { canOccur } from "../../records/shape.js";

export interface ListedCode {
  /** Such as `tender.functionType=VH`. The items of a list share their labels. */
  label: string;
  /** As it stands in an ASCII record. */
  text: string;
  /** What a field that holds it is read as. */
  reading: string;
}

export interface CodedField {
  field: Field;
  codes: ListedCode[];
}

/** A field's name without the indexes of its lists: `commodities.name`. */
export function memberName({ name }: Field): string {
  return name.replace(/\[\d+\]/g, "");
}

/** The codes that a record of this layout can show. A field that tells the layout from others has only its own. */
export function codedFields(layout: Layout): CodedField[] {
  return layout.fields.flatMap((field) => {
    if (!field.codes || !canOccur(field, layout)) return [];
    const selector = layout.when.find((candidate) => candidate.field.name === field.name);
    const codes = Object.keys(field.codes).map((code) => {
      const text = encodeField(code, field, "ascii");
      const reading = String(decodeField(text, field, "ascii") ?? "");
      return { label: `${layout.name}.${memberName(field)}=${code}`, text, reading };
    });
    return [{ field, codes: codes.filter(({ text }) => selector?.anyOf.includes(text) ?? true) }];
  });
}
