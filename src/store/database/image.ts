// A copy of a database's rows, for this process alone. SQLite's own ways to copy will not do: `serialize` is not in
// every driver, and the others cannot see what an open transaction has written.
import { deserialize, serialize } from "node:v8";
import { type Sql, sqlValueOf, wholeText } from "../sql.js";
import type { Database, DriverValue } from "./driver.js";

interface Batch {
  table: string;
  isText: boolean[];
  /** The values of one row after another. */
  values: DriverValue[];
}

const VALUES_PER_BATCH = 2000;
const LENGTH_BYTES = 4;

export function imageOf(database: Database, tables: readonly string[]): Buffer {
  const parts: Buffer[] = [];
  for (const table of tables) {
    for (const batch of batchesOf(database, table)) {
      const bytes = serialize(batch);
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32BE(bytes.length);
      parts.push(length, bytes);
    }
  }
  return Buffer.concat(parts);
}

export function insertImage(sql: Sql, image: Buffer): void {
  for (let end = 0; end < image.length; ) {
    const start = end + LENGTH_BYTES;
    end = start + image.readUInt32BE(end);
    const { table, isText, values } = deserialize(image.subarray(start, end)) as Batch;
    const insert = `INSERT INTO ${table} VALUES (${isText.map(() => "?")})`;
    for (let first = 0; first < values.length; first += isText.length) {
      const row = isText.map((text, column) => {
        const value = sqlValueOf(values[first + column] ?? null);
        return text && Buffer.isBuffer(value) ? value.toString() : value;
      });
      sql.run(insert, ...row);
    }
  }
}

function* batchesOf(database: Database, table: string): Generator<Batch> {
  const columns = database.prepare(`SELECT * FROM ${table}`).columns();
  const isText = columns.map(({ type }) => type === "TEXT");
  const selected = columns.map(({ name }, column) => (isText[column] ? wholeText(`"${name}"`) : `"${name}"`));
  const rows = database.prepare(`SELECT ${selected} FROM ${table}`);
  rows.setReturnArrays(true);
  let values: DriverValue[] = [];
  for (const row of rows.iterate()) {
    if (values.push(...(row as DriverValue[])) < VALUES_PER_BATCH) continue;
    yield { table, isText, values };
    values = [];
  }
  if (values.length > 0) yield { table, isText, values };
}
