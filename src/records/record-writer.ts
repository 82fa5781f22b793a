import type { Encoding } from "./code-page.js";
import { type ChangeFinder, compileChangeFinder } from "./compile-values.js";
import { encodeField, FieldError, type FieldInput } from "./encode-field.js";
import type { Field, Layout } from "./layout.js";
import { hasShapes } from "./shape.js";
import { shapeFor } from "./shape-for.js";
import { valueAt } from "./values.js";

export type FieldEncoder = (value: FieldInput, field: Field) => string;

export interface WriteOptions {
  /** For the fields that `values` leaves out. */
  defaults?: object;
  /** Takes each value that does not fit, which is then written as blanks. Without it, the first one is thrown. */
  onMisfit?(error: FieldError, field: Field): void;
}

const UNWRITTEN = Symbol("unwritten");
const RECORDS_BEFORE_COMPILING = 100;

/** Writes records of one layout. Most fields are as in the record before, so only the others are encoded. */
export class RecordWriter {
  private readonly record: Buffer;
  private shape: Layout | undefined;
  /** By field of that shape: the value that the record holds. */
  private written: (FieldInput | typeof UNWRITTEN)[] = [];
  private count = 0;
  private findChanges: ChangeFinder | undefined;
  private readonly encode: FieldEncoder;

  constructor(
    private readonly layout: Layout,
    encoder: Encoding | FieldEncoder = "ascii",
    /** The code page in which an encoder of the caller's own writes. */
    private readonly encoding: Encoding = typeof encoder === "string" ? encoder : "ascii",
  ) {
    this.encode = typeof encoder === "string" ? (value, field) => encodeField(value, field, encoder) : encoder;
    this.record = Buffer.alloc(layout.length, " ");
  }

  /** The record's characters, a byte each. */
  write(values: object, options?: WriteOptions): Buffer {
    return Buffer.from(this.overwrite(values, options));
  }

  /** As `write`, into the bytes of the record before. The caller must not change them. */
  overwrite(values: object, { defaults, onMisfit }: WriteOptions = {}): Buffer {
    const { layout } = this;
    // Compiling pays only for a long file.
    if (++this.count > RECORDS_BEFORE_COMPILING && !hasShapes(layout)) {
      this.findChanges ??= compileChangeFinder(layout);
      this.findChanges(values, defaults, this.written, (index, value) => this.writeField(index, value, onMisfit));
      return this.record;
    }
    const given = (field: Field): FieldInput => {
      const value = valueAt(values, field);
      return value === undefined ? (defaults as Record<string, FieldInput> | undefined)?.[field.name] : value;
    };
    const { shape, valueFor } = shapeFor(given, layout, this.encoding, onMisfit);
    if (shape !== this.shape) this.written = shape.fields.map(() => UNWRITTEN);
    this.shape = shape;
    for (const [index, value] of shape.fields.map(valueFor).entries()) {
      if (value !== this.written[index]) this.writeField(index, value, onMisfit);
    }
    return this.record;
  }

  private writeField(index: number, value: FieldInput, onMisfit: WriteOptions["onMisfit"]): void {
    const { record, written } = this;
    const field = this.shape?.fields[index] as Field;
    try {
      record.write(this.encode(value, field), field.position - 1, "latin1");
      // A raw value is an object, which its owner may change.
      written[index] = typeof value === "object" && value !== null ? UNWRITTEN : value;
    } catch (error) {
      if (!onMisfit || !(error instanceof FieldError)) throw error;
      record.fill(" ", field.position - 1, field.position - 1 + field.length);
      written[index] = UNWRITTEN;
      onMisfit(error, field);
    }
  }
}
