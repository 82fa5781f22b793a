import { distance } from "fastest-levenshtein";
import { InputError, type Path } from "../config/input-error.js";
import type { Amount } from "../scenario/checks.js";
import { type Condition, describeCondition, describeDifference } from "./condition.js";

/** What one check looks through, and what it looks for. */
export interface Search<Item> {
  /** What an item is called: one, and many. */
  noun: [one: string, many: string];
  conditions: Condition<Item>[];
  /** Gives each item in turn, with a number that grows with its place. Throws an `InputError` if they cannot be had. */
  scan(visit: (item: Item, place: number) => void): Promise<void>;
  label(item: Item): string;
}

export interface Mismatch {
  /** To the value that is not so. */
  path: Path;
  message: string;
  /** What was found instead, a line each. */
  findings: string[];
}

export interface SearchResult {
  mismatch?: Mismatch;
  /** The place of the first match that comes after the one given. */
  place?: number;
}

interface NearMiss<Item> {
  item: Item;
  unmet: Condition<Item>[];
  distance: number;
}

const MOST_MATCHES_SHOWN = 3;

/** Counts the matches. With `after`, one of them must also come later than that place. */
export async function runSearch<Item>(search: Search<Item>, amount: Amount, after?: number): Promise<SearchResult> {
  const { conditions, label } = search;
  const firstMatches: Item[] = [];
  let [matches, total] = [0, 0];
  let place: number | undefined;
  let nearest: NearMiss<Item> | undefined;
  const expected = (): string => `Expected ${describeWanted(search, amount)}`;
  try {
    await search.scan((item, itemPlace) => {
      total++;
      const unmet = conditions.filter((condition) => !condition.holds(item));
      if (unmet.length > 0) {
        nearest = nearer(nearest, item, unmet);
        return;
      }
      if (matches++ < MOST_MATCHES_SHOWN) firstMatches.push(item);
      if (after === undefined || itemPlace > after) place ??= itemPlace;
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { mismatch: { path: [], message: `${expected()}.`, findings: [error.message] } };
  }

  const least = amount.count ?? amount.atLeast ?? 1;
  const findings = firstMatches.map((item) => `Found: ${label(item)}`);
  if (matches > findings.length) findings.push(`And ${matches - findings.length} more.`);
  if (matches >= least && matches <= (amount.count ?? matches)) {
    if (matches === 0 || place !== undefined) return { place };
    return { mismatch: { path: [], message: `${expected()} after the one before it, not earlier.`, findings } };
  }

  let path: Path = matches === 0 ? [] : [amount.count === undefined ? "atLeast" : "count"];
  if (total === 0) findings.push(`There are no ${search.noun[1]} at all.`);
  if (nearest && matches < least) {
    const { item, unmet } = nearest;
    findings.push(`Nearest: ${label(item)}`, ...unmet.map((condition) => `  ${describeDifference(condition, item)}`));
    if (matches === 0) path = unmet[0]?.path ?? [];
  }
  return { mismatch: { path, message: `${expected()}, and found ${matches || "none"}.`, findings } };
}

/** The one that fails fewer conditions, or else the one whose values are spelled more like those wanted. */
function nearer<Item>(best: NearMiss<Item> | undefined, item: Item, unmet: Condition<Item>[]): NearMiss<Item> {
  if (best && best.unmet.length < unmet.length) return best;
  let edits = 0;
  for (const { wanted, found } of unmet) edits += distance(wanted, found(item).slice(0, 1).join(""));
  return best && best.unmet.length === unmet.length && best.distance <= edits ? best : { item, unmet, distance: edits };
}

function describeWanted<Item>({ noun: [one, many], conditions }: Search<Item>, { count, atLeast = 1 }: Amount): string {
  const howMany = count === undefined ? `at least ${atLeast}` : String(count || "no");
  const items = `${howMany} ${(count ?? atLeast) > 1 ? many : one}`;
  return conditions.length === 0 ? items : `${items} with ${conditions.map(describeCondition).join(", ")}`;
}
