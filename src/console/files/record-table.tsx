import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DecodedDetail } from "../../formats/rows/write-json.js";
import { useFunctions } from "../directory.js";
import { counted, words } from "../format.js";
import { cellText, DataCard, type DataRow, DataTable } from "../parts/data-table.js";
import { type FieldInfo, isIdentifier } from "../record-values.js";

type Detail = DecodedDetail & { for?: string };

/** A record with more fields does not fit across the page. */
const MOST_FIELDS_ACROSS = 16;
const MOST_CARDS = 3;
const LONGEST_MEANING = 32;
const HEADER = ["feedback", "testOrProduction", "recordType", "suffix", "version"];
/** In a wide record these come first, so that they are seen without scrolling. */
const LEADING = ["for", "layout", "cusip", "status", "action", "expandedTransactionType", "quantity", "remarks"];

function readable(value: unknown, field: FieldInfo | undefined): unknown {
  const meaning = field?.codes?.[String(value)];
  if (meaning && meaning.length <= LONGEST_MEANING) return `${value} ${meaning}`;
  return field && typeof value === "number" && isIdentifier(field) ? String(value) : value;
}

/** An output file's details. */
export function RecordTable({ name, records }: { name: string; records: Detail[] }): VNode {
  const [inFull, setInFull] = useState(false);
  const layouts = useFunctions().data?.find((info) => info.name === name)?.layouts ?? [];
  const mixed = records.some(({ layout }) => layout !== records[0]?.layout);
  const rows = records.map(({ for: owner, layout, fields }): DataRow => {
    const isNamed = Object.values(fields).includes(owner ?? "");
    return { ...(owner && !isNamed && { for: owner }), ...(mixed && { layout: words(layout) }), ...fields };
  });
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const isWide = keys.length > MOST_FIELDS_ACROSS;
  const isIdle = (key: string): boolean =>
    (HEADER.includes(key) && keys.includes("addressee")) || !rows.some((row) => /[^ 0.ÿ·]/.test(cellText(row[key])));
  const idle = isWide ? keys.filter(isIdle) : [];
  const telling = new Set(
    [...LEADING.filter((key) => keys.includes(key)), ...keys].filter((key) => !idle.includes(key)),
  );
  const shown = rows.map((row, index) => {
    const fields = layouts.find((layout) => layout.name === records[index]?.layout)?.fields;
    const cell = (key: string): unknown[] => [
      key,
      readable(
        row[key],
        fields?.find((field) => field.name === key),
      ),
    ];
    return Object.fromEntries((isWide && !inFull ? [...telling] : keys).map(cell));
  });
  return (
    <>
      {isWide && rows.length <= MOST_CARDS ? (
        shown.map((row, index) => <DataCard key={index} row={row} />)
      ) : (
        <DataTable label={`${name} records`} rows={shown} />
      )}
      {idle.length > 0 && (
        <div class="card-foot inline">
          <label>
            <input type="checkbox" checked={inFull} onChange={() => setInFull(!inFull)} />
            Keep the record's order, and show the {counted(idle.length, "field")} that are blank, zero or in the
            standard header
          </label>
        </div>
      )}
    </>
  );
}
