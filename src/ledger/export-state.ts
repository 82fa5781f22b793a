import { toEastern } from "../calendar/eastern.js";
import type { CarriedPosting } from "../scenario/carried-postings.js";
import { SCENARIO_FORMAT } from "../scenario/scenario.js";
import { COLLECTION_NAMES } from "../store/collections/index.js";
import type { Security } from "../store/collections/securities.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { Store } from "../store/store.js";
import type { PostingFilter } from "../store/tables/posting-table.js";
import { fastSharesOf } from "./fast.js";
import { drawPast } from "./invent/inventor.js";
import { oldestKept } from "./retention.js";
import type { Scene } from "./scene.js";
import { isFast } from "./security-terms.js";

export interface ExportedState {
  /** The keys that are small. */
  head: Record<string, unknown>;
  /** The lists, each read as it is gone through. */
  lists: [name: string, rows: Iterable<object>][];
}

/** The present state, as a scenario that starts now. */
export function exportState(scene: Scene): ExportedState {
  const { store, schedules, now, today } = scene;
  drawPast(scene);
  const lists = COLLECTION_NAMES.map((name): ExportedState["lists"][number] => [
    name,
    name === "securities" ? withFastBalances(store) : store.state[name].rows(),
  ]);
  const from = schedules.timetable.midnight(oldestKept(schedules.calendar, today));
  return {
    head: { format: SCENARIO_FORMAT, now: toEastern(now).iso, ...store.settings.get(SCENARIO_OPTIONS) },
    lists: [...lists, ["postings", datedPostings(store, { from })]],
  };
}

/** Postings as users see them, with ISO times. */
export function* datedPostings(store: Store, filter: PostingFilter): Generator<CarriedPosting> {
  let latest = { at: Number.NaN, iso: "" };
  for (const posting of store.postings.list(filter)) {
    if (posting.at !== latest.at) latest = { at: posting.at, iso: toEastern(posting.at).iso };
    yield { ...posting, at: latest.iso };
  }
}

function* withFastBalances(store: Store): Generator<Security> {
  const moved = new Map(Array.from(store.books.fastMovements.rows(), (row) => [row.cusip, row]));
  for (const security of store.state.securities.rows()) {
    if (!moved.has(security.cusip) || !isFast(security)) {
      yield security;
      continue;
    }
    const { quantity, fraction } = fastSharesOf(security, moved.get(security.cusip));
    const { fastFraction: _, ...rest } = security;
    yield { ...rest, fastBalance: quantity, ...(fraction && { fastFraction: fraction }) };
  }
}
