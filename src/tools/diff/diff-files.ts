import type { Catalog } from "../../catalog/catalog.js";
import { InputError } from "../../config/input-error.js";
import type { FileRecord } from "../../formats/file-record.js";
import type { RecordFile } from "../../formats/record-file.js";
import type { Field, Layout } from "../../records/layout.js";
import { shapeOf } from "../../records/shape.js";
import { type FieldDifference, RecordComparer, readingOf } from "./compare-records.js";
import { checkFieldNames } from "./compared-fields.js";
import { type Pair, pairRecords, type Side } from "./pair-records.js";

export interface DiffOptions {
  ignore: string[];
  /** The fields by which details are matched. With none, they are matched in order. */
  key: string[];
}

/** `fields` is empty for records that agree, and for a record with no match. */
export interface Comparison extends Pair {
  fields: FieldDifference[];
}

const KINDS = { transmission: "a transmission", details: "details", reply: "a reply", output: "an output file" };

/** Envelopes of two kinds say the same things in other ways, so only the details inside them are compared. */
export function envelopesDiffer(a: RecordFile, b: RecordFile): boolean {
  return a.envelope !== b.envelope;
}

/** Every record of both files, with its match and how they differ. It throws at once if they cannot be compared. */
export function diffFiles(a: RecordFile, b: RecordFile, catalog: Catalog, options: DiffOptions): Generator<Comparison> {
  if (a.kind !== b.kind || a.definition !== b.definition) {
    const [first, second] = [a, b].map(({ kind, definition }) => `${KINDS[kind]} of ${definition.name}`);
    throw new InputError(`The first file is ${first} and the second is ${second}, so they cannot be compared.`);
  }
  checkFieldNames(options, [a, b], catalog);
  const comparer = new RecordComparer({ a: a.encoding, b: b.encoding }, options.ignore);
  const sideOf = (file: RecordFile): Side => ({
    records: envelopesDiffer(a, b) ? detailsOf(file) : file.records(),
    keyOf: keyReader(file, options.key),
  });
  function* comparisons(): Generator<Comparison> {
    for (const pair of pairRecords(sideOf(a), sideOf(b))) {
      yield { a: pair.a, b: pair.b, fields: pair.a && pair.b ? comparer.differences(pair.a, pair.b) : [] };
    }
  }
  return comparisons();
}

function* detailsOf(file: RecordFile): Generator<FileRecord> {
  for (const record of file.records()) if (record.role === "detail") yield record;
}

/** A CCFSUM is set against a CF2ERR, since each is its reply's verdict. */
function keyReader({ encoding }: RecordFile, key: string[]): Side["keyOf"] {
  const keyFields = new WeakMap<Layout, Field[]>();
  return ({ role, layout, text }) => {
    if (role === "refusal") return "summary";
    if (role === "reject" && layout.when[0]?.equals === "TRAILR") return "trailer";
    if (key.length === 0 || (role !== "detail" && role !== "reject")) return role;
    const shape = shapeOf(text, layout, encoding);
    const fields = keyFields.get(shape) ?? shape.fields.filter(({ name }) => key.includes(name));
    keyFields.set(shape, fields);
    return JSON.stringify([layout.name, ...fields.map((field) => readingOf(text, field, encoding))]);
  };
}
