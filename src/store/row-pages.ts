import { type Sql, type SqlValue, type WholeText, wholeText } from "./sql.js";

const PAGE_ROWS = 2000;

/** Makes a statement for `pagedRows` of one that selects `key` and `row`. A page is one string, which is quicker. */
export function pageOf(select: string): string {
  return `SELECT ${wholeText("max(key)")} AS lastKey, group_concat(row) AS json
    FROM (${select} ORDER BY key LIMIT ${PAGE_ROWS})`;
}

/** The rows with keys above `start`, in order. `valuesAfter` gives the statement's values for the page after a key. */
export function* pagedRows<Row>(
  sql: Sql,
  page: string,
  start: string,
  valuesAfter: (key: string) => SqlValue[],
): Generator<Row> {
  for (let after = start; ; ) {
    const found = sql.get<{ lastKey: WholeText | null; json: string | null }>(page, ...valuesAfter(after));
    const rows = JSON.parse(`[${found?.json ?? ""}]`) as Row[];
    yield* rows;
    if (rows.length < PAGE_ROWS) return;
    after = String(found?.lastKey);
  }
}
