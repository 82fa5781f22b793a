import type { ComponentChildren, VNode } from "preact";
import { useContext } from "preact/hooks";
import { type Names, NamesContext } from "../directory.js";
import { grouped, groupedAmount, printable, words } from "../format.js";
import { Explained } from "../terms/explained.js";
import { Named, nameIn } from "./named.js";

export type DataRow = Record<string, unknown>;

export function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return grouped(value);
  if (Array.isArray(value))
    return value
      .map(cellText)
      .filter(Boolean)
      .join(typeof value[0] === "object" ? "; " : ", ");
  if (typeof value !== "object") return printable(String(value));
  const parts = Object.entries(value).map(([key, member]) => [words(key), cellText(member)]);
  return parts.flatMap(([key, text]) => (text ? [`${key} ${text}`] : [])).join(", ");
}

/** For a column of numbers or amounts, the most decimals that one has. Digits alone, such as an ID, are no amount. */
function decimalsOf(values: unknown[]): number | undefined {
  const given = values.filter((value) => (value ?? "") !== "");
  if (given.some((value) => typeof value === "number")) return 0;
  if (!given.every((value) => typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value))) return undefined;
  return Math.max(0, ...given.map((value) => String(value).split(".")[1]?.length ?? 0)) || undefined;
}

function cellOf(row: DataRow, key: string, names: Names, decimals: number | undefined): VNode | string {
  const value = row[key];
  if (typeof value !== "string") return cellText(value);
  if (value && decimals) return groupedAmount(value, decimals);
  const name = nameIn(names, value);
  // A row that has the name in a column of its own need not say it twice.
  return name === undefined ? cellText(value) : <Named id={value} bare={Object.values(row).includes(name)} />;
}

/** One row with more keys than fit across the page. */
export function DataCard({ row }: { row: DataRow }): VNode {
  const names = useContext(NamesContext);
  return (
    <dl class="data-card padded">
      {Object.keys(row).map((key) => (
        <div key={key}>
          <dt class="muted">
            <Explained>{words(key)}</Explained>
          </dt>
          <dd class="mono">{cellOf(row, key, names, decimalsOf([row[key]]))}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Scrolls({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="scrolls" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

interface DataTableProps {
  label: string;
  rows: readonly DataRow[];
  /** What can be done to a row, shown before it. */
  action?(row: DataRow): VNode;
}

/** Rows of any shape, with a column for each key that some row has. */
export function DataTable({ label, rows, action }: DataTableProps): VNode {
  const names = useContext(NamesContext);
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const decimals = new Map(keys.map((key) => [key, decimalsOf(rows.map((row) => row[key]))]));
  const align = (key: string): string | undefined => (decimals.get(key) === undefined ? undefined : "right");
  return (
    <Scrolls label={label}>
      <table class="data">
        <thead>
          <tr>
            {action && (
              <th>
                <span class="unseen">Action</span>
              </th>
            )}
            {keys.map((key) => (
              <th key={key} class={align(key)}>
                <Explained>{words(key)}</Explained>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {action && <td>{action(row)}</td>}
              {keys.map((key) => (
                <td key={key} class={align(key)}>
                  {cellOf(row, key, names, decimals.get(key))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolls>
  );
}
