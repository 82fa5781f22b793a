import type { VNode } from "preact";
import { grouped, words } from "../format.js";

export type DataRow = Record<string, unknown>;

function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return grouped(value);
  if (Array.isArray(value))
    return value
      .map(cellText)
      .filter(Boolean)
      .join(typeof value[0] === "object" ? "; " : ", ");
  if (typeof value !== "object") return String(value);
  const parts = Object.entries(value).map(([key, member]) => [words(key), cellText(member)]);
  return parts.flatMap(([key, text]) => (text ? [`${key} ${text}`] : [])).join(", ");
}

/** Rows of any shape, with a column for each key that some row has. */
export function DataTable({ label, rows }: { label: string; rows: readonly DataRow[] }): VNode {
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const numeric = new Set(keys.filter((key) => rows.some((row) => typeof row[key] === "number")));
  const align = (key: string): string | undefined => (numeric.has(key) ? "right" : undefined);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scrolls" aria-label={label} tabIndex={0}>
      <table class="data">
        <thead>
          <tr>
            {keys.map((key) => (
              <th key={key} class={align(key)}>
                {words(key)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {keys.map((key) => (
                <td key={key} class={align(key)}>
                  {cellText(row[key])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
