/** Walks sorted rows in step with another sorted source, so that a join holds neither in memory. */
export class Cursor<Row> {
  private readonly rows: Iterator<Row>;
  private head: IteratorResult<Row>;

  constructor(rows: Iterable<Row>) {
    this.rows = rows[Symbol.iterator]();
    this.head = this.rows.next();
  }

  /** The next row if it passes the test. Otherwise that row stays next. */
  takeIf(test: (row: Row) => boolean): Row | undefined {
    if (this.head.done || !test(this.head.value)) return undefined;
    const row = this.head.value;
    this.head = this.rows.next();
    return row;
  }

  *takeWhile(test: (row: Row) => boolean): Generator<Row> {
    for (let row = this.takeIf(test); row !== undefined; row = this.takeIf(test)) yield row;
  }

  skipWhile(test: (row: Row) => boolean): void {
    while (this.takeIf(test) !== undefined);
  }
}
