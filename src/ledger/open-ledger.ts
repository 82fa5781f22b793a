import { type Instant, parseInstant } from "../calendar/eastern.js";
import type { CarriedPosting } from "../scenario/carried-postings.js";
import type { Scenario } from "../scenario/scenario.js";
import { withIsoDates } from "../scenario/seed-state.js";
import { COLLECTION_NAMES, type CollectionName } from "../store/collections/index.js";
import { SCENARIO_OPTIONS } from "../store/scenario-options.js";
import type { Setting } from "../store/settings.js";
import type { TimedPosting } from "../store/tables/posting-table.js";
import { admit, completed, mistakesIn } from "./admit.js";
import { appointAgents } from "./agents.js";
import { beginInventing } from "./invent/inventor.js";
import { postponeInvented } from "./invent/postpone.js";
import { type AnyRow, KIND_NAMES, kindOf } from "./kinds/index.js";
import { positionOf, post } from "./post.js";
import { type Scene, sceneAt } from "./scene.js";
import { rowsOf } from "./timeline.js";

const OPENED: Setting<Instant> = { name: "ledgerOpenedAt" };

export type ScenarioReport = (path: PropertyKey[], message: string) => void;

/** Puts a scenario into an empty store. The steps that are due at once are left on the agenda. */
export function openLedger(scene: Scene, scenario: Scenario, report: ScenarioReport): void {
  const { store, schedules, today } = scene;
  const { testRecords, records, generate } = scenario;
  store.settings.set(SCENARIO_OPTIONS, { testRecords, records, generate });
  // A scenario that an earlier release stored has none of the newer lists.
  const given = (name: CollectionName): AnyRow[] =>
    withIsoDates(name, scenario[name] ?? [], schedules.calendar, today) as AnyRow[];
  for (const name of COLLECTION_NAMES.filter((other) => !kindOf(other))) {
    for (const row of given(name)) rowsOf(store, name).put(row);
  }
  for (const name of KIND_NAMES) {
    for (const [index, written] of given(name).entries()) {
      const row = completed(name, written, undefined, scene);
      const mistakes = row.generated ? [] : mistakesIn(name, row, scene);
      for (const [key, message] of mistakes) report([name, index, ...key.split(".")], message);
      admit(name, row, scene);
    }
  }
  // An export may come from a host with fewer holidays.
  if (KIND_NAMES.some((name) => scenario[name]?.some((row) => "generated" in row))) postponeInvented(scene);
  begin(scene, "new");
  replay(scenario.postings ?? [], scene);
  store.fixState(scene.now);
}

/** Takes up a data folder that was written before the host had a ledger. It does nothing to any other. */
export function adoptFolder(scene: Scene): void {
  const { store } = scene;
  if (store.settings.get(OPENED) !== undefined) return;
  for (const offer of [...store.state.offers.rows()]) admit("offers", offer, scene);
  begin(scene, "adopted");
}

function begin(scene: Scene, state: "new" | "adopted"): void {
  scene.store.settings.set(OPENED, scene.now);
  appointAgents(scene.store);
  beginInventing(scene, state);
}

/**
 * An export's positions already hold its postings. They are taken out and made again at their own times, so that the
 * files of the past days agree. Those that are later than the start, or that the positions cannot hold, are left out.
 */
function replay(carried: readonly CarriedPosting[], scene: Scene): void {
  const { store } = scene;
  const postings = carried
    .map((posting): TimedPosting => ({ ...posting, at: parseInstant(posting.at) }))
    .filter(({ at }) => at <= scene.now)
    .sort((a, b) => a.at - b.at);
  const openings = new Map<string, { participant: string; cusip: string; quantity: number; isSound: boolean }>();
  for (const { participant, cusip, quantity, dropped } of postings.toReversed()) {
    const isSound = store.state.positions.get(participant, cusip) !== undefined || dropped === true;
    const closing = { participant, cusip, quantity: positionOf(store.state, participant, cusip), isSound };
    const holding = openings.get(participant + cusip) ?? closing;
    if (!dropped) holding.quantity -= quantity;
    holding.isSound &&= isSound && holding.quantity >= 0;
    openings.set(participant + cusip, holding);
  }
  for (const { participant, cusip, quantity, isSound } of openings.values()) {
    const position = store.state.positions.get(participant, cusip);
    if (position && isSound) store.state.positions.put({ ...position, quantity });
  }
  let then = scene;
  for (const { at, ...posting } of postings) {
    if (!openings.get(posting.participant + posting.cusip)?.isSound) continue;
    if (at !== then.now) then = sceneAt(scene, at);
    store.fixState(at);
    post(then, posting);
  }
}
