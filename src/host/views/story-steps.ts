import { easternInstant, type Instant } from "../../calendar/eastern.js";
import { USUAL_TIME } from "../../ledger/event-kind.js";
import type { AnyRow } from "../../ledger/kinds/index.js";
import { rowsOf, timelineOf } from "../../ledger/timeline.js";
import { valuesAt } from "../../scenario/row-paths.js";
import { COLLECTIONS, type CollectionName, EVENT_NAMES } from "../../store/collections/index.js";
import type { Offer } from "../../store/collections/tenders.js";
import type { IpoAccount } from "../../store/collections/trades.js";
import { keyOf } from "../../store/row-key.js";
import { type Outlook, walk } from "./kept-cycles.js";

export const STEP_STATUSES = ["done", "pending", "dropped"] as const;

export interface EventStep {
  at: Instant;
  date: string;
  collection: CollectionName;
  key: string;
  step: string;
  status: (typeof STEP_STATUSES)[number];
  text: string;
  /** Its time means nothing. */
  allDay?: boolean;
  memo?: boolean;
  generated?: boolean;
}

/** A day that matters to a row, though the ledger has nothing to carry out on it. */
type Milestone = [step: string, date: string | undefined, text: string];

const BEGINNINGS = ["start", "from"];

/** The steps of each event and offer that names the security, a list for each. */
export async function eventsIn(outlook: Outlook, cusip: string): Promise<EventStep[][]> {
  const events: EventStep[][] = [];
  for (const name of [...EVENT_NAMES, "offers"] as const) {
    const paths = Object.entries(COLLECTIONS[name].references ?? {}).filter(([, other]) => other === "securities");
    await walk(paths.length > 0 ? rowsOf(outlook.store, name).rows() : [], (row) => {
      if (paths.some(([path]) => valuesAt(row, path).includes(cusip))) events.push(stepsOf(name, row, outlook));
    });
  }
  return events;
}

function stepsOf(collection: CollectionName, row: AnyRow, outlook: Outlook): EventStep[] {
  const event = { collection, key: keyOf(row, COLLECTIONS[collection].key), memo: row.memo, generated: row.generated };
  const steps: EventStep[] = [];
  for (const { step, date, at } of timelineOf(collection, row, outlook)) {
    if (step.chore) continue;
    const undone = row.dropped ? "dropped" : "pending";
    const status = row.done?.includes(step.name) ? "done" : undone;
    steps.push({ ...event, at, date, step: step.name, status, text: step.says?.() ?? endingOf(row as Offer) });
  }
  for (const [step, date, text] of milestonesOf(collection, row)) {
    if (date === undefined) continue;
    const hasPassed = date < outlook.today || (date === outlook.today && BEGINNINGS.includes(step));
    const status = hasPassed ? "done" : "pending";
    steps.push({ ...event, at: easternInstant(date, USUAL_TIME), date, step, status, text, allDay: true });
  }
  return steps.sort((a, b) => a.at - b.at);
}

const titleOf = ({ sequence, target }: Offer): string => `Offer ${sequence} for ${target}`;

function endingOf(offer: Offer): string {
  if (offer.cancelled || !offer.payment) return `${titleOf(offer)} is cancelled, and every tender returns`;
  const { proration, price, rate, security } = offer.payment;
  const paid = [price && `$${price}`, security && `${rate} of ${security}`].filter(Boolean).join(" and ");
  return `${titleOf(offer)} takes ${proration}% of each tender, and pays ${paid} for each unit`;
}

function milestonesOf(collection: CollectionName, row: AnyRow): Milestone[] {
  if (collection === "ipoAccounts") {
    const { account, participant, from, to } = row as IpoAccount;
    const title = `IPO account ${account} of ${participant}`;
    return [
      ["from", from, `${title} is first tracked`],
      ["to", to, `${title} is last tracked`],
    ];
  }
  if (collection !== "offers") return [];
  const offer = row as Offer;
  const unlessOver = (date: string | undefined): string | undefined =>
    date && offer.cancelled && offer.cancelled < date ? undefined : date;
  return [
    ["start", unlessOver(offer.start), `${titleOf(offer)} opens`],
    ["end", unlessOver(offer.end), `${titleOf(offer)} has its last day for tenders`],
    ["coverEnd", unlessOver(offer.coverEnd), `${titleOf(offer)} has its last day for covers`],
  ];
}
