import type { Field } from "../../records/layout.js";
import { COLLECTIONS, type CollectionName } from "../../store/collections/index.js";
import { keysOf, mismatch, type RowKey } from "./row-keys.js";

/** The one key that identifies a row, for a collection that has passed `knownMistake`. */
export function identifyingKey(collection: CollectionName): RowKey {
  return keysOf(collection).get(COLLECTIONS[collection].key.join()) as RowKey;
}

/** Why the field's value can name no row of the collection, if it cannot. */
export function knownMistake(collection: CollectionName, field: Field): string | undefined {
  const { key } = COLLECTIONS[collection];
  if (key.length > 1)
    return `a row of ${collection} is identified by ${key.join(" and ")}, so one field cannot name it`;
  const identifying = identifyingKey(collection);
  // A reference may well be all digits.
  const reason = mismatch(identifying.kind === "text" ? { ...identifying, kind: "code" } : identifying, field);
  return reason && `in ${collection}, ${reason}`;
}
