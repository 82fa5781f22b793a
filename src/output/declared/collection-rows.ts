import type { FromSpec } from "../../catalog/function-file-schema.js";
import { type KeyValue, type RowKey, valueOfKey } from "../../catalog/state/row-keys.js";
import { asFieldValue, type RowSource, readRowSource } from "../../catalog/state/row-source.js";
import { isFast, issueTypeOf, priceOf } from "../../ledger/security-terms.js";
import { setValue } from "../../records/values.js";
import { dateResolver } from "../../scenario/seed-state.js";
import { COLLECTIONS } from "../../store/collections/index.js";
import type { Security } from "../../store/collections/securities.js";
import { keyOf } from "../../store/row-key.js";
import type { CycleContext, OutputRow, Producer } from "../producer.js";

/** The rows of a file with `from`: one for each row that its collection had at the cut. */
export function collectionRows(from: FromSpec): Producer {
  return { reads: [from.collection], rows: (context) => rowsFrom(from, context) };
}

function* rowsFrom(from: FromSpec, context: CycleContext): Generator<OutputRow> {
  const { collection } = from;
  // Its mistakes were reported when the function file was read.
  const { layout, owner, where, fields } = readRowSource(from, context.definition, () => {}) as RowSource;
  const conditions = where.map(({ key, anyOf }) => conditionOn(key, anyOf, context));
  for (const stored of context.rowsOf(collection)) {
    const row = collection === "securities" ? withDefaultTerms(stored as Security, context) : stored;
    const whose = owner && (valueOfKey(row, owner) as string | undefined);
    // A row that names no owner must not go to everyone.
    if ((owner && !whose) || !conditions.every((holds) => holds(row))) continue;
    const values = {};
    for (const { field, key } of fields) {
      const value = asFieldValue(valueOfKey(row, key), key, field);
      if (value !== undefined) setValue(values, field, value);
    }
    yield { layout: layout.name, for: whose, values, source: [collection, keyOf(row, COLLECTIONS[collection].key)] };
  }
}

function conditionOn(key: RowKey, anyOf: KeyValue[], { calendar, date }: CycleContext): (row: object) => boolean {
  const comparable = (value: KeyValue | undefined): KeyValue | undefined => {
    if (key.kind === "flag") return value === true;
    return key.kind === "number" && value !== undefined ? Number(value) : value;
  };
  const resolve = dateResolver(calendar, date);
  const wanted = new Set(anyOf.map((value) => (key.kind === "date" ? resolve(String(value)) : comparable(value))));
  return (row) => wanted.has(comparable(valueOfKey(row, key)));
}

/** With the terms that every other file shows for a security that leaves them out. */
function withDefaultTerms(security: Security, context: CycleContext): Security {
  return {
    ...security,
    payingAgent: context.agentOf(security, "payingAgent"),
    transferAgent: context.agentOf(security, "transferAgent"),
    fast: isFast(security),
    issueType: issueTypeOf(security),
    price: priceOf(security),
  };
}
