import type { Encoding } from "./code-page.js";
import { encodeField, FieldError, type FieldInput } from "./encode-field.js";
import type { Field, Layout } from "./layout.js";
import { valueAt } from "./record-codec.js";

export type FieldEncoder = (value: FieldInput, field: Field) => string;

export interface WriteOptions {
  /** For the fields that `values` leaves out. */
  defaults?: Readonly<Record<string, FieldInput>>;
  /** Takes each value that does not fit, which is then written as blanks. Without it, the first one is thrown. */
  onMisfit?(error: FieldError, field: Field): void;
}

const UNWRITTEN = Symbol("unwritten");

/** Writes records of one layout. Most fields are as in the record before, so only the others are encoded. */
export class RecordWriter {
  private readonly record: Buffer;
  private readonly written: (FieldInput | typeof UNWRITTEN)[];
  private readonly encode: FieldEncoder;

  constructor(
    private readonly layout: Layout,
    encoding: Encoding | FieldEncoder = "ascii",
  ) {
    this.record = Buffer.alloc(layout.length, " ");
    this.written = layout.fields.map(() => UNWRITTEN);
    this.encode = typeof encoding === "string" ? (value, field) => encodeField(value, field, encoding) : encoding;
  }

  /** The record's characters, a byte each. */
  write(values: object, { defaults, onMisfit }: WriteOptions = {}): Buffer {
    const { record, written } = this;
    let index = -1;
    for (const field of this.layout.fields) {
      index++;
      let value = valueAt(values, field);
      if (value === undefined) value = defaults?.[field.name];
      if (value === written[index] && (typeof value !== "object" || value === null)) continue;
      try {
        record.write(this.encode(value, field), field.position - 1, "latin1");
        written[index] = value;
      } catch (error) {
        if (!onMisfit || !(error instanceof FieldError)) throw error;
        record.fill(" ", field.position - 1, field.position - 1 + field.length);
        written[index] = UNWRITTEN;
        onMisfit(error, field);
      }
    }
    return Buffer.from(record);
  }
}
