import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DecodedDetail } from "../../formats/rows/write-json.js";
import { counted, words } from "../format.js";
import { cellText, type DataRow, DataTable } from "../parts/data-table.js";

/** Beyond this many fields, those that say nothing would bury the rest. */
const MOST_FIELDS_IN_FULL = 16;
const HEADER = ["feedback", "testOrProduction", "recordType", "suffix", "version"];

/** An output file's details. */
export function RecordTable({ name, records }: { name: string; records: (DecodedDetail & { for?: string })[] }): VNode {
  const [inFull, setInFull] = useState(false);
  const mixed = records.some(({ layout }) => layout !== records[0]?.layout);
  const rows = records.map(({ for: owner, layout, fields }): DataRow => {
    const isNamed = Object.values(fields).includes(owner ?? "");
    return { ...(owner && !isNamed && { for: owner }), ...(mixed && { layout: words(layout) }), ...fields };
  });
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const isIdle = (key: string): boolean =>
    (HEADER.includes(key) && "addressee" in (rows[0] ?? {})) ||
    !rows.some((row) => /[^ 0.ÿ·]/.test(cellText(row[key])));
  const idle = keys.length > MOST_FIELDS_IN_FULL ? keys.filter(isIdle) : [];
  const shown = inFull ? keys : keys.filter((key) => !idle.includes(key));
  return (
    <>
      <DataTable
        label={`${name} records`}
        rows={rows.map((row) => Object.fromEntries(shown.map((key) => [key, row[key]])))}
      />
      {idle.length > 0 && (
        <div class="card-foot inline">
          <label>
            <input type="checkbox" checked={inFull} onChange={() => setInFull(!inFull)} />
            Show the {counted(idle.length, "field")} that are blank, zero or in the standard header
          </label>
        </div>
      )}
    </>
  );
}
