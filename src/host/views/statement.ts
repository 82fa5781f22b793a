import type { IsoDate } from "../../calendar/dates.js";
import { toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { oldestKept } from "../../ledger/retention.js";
import type { Position } from "../../store/collections/tenders.js";
import type { TimedPosting } from "../../store/tables/posting-table.js";
import { type FileLink, keptCycles, linkTo, type Outlook, walk } from "./kept-cycles.js";
import { type ShownPosting, withFiles } from "./shown-postings.js";
import type { Page } from "./story.js";

export interface Holding {
  cusip: string;
  opening: number;
  credits: number;
  debits: number;
  closing: number;
}

export interface Statement {
  participant: string;
  date: IsoDate;
  /** The days that have a statement, oldest first. */
  dates: IsoDate[];
  from: string;
  until: string;
  /** If not, the closing balances are the present ones. */
  closed: boolean;
  /** The APIBAL files with the opening and the closing balances, while they can be read. */
  openingFile?: FileLink;
  closingFile?: FileLink;
  holdingCount: number;
  /** Those that moved come first. */
  holdings: Holding[];
  postingCount: number;
  postings: (ShownPosting & { balance: number })[];
}

export interface StatementRequest extends Page {
  date?: IsoDate;
  cusip?: string;
}

const BALANCES = "APIBAL";
const MOST_HOLDINGS = 500;

/** A participant's day, which runs from one cut of APIBAL to the next. The page is of its postings. */
export async function statementOf(outlook: Outlook, participant: string, asked: StatementRequest): Promise<Statement> {
  const { store, schedules, catalog, now } = outlook;
  const { timetable } = schedules;
  const { cusip, offset, limit } = asked;
  if (!store.state.participants.get(participant))
    throw new InputError(`${participant} is not in participants.`, "not-found");
  if (cusip && !store.state.securities.get(cusip)) throw new InputError(`${cusip} is not in securities.`);
  const dates = statementDates(outlook);
  const date = asked.date ?? (dates.at(-1) as IsoDate);
  if (!dates.includes(date))
    throw new InputError(`There is no statement of ${date}. There are ones of ${dates.join(", ")}.`, "not-found");
  const dayBefore = timetable.neighbour(BALANCES, date, -1);
  const [from, until] = [timetable.cutAt(BALANCES, dayBefore), timetable.cutAt(BALANCES, date)];
  const closed = until <= now;

  const holdings = new Map<string, Holding>();
  const holdingIn = (security: string): Holding => {
    const holding = holdings.get(security) ?? { cusip: security, opening: 0, credits: 0, debits: 0, closing: 0 };
    holdings.set(security, holding);
    return holding;
  };
  const note = (side: "opening" | "closing", positions: Iterable<unknown>): Promise<void> =>
    walk(positions as Iterable<Position>, (row) => {
      const isWanted = row.participant === participant && row.cusip === (cusip ?? row.cusip);
      if (isWanted && row.quantity !== 0) holdingIn(row.cusip)[side] = row.quantity;
      return row.participant <= participant;
    });
  store.flush();
  await note("opening", store.history.rowsAt("positions", from));
  await note("closing", closed ? store.history.rowsAt("positions", until) : store.state.positions.rows(participant));

  const page: (TimedPosting & { balance: number })[] = [];
  let postingCount = 0;
  await walk(store.postings.list({ from, until, participant, cusip }), (posting) => {
    const holding = holdingIn(posting.cusip);
    if (!posting.dropped) holding[posting.quantity > 0 ? "credits" : "debits"] += Math.abs(posting.quantity);
    const balance = holding.opening + holding.credits - holding.debits;
    if (postingCount++ >= offset && page.length < limit) page.push({ ...posting, balance });
  });

  const balanceFiles = keptCycles(
    outlook,
    [catalog.named(BALANCES)].filter(({ coded }) => coded),
  ).map(linkTo);
  const stayed = ({ credits, debits }: Holding): number => Number(credits + debits === 0);
  const inOrder = [...holdings.values()].sort((a, b) => stayed(a) - stayed(b) || (a.cusip < b.cusip ? -1 : 1));
  return {
    participant,
    date,
    dates,
    from: toEastern(from).iso,
    until: toEastern(until).iso,
    closed,
    openingFile: balanceFiles.find((file) => file.date === dayBefore),
    closingFile: balanceFiles.find((file) => file.date === date),
    holdingCount: holdings.size,
    holdings: inOrder.slice(0, MOST_HOLDINGS),
    postingCount,
    postings: await withFiles(outlook, page),
  };
}

/** The kept days, and the one that is under way. */
function statementDates({ schedules: { calendar, timetable }, now, today }: Outlook): IsoDate[] {
  const oldest = oldestKept(calendar, today);
  const dates: IsoDate[] = [];
  let { date } = timetable.nextCut(BALANCES, now);
  for (; date >= oldest; date = timetable.neighbour(BALANCES, date, -1)) dates.unshift(date);
  return dates;
}
