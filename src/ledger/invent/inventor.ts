import { addDays, type IsoDate } from "../../calendar/dates.js";
import { type Instant, toEastern } from "../../calendar/eastern.js";
import { type CollectionName, EVENT_NAMES } from "../../store/collections/index.js";
import { SCENARIO_OPTIONS } from "../../store/scenario-options.js";
import type { Setting } from "../../store/settings.js";
import { type Ledger, type Scene, sceneAt } from "../scene.js";
import { rowsOf } from "../timeline.js";
import { drawCalls } from "./calls.js";
import { Day } from "./day.js";
import { drawAgentContacts, drawBalances, drawIdUsers } from "./directories.js";
import { drawDistributions } from "./distributions.js";
import { keepIssues } from "./issues.js";
import { type Generate, Market } from "./market.js";
import { drawDeliveries, drawDeposits, drawWithdrawals } from "./movements.js";
import { drawCmoAdjustments, drawIpoAccounts, drawIvorsTransactions } from "./trades.js";

/** The start of a host whose earlier days have not been drawn yet. Most hosts in tests never need them. */
const UNDRAWN_BEFORE: Setting<Instant | null> = { name: "undrawnBefore" };

/** `reach` is how many business days back a draw can be, and still show in a file that is kept. */
const DRAWS: readonly { draw(day: Day): void; reach: number }[] = [
  { draw: drawDeposits, reach: 14 },
  { draw: drawWithdrawals, reach: 10 },
  { draw: drawDeliveries, reach: 0 },
  { draw: drawCalls, reach: 12 },
  { draw: drawDistributions, reach: 11 },
  { draw: drawCmoAdjustments, reach: 5 },
  { draw: drawIvorsTransactions, reach: 5 },
  { draw: drawIpoAccounts, reach: 10 },
  { draw: drawIdUsers, reach: 5 },
];

const MOST_DAYS_IN_A_JUMP = 260;
/** A busier market gets fewer days, or one request could take hours. */
const MOST_ROWS_IN_A_JUMP = 260_000;
const MOST_ROWS_IN_THE_PAST = 20_000;
/** Invented steps fall on quarter hours, so the past can wait for the next one. */
const QUARTER_HOUR_MS = 15 * 60_000;

function generateOf({ store }: Ledger): Generate | undefined {
  const generate = store.settings.get(SCENARIO_OPTIONS)?.generate;
  // An earlier release stored no `securities`.
  return generate && (generate.perDay || generate.securities)
    ? { ...generate, securities: generate.securities ?? 0 }
    : undefined;
}

/** An `adopted` state keeps exactly the rows that it has until its next day. */
export function beginInventing(scene: Scene, state: "new" | "adopted"): void {
  const generate = generateOf(scene);
  const { store, schedules, today, now } = scene;
  const hasInvented = (name: CollectionName): boolean =>
    !rowsOf(store, name).search("", ["generated", true]).next().done;
  // An export brings its own past.
  if (!generate || hasInvented("idUsers") || hasInvented("offers")) return;
  store.settings.set(UNDRAWN_BEFORE, now);
  if (state === "adopted") return;
  const market = new Market(scene, generate);
  keepIssues(new Day(market, scene, today), "opening");
  const dates = [schedules.calendar.addBusinessDays(today, -1), today];
  for (const date of dates.filter((day) => schedules.calendar.isBusinessDay(day)))
    drawBalances(new Day(market, scene, date));
}

/** Whether `drawPast` writes to this collection. */
export function isDrawnInto(name: CollectionName): boolean {
  return name === "certificates" || (EVENT_NAMES as string[]).includes(name);
}

/** Draws the days up to the start, as history, from the state as it was then. It does nothing the second time. */
export function drawPast(ledger: Ledger): void {
  const { store, schedules } = ledger;
  const [start, generate] = [store.settings.get(UNDRAWN_BEFORE), generateOf(ledger)];
  if (!start || !generate) return;
  store.settings.set(UNDRAWN_BEFORE, null);
  if (generate.perDay === 0) return;
  const scene = sceneAt(ledger, start);
  const longest = Math.max(...DRAWS.map(({ reach }) => reach));
  store.backdating(() => {
    const market = new Market(scene, generate, start);
    drawAgentContacts(new Day(market, scene, scene.today));
    for (let back = Math.min(longest, Math.ceil(MOST_ROWS_IN_THE_PAST / generate.perDay)); back >= 0; back--) {
      const day = new Day(market, scene, schedules.calendar.addBusinessDays(scene.today, -back));
      if (!schedules.calendar.isBusinessDay(day.date)) continue;
      for (const { draw, reach } of DRAWS) if (back <= reach) draw(day);
    }
  });
}

/** The first instant after this one at which something is to be drawn. */
export function nextInvention(ledger: Ledger, instant: Instant): Instant {
  if (!generateOf(ledger)) return Number.POSITIVE_INFINITY;
  const start = ledger.store.settings.get(UNDRAWN_BEFORE);
  if (start) return start - (start % QUARTER_HOUR_MS) + QUARTER_HOUR_MS;
  return nextMidnight(ledger, toEastern(instant).date);
}

/** The start of the first business day after that date. */
function nextMidnight({ schedules }: Ledger, date: IsoDate): Instant {
  return schedules.timetable.midnight(schedules.calendar.addBusinessDays(date, 1));
}

/** Draws each business day's events at its midnight, during one move of the clock. */
export class Inventor {
  /** When `drawDay` is due. */
  next: Instant = Number.POSITIVE_INFINITY;
  private readonly generate: Generate | undefined;
  private market: Market | undefined;

  constructor(ledger: Ledger, from: Instant, to: Instant) {
    this.generate = generateOf(ledger);
    if (!this.generate || nextInvention(ledger, from) > to) return;
    drawPast(ledger);
    const days = Math.min(MOST_DAYS_IN_A_JUMP, Math.ceil(MOST_ROWS_IN_A_JUMP / this.generate.perDay));
    const tooEarly = addDays(ledger.schedules.calendar.addBusinessDays(toEastern(to).date, 1 - days), -1);
    this.next = Math.max(nextMidnight(ledger, toEastern(from).date), nextMidnight(ledger, tooEarly));
  }

  *drawDay(scene: Scene): Generator<undefined> {
    const generate = this.generate as Generate;
    // Users can change nothing while the clock moves, so their rows are read once.
    this.market ??= new Market(scene, generate);
    keepIssues(new Day(this.market, scene, scene.today), "posted");
    const day = new Day(this.market, scene, scene.today);
    drawBalances(day);
    for (const { draw } of generate.perDay > 0 ? DRAWS : []) {
      draw(day);
      yield;
    }
    this.next = nextMidnight(scene, scene.today);
  }
}
