import { encodeField, type FieldInput } from "./encode-field.js";
import type { Layout } from "./layout.js";
import { encodeRecord, valueAt } from "./record-codec.js";

/** Encodes records of one layout in ASCII. Most fields are as in the record before, so only the others are encoded. */
export class RecordWriter {
  private readonly record: Buffer;
  private readonly written: FieldInput[];

  constructor(private readonly layout: Layout) {
    this.record = Buffer.from(encodeRecord({}, layout), "latin1");
    this.written = layout.fields.map(() => undefined);
  }

  write(values: object, owner: string | undefined): Buffer {
    const { record, written } = this;
    let index = 0;
    for (const field of this.layout.fields) {
      let value = valueAt(values, field);
      if (value === undefined && field.name === "addressee") value = owner;
      if (value !== written[index] || (typeof value === "object" && value !== null)) {
        record.write(encodeField(value, field, "ascii"), field.position - 1, "latin1");
        written[index] = value;
      }
      index++;
    }
    return Buffer.from(record);
  }
}
