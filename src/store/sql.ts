import type { Database, DriverValue, Statement } from "./database/driver.js";
import type { Transactions, Writer } from "./transactions.js";

export type SqlValue = string | number | Buffer | null;

/** What `wholeText` selects. `toString()` gives the text. */
export type WholeText = string | Buffer;

/** Selects a column in which a user's text may have put a NUL. Some drivers end a string there, so it comes as bytes. */
export function wholeText(column: string): string {
  return `iif(instr(${column}, char(0)), CAST(${column} AS BLOB), ${column})`;
}

const ROWS_PER_INSERT = 50;

interface Prepared {
  statement: Statement;
  columns: string[];
}

/** Runs statements, preparing each the first time it is used. Values always go in as parameters. */
export class Sql {
  private readonly prepared = new Map<string, Prepared>();

  constructor(
    private readonly database: Database,
    private readonly transactions: Transactions,
  ) {}

  /** For the writes that every MDH block makes: see `Transactions`. */
  later<Item>(writer: Writer<Item>, item: Item): void {
    this.transactions.later(writer, item);
  }

  /** Runs `insert`, which lacks its VALUES, for each row. Many rows to a statement take half the time. */
  insertRows(insert: string, rows: readonly SqlValue[][]): void {
    const places = `(${rows[0]?.map(() => "?")})`;
    const insertMany = `${insert} VALUES ${places}${`,${places}`.repeat(ROWS_PER_INSERT - 1)}`;
    let next = 0;
    for (; next + ROWS_PER_INSERT <= rows.length; next += ROWS_PER_INSERT) {
      const values: SqlValue[] = [];
      for (const row of rows.slice(next, next + ROWS_PER_INSERT)) values.push(...row);
      this.run(insertMany, ...values);
    }
    for (const row of rows.slice(next)) this.run(`${insert} VALUES ${places}`, ...row);
  }

  run(sql: string, ...values: SqlValue[]): void {
    // The drivers' own `run` builds a report of the changes, which takes longer than a small write.
    this.get(sql, ...values);
  }

  /** Gives the ID of the new row. */
  insert(sql: string, ...values: SqlValue[]): number {
    if (values.some(hasNul)) return this.insert(...withTextAsBytes(sql, values));
    return Number(this.prepare(sql).statement.run(...values).lastInsertRowid);
  }

  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    if (values.some(hasNul)) return this.get(...withTextAsBytes(sql, values));
    const { statement, columns } = this.prepare(sql);
    const found = statement.get(...values) as DriverValue[] | undefined;
    return found && (rowOf(columns, found) as Row);
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    if (values.some(hasNul)) return this.all(...withTextAsBytes(sql, values));
    const { statement, columns } = this.prepare(sql);
    return (statement.all(...values) as DriverValue[][]).map((found) => rowOf(columns, found) as Row);
  }

  private prepare(sql: string): Prepared {
    this.transactions.catchUp();
    let prepared = this.prepared.get(sql);
    if (!prepared) {
      const statement = this.database.prepare(sql);
      // The drivers make arrays faster than they make objects.
      statement.setReturnArrays(true);
      prepared = { statement, columns: statement.columns().map(({ name }) => name) };
      this.prepared.set(sql, prepared);
    }
    return prepared;
  }
}

function rowOf(columns: readonly string[], values: readonly DriverValue[]): Record<string, SqlValue> {
  const row: Record<string, SqlValue> = {};
  for (let i = 0; i < columns.length; i++) row[columns[i] as string] = sqlValueOf(values[i] ?? null);
  return row;
}

/** Bytes become a `Buffer` over the same memory. */
export function sqlValueOf(value: DriverValue): SqlValue {
  if (typeof value !== "object" || value === null) return value;
  return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
}

function hasNul(value: SqlValue): boolean {
  return typeof value === "string" && value.includes("\0");
}

/** The packaged driver ends a parameter at its first NUL, so the text goes in as bytes and SQLite turns it back. */
function withTextAsBytes(sql: string, values: SqlValue[]): [string, ...SqlValue[]] {
  let next = 0;
  const casting = sql.replaceAll("?", () => (typeof values[next++] === "string" ? "CAST(? AS TEXT)" : "?"));
  return [casting, ...values.map((value) => (typeof value === "string" ? Buffer.from(value) : value))];
}
