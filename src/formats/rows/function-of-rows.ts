import type { FunctionDefinition } from "../../catalog/definitions.js";
import type { ByteSource } from "../../records/bytes/byte-source.js";
import { findHeader } from "./csv-rows.js";
import { isJson } from "./json-items.js";
import { Columns } from "./row.js";
import { headText } from "./text-chunks.js";

const FEWEST_NAMES = 2;
const HEAD_LENGTH = 8192;

/** The one function whose fields a CSV or JSON file names most. Of equals, an input function is the likelier. */
export function functionOfRows(
  source: ByteSource,
  candidates: readonly FunctionDefinition[],
): FunctionDefinition | undefined {
  const head = headText(source).slice(0, HEAD_LENGTH);
  const names = isJson(head) ? (head.match(/"[^"\n]+"(?=\s*:)/g) ?? []).join() : head;
  const counts = candidates.map((definition) => findHeader(names, new Columns(definition))?.known ?? 0);
  const most = Math.max(FEWEST_NAMES, ...counts);
  const best = candidates.filter((_, i) => counts[i] === most);
  const likeliest = best.length > 1 ? best.filter(({ direction }) => direction === "input") : best;
  return likeliest.length === 1 ? likeliest[0] : undefined;
}
