import { posix } from "node:path";
import type { Catalog } from "../catalog/catalog.js";
import { ownerOf } from "../catalog/output-rows.js";
import type { Path } from "../config/input-error.js";
import { didYouMean } from "../config/nearest.js";
import { actsFor, mayUse, type Signon } from "../store/collections/signons.js";
import type { Offer } from "../store/collections/tenders.js";
import type { Scenario } from "./scenario.js";
import type { ResolveDate } from "./seed-state.js";

type IdleKey = [path: Path, message: string];

/** What a sound scenario asks for that can have no effect. Such files have always loaded, so these are no mistakes. */
export function* idleKeys(scenario: Scenario, catalog: Catalog, resolve: ResolveDate): Generator<IdleKey> {
  const { signons, participants, generate } = scenario;
  if (signons.length === 0) yield [[], "has no signons, so nobody can log on, send or collect"];
  if (generate && participants.length === 0) yield [["generate"], "invents no activity without participants"];
  yield* inRows("signons", signons, (signon) => idleInSignon(signon, catalog));
  yield* inRows("offers", scenario.offers, (offer) => idleInOffer(offer, resolve));
  yield* idleRows(scenario, resolve);
  yield* uncollectedRecords(scenario);
}

function* inRows<Row>(name: string, rows: Row[], find: (row: Row) => Iterable<IdleKey>): Generator<IdleKey> {
  for (const [i, row] of rows.entries()) for (const [path, message] of find(row)) yield [[name, i, ...path], message];
}

function* idleInSignon(signon: Signon, catalog: Catalog): Generator<IdleKey> {
  if (signon.functions?.length === 0) yield [["functions"], "is empty, so the signon may use nothing"];
  if (signon.deleteOutput && !catalog.inDirection("output").some(({ name }) => mayUse(signon, name))) {
    yield [["deleteOutput"], "has no effect, as the signon's functions include no output file"];
  }
  const aliases = new Map<string, string>();
  for (const [theirs, ours] of Object.entries(signon.paths ?? {})) {
    const alias = posix.resolve("/", theirs);
    const obstacle = aliases.has(alias)
      ? `it is the same path as ${aliases.get(alias)}`
      : deadEnd(ours, signon, catalog);
    if (obstacle) yield [["paths", theirs], `never applies: ${obstacle}`];
    aliases.set(alias, theirs);
  }
}

/** Why one of our SFTP paths leads nowhere for a signon. */
function deadEnd(path: string, signon: Signon, catalog: Catalog): string | undefined {
  const [, top, written, below] = path.split("/");
  if (!written) return undefined;
  const direction = top === "out" ? "output" : "input";
  const name = top === "out" ? written.toUpperCase() : written;
  if (top === "out" && below) return "/out has no folders";
  if (top === "out" && /^SPEC\d$/.test(name)) return undefined;
  const names = catalog.inDirection(direction).map((definition) => definition.name);
  if (names.includes(name)) return mayUse(signon, name) ? undefined : `${name} is not in the signon's functions`;
  // A client can make folders of its own there.
  if (top === "reply" && !catalog.find(name.toUpperCase())) return undefined;
  return `there is no ${direction} function ${name}${didYouMean(name, names)}`;
}

function* idleInOffer(offer: Offer, resolve: ResolveDate): Generator<IdleKey> {
  const { start, end, protectStart, protectEnd, dtcProtectEnd, bid } = offer;
  const precedes = (first?: string, second?: string): boolean =>
    first !== undefined && second !== undefined && resolve(first) < resolve(second);
  if (precedes(end, start)) yield [["end"], "is before start, so the offer never takes a tender"];
  if (precedes(protectEnd, protectStart ?? start)) {
    yield [["protectEnd"], "is before the first day for protects, so the offer never takes one"];
  }
  if (precedes(protectEnd ?? end, dtcProtectEnd)) {
    yield [["dtcProtectEnd"], "has no effect, as it is after the offer's last day for protects"];
  }
  if (bid && Number(bid.max) < Number(bid.min)) yield [["bid", "max"], "is below min, so no bid is ever taken"];
}

function* idleRows(scenario: Scenario, resolve: ResolveDate): Generator<IdleKey> {
  const offers = new Set(scenario.offers.map(({ target, sequence }) => `${target} ${sequence}`));
  const agents = new Set(scenario.participants.filter(({ payingAgent }) => payingAgent).map(({ id }) => id));
  yield* inRows("instructions", scenario.instructions, function* ({ target, sequence }) {
    if (!offers.has(`${target} ${sequence}`)) yield [[], `belongs to no offer: ${target} has no sequence ${sequence}`];
  });
  yield* inRows("mmiBalances", scenario.mmiBalances, function* ({ payingAgent, generated }) {
    if (generated || agents.has(payingAgent)) return;
    yield [["payingAgent"], `${payingAgent} lacks payingAgent: true, so it can never confirm this balance`];
  });
  yield* inRows("certificates", scenario.certificates, function* ({ from, to }) {
    if (to && resolve(to) < resolve(from)) yield [["to"], "is before from, so the certificate is never held"];
  });
  yield* inRows("deposits", scenario.deposits, function* ({ message, stopped, rejected, generated }) {
    if (message && !stopped && !rejected && !generated)
      yield [["message"], "has no effect without stopped or rejected"];
  });
}

function* uncollectedRecords({ records, signons }: Scenario): Generator<IdleKey> {
  if (signons.length === 0) return;
  for (const [name, rows] of Object.entries(records)) {
    const collectors = signons.filter((signon) => mayUse(signon, name));
    for (const [i, row] of rows.entries()) {
      const owner = ownerOf(row);
      if (collectors.some((signon) => !owner || actsFor(signon, owner))) continue;
      yield [["records", name, i], `reaches nobody, as no signon collects ${name}${owner ? ` for ${owner}` : ""}`];
    }
  }
}
