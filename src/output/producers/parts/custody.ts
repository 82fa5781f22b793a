import type { IsoDate } from "../../../calendar/dates.js";
import type { Redemption } from "../../../store/collections/corporate-actions.js";
import type { Certificate } from "../../../store/collections/custody.js";

/** What RAMPOS and RDCERT call each type. */
export const REDEMPTION_ACTIVITIES: Readonly<Record<Redemption["type"], string>> = {
  maturity: "M",
  "full-call": "FC",
  "partial-call": "76",
  "pre-refunding": "76P",
  defeasance: "76D",
};

export function isHeldAtCloseOf(date: IsoDate, { from, to }: Certificate): boolean {
  return from <= date && (to === undefined || to > date);
}
