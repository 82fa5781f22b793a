import { parseInstant } from "../calendar/eastern.js";
import type { Path } from "../config/input-error.js";
import { valuesAt } from "../scenario/row-paths.js";
import { fullId } from "../store/collections/parts.js";

/** One thing that a check asks of a row, a record or a journal entry. */
export interface Condition<Item> {
  /** Where it is written, from its check. Its last key is its name. */
  path: Path;
  wanted: string;
  /** What the item has in that place, which in a list is more than one value. */
  found(item: Item): string[];
  holds(item: Item): boolean;
}

const MOST_VALUES_SHOWN = 5;

/** No condition, if nothing is wanted. */
export function equals<Item>(
  path: Path,
  wanted: string | boolean | undefined,
  read: (item: Item) => unknown,
): Condition<Item>[] {
  if (wanted === undefined) return [];
  const written = String(wanted);
  const [number, id] = [plainNumber(written), fullId(written)];
  const found = (item: Item): string[] => [read(item)].flat().map(asText);
  const isWanted = (value: string): boolean =>
    value === written || value === id || (number !== undefined && plainNumber(value) === number);
  return [{ path, wanted: written, found, holds: (item) => found(item).some(isWanted) }];
}

/** A condition for each key of a `where`. */
export function whereConditions<Item>(where: Record<string, string>, read: (item: Item) => object): Condition<Item>[] {
  return Object.entries(where).flatMap(([key, wanted]) =>
    equals(["where", key], wanted, (item: Item) => valuesAt(read(item), key)),
  );
}

export function within<Item>(
  period: { from?: string; until?: string },
  read: (item: Item) => string,
): Condition<Item>[] {
  return (["from", "until"] as const).flatMap((end) => {
    const wanted = period[end];
    if (wanted === undefined) return [];
    const limit = parseInstant(wanted);
    const holds = (item: Item): boolean => {
      const time = parseInstant(read(item));
      return end === "from" ? time >= limit : time < limit;
    };
    return { path: [end], wanted, found: (item: Item) => [read(item)], holds };
  });
}

/** As in `quantity 2000`. */
export function describeCondition<Item>({ path, wanted }: Condition<Item>): string {
  return `${String(path.at(-1))} ${shown(wanted)}`;
}

/** As in `quantity is 2000, not 2001`. */
export function describeDifference<Item>(condition: Condition<Item>, item: Item): string {
  const name = String(condition.path.at(-1));
  const values = [...new Set(condition.found(item))];
  const found = values.slice(0, MOST_VALUES_SHOWN).map(shown).join(" and ") || "empty";
  if (condition.path.length === 1 && name === "from")
    return `the time is ${found}, which is before ${condition.wanted}`;
  if (condition.path.length === 1 && name === "until") return `the time is ${found}, not before ${condition.wanted}`;
  return `${name} is ${found}${values.length > MOST_VALUES_SHOWN ? " and more" : ""}, not ${shown(condition.wanted)}`;
}

function shown(value: string): string {
  if (value === "") return "empty";
  return /^[\w.:+-]+$/.test(value) ? value : JSON.stringify(value);
}

function asText(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return String(value);
  return "raw" in value ? String(value.raw).trimEnd() : JSON.stringify(value);
}

/** Without the zeros that do not change it, so that 2000 is 00002000 and 2000.00. No float, so nothing is rounded. */
function plainNumber(text: string): string | undefined {
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  return whole && `${sign}${whole.replace(/^0+/, "")}.${fraction.replace(/0+$/, "")}`;
}
