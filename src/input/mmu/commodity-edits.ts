import { fromUnits, unitsOf } from "../../records/decimal.js";
import { editPlaces } from "./place-edits.js";
import type { DraftRecord, SentCommodity } from "./update.js";

/** In thousandths of a percent. */
const LEAST_PERCENTAGE = 98_000n;
const MOST_PERCENTAGE = 102_000n;

/** Guide 11.9, section 4.2. */
export function editCommodities(commodities: readonly SentCommodity[], { values }: DraftRecord): void {
  for (const commodity of commodities) editPlaces(commodity, values.draftType);
  editValuations(commodities, values.faceValue);
}

function editValuations(commodities: readonly SentCommodity[], faceValue: string | null | undefined): void {
  const valued = commodities.flatMap(({ values: { value, percentage }, reject }) =>
    value && percentage ? { cents: unitsOf(value, 2), share: unitsOf(percentage, 3), reject } : [],
  );
  const [first, last] = [valued[0], valued.at(-1)];
  if (!first || !last) return;

  const both = valued.filter(({ cents, share }) => cents > 0n && share > 0n);
  for (const { reject } of both) reject("value", "valuationUnsuitable", "it has both a dollar value and a percentage");
  if (both.length > 0) return;
  const [inDollars, inPercent] = [first.cents > 0n, first.share > 0n];
  const odd = valued.filter(({ cents, share }) => cents > 0n !== inDollars || share > 0n !== inPercent);
  for (const { reject } of odd)
    reject("value", "valuationUnsuitable", "it is not valued as the draft's first commodity is");
  if (odd.length > 0 || valued.length < commodities.length) return;

  const sum = valued.reduce((total, { cents, share }) => total + cents + share, 0n);
  if (inDollars && faceValue && sum < unitsOf(faceValue, 2)) {
    last.reject(
      "value",
      "valuationUnsuitable",
      `they add up to ${fromUnits(sum, 2)}, and the draft is for ${faceValue}`,
    );
  }
  if (inPercent && (sum < LEAST_PERCENTAGE || sum > MOST_PERCENTAGE)) {
    last.reject("percentage", "percentagesOutOfRange", `they add up to ${fromUnits(sum, 3)}`);
  }
}
