import type { Encoding } from "./code-page.js";
import { encodeField } from "./encode-field.js";
import type { Layout, RawValue } from "./layout.js";
import type { DecodedRecord } from "./record-reader.js";
import { RecordReader } from "./record-reader.js";
import { shapeFor } from "./shape-for.js";
import { type RecordValues, valueAt } from "./values.js";

export { checkFieldNames, type RecordValues, setValue, valueAt } from "./values.js";

/** What `encodeRecord` takes for a record type: any field may be left out, or be given raw. */
export type RecordInput<Values> = {
  [Name in keyof Values]?: Values[Name] extends readonly (infer Member)[]
    ? RecordInput<Member>[]
    : Values[Name] | RawValue | (null extends Values[Name] ? bigint : never);
};

/** Reads every field that can be read, rather than stopping at the first that cannot. */
export function decodeRecord<Values = RecordValues>(
  record: string,
  layout: Layout,
  encoding: Encoding = "ascii",
): DecodedRecord<Values> {
  return new RecordReader(layout, encoding).read(record);
}

/** The record as text of one character per byte. Fields that are left out get their default or their fill. */
export function encodeRecord<Values = RecordValues>(
  values: RecordInput<Values>,
  layout: Layout,
  encoding: Encoding = "ascii",
): string {
  const { shape, valueFor } = shapeFor((field) => valueAt(values, field), layout, encoding);
  let record = "";
  for (const field of shape.fields) record += encodeField(valueFor(field), field, encoding);
  return record;
}
