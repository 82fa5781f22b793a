import { weekdayOf } from "../../calendar/dates.js";
import { fromUnits } from "../../records/decimal.js";
import type { Security } from "../../store/collections/securities.js";
import { MOST_CENTS } from "../amounts.js";
import type { Mistake } from "../event-kind.js";
import type { Scene } from "../scene.js";
import { isDebt } from "../security-terms.js";

export function* checkOpen(key: string, date: string | undefined, { schedules }: Scene): Generator<Mistake> {
  const { calendar } = schedules;
  if (date === undefined || calendar.isBusinessDay(date)) return;
  yield [key, `DTC is closed on ${date}, which is ${calendar.holidayOn(date)?.name ?? `a ${weekdayOf(date)}`}`];
}

export function* checkFraction(key: string, fraction: string | undefined, security: Security): Generator<Mistake> {
  if (fraction && isDebt(security)) yield [key, `goes only with shares, and ${security.cusip} is debt`];
}

/** `what` names the amount, such as "its value in STDEPI". */
export function* checkAmount(key: string, cents: bigint, what: string): Generator<Mistake> {
  if (cents <= MOST_CENTS && cents >= -MOST_CENTS) return;
  yield [key, `makes ${what} ${fromUnits(cents, 2)}, and the field holds up to ${fromUnits(MOST_CENTS, 2)}`];
}
