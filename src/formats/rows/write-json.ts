import type { Layout } from "../../records/layout.js";
import { decodeRecord, type RecordValues } from "../../records/record-codec.js";

export interface DecodedDetail {
  layout: string;
  fields: RecordValues;
}

const CHARACTERS_PER_CHUNK = 64 * 1024;

export function decodeDetail({ text, layout }: { text: string; layout: Layout }): DecodedDetail {
  return { layout: layout.name, fields: decodeRecord(text, layout).values };
}

/** The JSON of `facts` with one more key, `records`, a chunk at a time. */
export function* writeJson(facts: object, records: Iterable<{ text: string; layout: Layout }>): Generator<string> {
  let pending = JSON.stringify({ ...facts, records: [] }).slice(0, -"]}".length);
  let separator = "";
  for (const record of records) {
    pending += separator + JSON.stringify(decodeDetail(record));
    separator = ",";
    if (pending.length < CHARACTERS_PER_CHUNK) continue;
    yield pending;
    pending = "";
  }
  yield `${pending}]}`;
}
