import { InputError } from "../../config/input-error.js";
import { bufferSource, type HeldBytes } from "../../records/bytes/byte-source.js";
import { Spool } from "../../records/bytes/spool.js";

/** A file's contents as they are, or rows as lines of JSON: so rows get a file's checks, and a line's number is its row's. */
export function sourceOf(input: Iterable<object> | Buffer | string): HeldBytes {
  if (typeof input === "string" || input instanceof Uint8Array) return bufferSource(Buffer.from(input));
  return Spool.of(jsonLines(input));
}

function* jsonLines(rows: Iterable<object>): Generator<Buffer> {
  for (const row of rows) yield Buffer.from(`${JSON.stringify(row, exact)}\n`);
}

function exact(name: string, value: unknown): unknown {
  // JSON would turn these into null, and so into zeros.
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new InputError(`${name} is ${value}, which no field can hold.`);
  }
  return typeof value === "bigint" ? String(value) : value;
}
