import type { CalendarDay } from "../../host/control/calendar-day.js";

export interface Cutoff {
  name: string;
  at: string;
}

const OFFER_CLASSES: Record<string, string> = { atop1: "ATOP I", atop2: "ATOP II" };

export const hasCome = (iso: string, now: string): boolean => Date.parse(iso) <= Date.parse(now);

export function offerCutoffs({ cutoffs }: CalendarDay): Cutoff[] {
  return cutoffs.map(({ name, at }) => ({ name: OFFER_CLASSES[name] ?? name, at }));
}

/** The first moment after now at which some input is no longer taken, with all that ends then. */
export function nextCutoff(days: CalendarDay[], now: string): Cutoff | undefined {
  const closes = ({ functions }: CalendarDay): Cutoff[] =>
    functions
      .filter(({ direction }) => direction === "input")
      .flatMap(({ name, windows }) => windows.map(({ closesAt }) => ({ name, at: closesAt })));
  const coming = days
    .flatMap((day) => [...offerCutoffs(day), ...closes(day)])
    .filter(({ at }) => !hasCome(at, now))
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
  const at = coming[0]?.at;
  const names = new Set(coming.filter((cutoff) => cutoff.at === at).map(({ name }) => name));
  return at === undefined ? undefined : { name: [...names].join(" and "), at };
}
