import type { Calendar } from "../calendar/calendar.js";
import { addDays, daysBetween, type IsoDate } from "../calendar/dates.js";
import { fromUnits, unitsOf } from "../records/decimal.js";
import { isIsoDate } from "../records/pictures.js";
import type { MoneyMarketTerms } from "../store/collections/securities.js";
import { ISSUE_TYPES, type IssueType } from "./mmi-issue-types.js";

const DECIMALS = 6;
/** Half-years, for a note that names no maturity. */
const MOST_PERIODS = 200;

export interface FirstIncome {
  scheduled: IsoDate;
  paid: IsoDate;
  /** Dollars on $1,000 of face value, if the rate and the day of issue are known. */
  perThousand?: string;
}

/** In one spelling, so that a change from 4.5 to 4.50 is no update. */
export function incomeRate({ rate }: MoneyMarketTerms): string | undefined {
  return rate && fromUnits(unitsOf(rate, DECIMALS), DECIMALS);
}

export function firstIncome(
  paymentType: IssueType["incomePaymentType"],
  { issued, maturity, rate }: MoneyMarketTerms,
  calendar: Calendar,
): FirstIncome | undefined {
  if (paymentType === "D") return undefined;
  const periodic = paymentType === "P";
  const due = periodic ? issued && monthsAfter(issued, 6) : maturity;
  if (!due) return undefined;
  const scheduled = maturity && maturity < due ? maturity : due;
  const paid = nextBankingDay(scheduled, calendar);
  if (!rate || !issued) return { scheduled, paid };
  const days = !periodic ? daysBetween(issued, due) : scheduled === due ? 180 : days360(issued, scheduled);
  // A percent of $1,000 is $10, and the result is rounded half up.
  const units = (unitsOf(rate, DECIMALS) * 10n * BigInt(days) + 180n) / 360n;
  return { scheduled, paid, perThousand: fromUnits(units, DECIMALS) };
}

/** The days on which an instrument pays income or matures. */
export function paymentDays({ issue, issued, maturity }: MoneyMarketTerms, calendar: Calendar): IsoDate[] {
  const days = maturity ? [maturity] : [];
  for (let period = 1; issued && ISSUE_TYPES[issue]?.incomePaymentType === "P" && period <= MOST_PERIODS; period++) {
    const due = monthsAfter(issued, 6 * period);
    if (!due || (maturity && due >= maturity)) break;
    days.push(due);
  }
  return days.map((day) => nextBankingDay(day, calendar)).sort();
}

function partsOf(date: IsoDate): { months: number; day: number } {
  return { months: Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1, day: Number(date.slice(8)) };
}

/** On the same day of the month, or on the last day of a shorter one. */
function monthsAfter(date: IsoDate, count: number): IsoDate | undefined {
  const { months, day } = partsOf(date);
  const pad = (part: number, length = 2): string => String(part).padStart(length, "0");
  const month = `${pad(Math.floor((months + count) / 12), 4)}-${pad(((months + count) % 12) + 1)}`;
  return [day, 30, 29, 28].map((candidate) => `${month}-${pad(candidate)}`).find(isIsoDate);
}

function days360(from: IsoDate, to: IsoDate): number {
  const [start, end] = [partsOf(from), partsOf(to)];
  const endDay = start.day >= 30 ? Math.min(end.day, 30) : end.day;
  return (end.months - start.months) * 30 + endDay - Math.min(start.day, 30);
}

export function nextBankingDay(onOrAfter: IsoDate, calendar: Calendar): IsoDate {
  let day = onOrAfter;
  while (!calendar.isBankingDay(day)) day = addDays(day, 1);
  return day;
}
