import type { IsoDate } from "../../calendar/dates.js";
import { toEastern } from "../../calendar/eastern.js";
import { InputError } from "../../config/input-error.js";
import { drawPast } from "../../ledger/invent/inventor.js";
import { oldestKept } from "../../ledger/retention.js";
import { producerOf } from "../../output/cycle-rows.js";
import type { TimedPosting } from "../../store/tables/posting-table.js";
import { eventOf, type FileLink, keptCycles, linkTo, type Outlook, walk, walkRows } from "./kept-cycles.js";
import { type ShownPosting, withFiles } from "./shown-postings.js";
import { type EventStep, eventsIn } from "./story-steps.js";

export interface StoryStep extends Omit<EventStep, "at" | "date"> {
  kind: "step";
  at: string;
  /** The files that show the event from this step's day until the next step's. */
  files: FileLink[];
}

/** Stands for the postings of a busy day that are not listed. */
export interface MorePostings {
  kind: "more";
  at: string;
  count: number;
}

export type StoryItem = StoryStep | (ShownPosting & { kind: "posting" }) | MorePostings;

export interface Story {
  cusip: string;
  /** The oldest day whose postings and files are kept. */
  keptFrom: IsoDate;
  total: number;
  items: StoryItem[];
}

export interface Page {
  offset: number;
  limit: number;
}

type Entry = { at: number } & ({ step: EventStep; event: EventStep[] } | { posting: TimedPosting } | { more: number });

const POSTINGS_LISTED_A_DAY = 20;

/** What happened to a security and what is still to come, oldest first. */
export async function storyOf(outlook: Outlook, cusip: string, { offset, limit }: Page): Promise<Story> {
  const { store, schedules, today } = outlook;
  if (!store.state.securities.get(cusip)) throw new InputError(`${cusip} is not in securities.`, "not-found");
  drawPast(outlook);
  const keptFrom = oldestKept(schedules.calendar, today);
  const steps = (await eventsIn(outlook, cusip)).flatMap((event) =>
    event.map((step) => ({ at: step.at, step, event })),
  );
  // The sort is stable, so a step comes before its postings.
  const entries: Entry[] = [...steps, ...(await postingEntries(outlook, cusip, keptFrom))].sort((a, b) => a.at - b.at);
  const page = entries.slice(offset, offset + limit);
  const files = await filesShowing(
    outlook,
    page.flatMap((entry) => ("step" in entry ? entry.step : [])),
  );
  const postings = await withFiles(
    outlook,
    page.flatMap((entry) => ("posting" in entry ? entry.posting : [])),
  );
  const items = page.map((entry): StoryItem => {
    const at = toEastern(entry.at).iso;
    if ("more" in entry) return { kind: "more", at, count: entry.more };
    if ("posting" in entry) return { kind: "posting", ...(postings.shift() as ShownPosting) };
    const { step, event } = entry;
    const isOwn = (file: FileLink): boolean => (event.findLast(({ date }) => date <= file.date) ?? event[0]) === step;
    const { date: _, ...shown } = step;
    return { kind: "step", ...shown, at, files: files.get(`${step.collection}/${step.key}`)?.filter(isOwn) ?? [] };
  });
  return { cusip, keptFrom, total: entries.length, items };
}

async function postingEntries({ store, schedules }: Outlook, cusip: string, from: IsoDate): Promise<Entry[]> {
  const entries: Entry[] = [];
  let [at, date, listed] = [0, "", 0];
  let rest: { at: number; more: number } | undefined;
  await walk(store.postings.list({ from: schedules.timetable.midnight(from), cusip }), (posting) => {
    if (posting.at !== at) {
      at = posting.at;
      const day = toEastern(at).date;
      if (day !== date) [date, listed, rest] = [day, 0, undefined];
    }
    if (listed++ < POSTINGS_LISTED_A_DAY) entries.push({ at, posting });
    else if (rest) rest.more++;
    else {
      rest = { at, more: 1 };
      entries.push(rest);
    }
  });
  return entries;
}

/** By event, the kept files that have a record about it. */
async function filesShowing(outlook: Outlook, steps: EventStep[]): Promise<Map<string, FileLink[]>> {
  const found = new Map(steps.map(({ collection, key }): [string, FileLink[]] => [`${collection}/${key}`, []]));
  const collections = new Set<string>(steps.map(({ collection }) => collection));
  const readers = outlook.catalog
    .inDirection("output")
    .filter((file) => producerOf(file)?.reads.some((name) => collections.has(name)));
  for (const cycle of keptCycles(outlook, readers)) {
    const link = linkTo(cycle);
    await walkRows(outlook, cycle, (row) => {
      const files = found.get(eventOf(row) ?? "");
      if (files && files.at(-1) !== link) files.push(link);
    });
  }
  return found;
}
