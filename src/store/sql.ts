import type { Database, Statement } from "better-sqlite3";

export type SqlValue = string | number | Buffer | null;

/** Runs statements, preparing each the first time it is used. Values always go in as parameters. */
export class Sql {
  private readonly prepared = new Map<string, Statement<SqlValue[]>>();

  constructor(private readonly database: Database) {}

  /** Gives the ID of the row that was inserted, if any. */
  run(sql: string, ...values: SqlValue[]): number {
    return Number(this.statement(sql).run(...values).lastInsertRowid);
  }

  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    return this.statement(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.statement(sql).all(...values) as Row[];
  }

  private statement(sql: string): Statement<SqlValue[]> {
    let statement = this.prepared.get(sql);
    if (!statement) {
      statement = this.database.prepare<SqlValue[]>(sql);
      this.prepared.set(sql, statement);
    }
    return statement;
  }
}
