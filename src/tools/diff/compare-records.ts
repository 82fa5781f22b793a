import type { FileRecord } from "../../formats/file-record.js";
import { keepHighValues } from "../../formats/recode.js";
import { type Encoding, textToBytes } from "../../records/code-page.js";
import { decodeField, Unreadable } from "../../records/decode-field.js";
import { type Field, type FieldValue, fieldText, isBinary, type Layout, trimBlanks } from "../../records/layout.js";
import { shapeOf } from "../../records/shape.js";
import { ERRORS, isStamp, LAYOUT, namesOf } from "./compared-fields.js";

export interface FieldDifference {
  field: string;
  /** Absent for what is no field of the layout: the layout's name, an error area, or data past the last column. */
  columns?: { position: number; length: number };
  /** Undefined on a side that has no such field, as where a list is shorter. */
  a: FieldValue | undefined;
  b: FieldValue | undefined;
}

/** A field's value, or what it holds if that is no value of its type. It is the same in every code page. */
export function readingOf(text: string, field: Field, encoding: Encoding): FieldValue {
  const contents = fieldText(text, field).padEnd(field.length);
  const value = decodeField(contents, field, encoding);
  if (value instanceof Unreadable) {
    return isBinary(field)
      ? `0x${textToBytes(contents, encoding).toString("hex")}`
      : keepHighValues(contents, encoding, "ascii");
  }
  return typeof value === "string" ? keepHighValues(value, encoding, "ascii") : value;
}

/** Compares a record of one file with its match in the other. */
export class RecordComparer {
  private readonly ignored: Set<string>;
  private readonly allText = new Map<Layout, boolean>();

  constructor(
    private readonly encodings: { a: Encoding; b: Encoding },
    ignore: string[],
  ) {
    this.ignored = new Set(ignore);
  }

  differences(a: FileRecord, b: FileRecord): FieldDifference[] {
    if (a.layout === b.layout && a.text === b.text && this.textDecides(a.layout)) return [];
    if (a.layout !== b.layout) return [{ field: LAYOUT, a: a.layout.name, b: b.layout.name }];
    const [inA, inB] = [this.readings(a, this.encodings.a), this.readings(b, this.encodings.b)];
    const found: FieldDifference[] = [];
    for (const [name, { field }] of new Map([...inA, ...inB])) {
      const values = { a: inA.get(name)?.value, b: inB.get(name)?.value };
      // The unused part of a list is a filler, which only one side may have.
      const isRoom = field.type === "filler" && (values.a === undefined || values.b === undefined);
      if (values.a === values.b || isRoom || this.leavesOut(field, a)) continue;
      found.push({ field: name, columns: { position: field.position, length: field.length }, ...values });
    }
    const rest = { field: a.errors ? ERRORS : "(past the layout)", a: restOf(a), b: restOf(b) };
    return rest.a === rest.b || this.ignored.has(rest.field) ? found : [...found, rest];
  }

  /** The same characters are different bytes in two code pages, and so different packed or binary numbers. */
  private textDecides(layout: Layout): boolean {
    if (this.encodings.a === this.encodings.b) return true;
    const known = this.allText.get(layout) ?? !layout.fields.some(isBinary);
    this.allText.set(layout, known);
    return known;
  }

  private readings({ text, layout }: FileRecord, encoding: Encoding): Map<string, { field: Field; value: FieldValue }> {
    const { fields } = shapeOf(text, layout, encoding);
    return new Map(fields.map((field) => [field.name, { field, value: readingOf(text, field, encoding) }]));
  }

  private leavesOut(field: Field, { role }: FileRecord): boolean {
    return (
      isStamp(field, role === "header" || role === "trailer") || namesOf(field).some((name) => this.ignored.has(name))
    );
  }
}

function restOf({ text, layout, errors }: FileRecord): string {
  return (
    errors?.map(({ fieldCode, errorCode }) => fieldCode + errorCode).join(" ") ?? trimBlanks(text.slice(layout.length))
  );
}
