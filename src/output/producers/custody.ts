import type { IsoDate } from "../../calendar/dates.js";
import type { Certificate } from "../../store/collections/custody.js";

export function isHeldAtCloseOf(date: IsoDate, { from, to }: Certificate): boolean {
  return from <= date && (to === undefined || to > date);
}
