import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CollectionName, RunningHost } from "../../../../src/index.js";
import { COLLECTION_NAMES, COLLECTIONS } from "../../../../src/store/collections/index.js";
import { ROOT } from "../../../support/programs.js";
import { CLASS_CASES } from "./class-cases.js";
import { VIEW_CASES } from "./view-cases.js";

export interface Call {
  /** The values of the path's variable parts. */
  path?: Record<string, string | number>;
  query?: Record<string, unknown>;
  /** Sent as JSON, unless it is a Buffer or has a `type`. */
  body?: unknown;
  type?: string;
  accept?: string;
  /** 200 if left out. */
  status?: number;
}

/** Prepares a demo host that has just been reset, and gives the calls to make, in order. */
type Case = (host: RunningHost) => Call[] | Promise<Call[]>;

const example = (name: string) => readFileSync(join(ROOT, "examples", name));
const FAULTY = example("rtp5-faulty.txt");
const JSON_TYPE = "application/json";
const signon = "2001";

const once: Case = () => [{}];
const missing = (path: Call["path"], rest: Call = {}) => ({ ...rest, path, status: 404 });

const ofEntry: Case = async (host) => {
  const sent = [await host.transmit("RTP5", FAULTY), await host.transmit("RTP5", "no records")];
  return [...sent.map(({ entry }) => ({ path: { id: entry.id } })), missing({ id: 999_999 })];
};
const ofSnapshot: Case = async (host) => [{ path: { id: (await host.snapshots.take()).id } }, missing({ id: 999 })];
const ofSandbox: Case = async (host) => [
  { path: { name: (await host.sandboxes.create()).name } },
  missing({ name: "none" }),
];
const withFaults: Case = (host) => {
  host.faults.add({ match: { signon, record: 2 }, times: 1, effect: { recordError: "AZZZIABZ" } });
  host.faults.add({ effect: { missing: true } });
  return [{ query: { signon } }, {}, { query: { function: "NONE" }, status: 400 }];
};
const composed: Case = () => {
  const body = { signon, records: [{ values: { quantity: 1 } }] };
  return [{ path: { function: "RTP5" }, body }, missing({ function: "NONE" }, { body })];
};

/** Fills the collections that the demo starts with empty. */
async function sendExamples(host: RunningHost) {
  for (const name of ["rtp5", "por5", "amo5", "mmu5"]) {
    for (const kind of ["clean", "faulty"]) await host.transmit(name, example(`${name}-${kind}.txt`));
  }
}

/** An event that has begun cannot be removed, so the library is asked first which answer to expect. */
async function removals(host: RunningHost, name: CollectionName, query: Record<string, string>): Promise<Call[]> {
  const { id } = await host.snapshots.take();
  const refusal = await host.state.remove(name, query).then(
    () => undefined,
    (error) => error,
  );
  await host.snapshots.restore(id);
  host.snapshots.remove(id);
  if (!refusal) return [{ query }, { status: 400 }];
  return [{ query, status: 409 }, { query: { ...query, generated: false } }];
}

function collectionCases(name: CollectionName): [string, Case][] {
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  const withRows = (calls: (rows: object[], host: RunningHost) => ReturnType<Case>) => async (host: RunningHost) => {
    if ((await host.state.list(name, {}, { limit: 1 })).length === 0) await sendExamples(host);
    return calls(await host.state.list(name), host);
  };
  const keyOf = (row: object) => Object.fromEntries(COLLECTIONS[name].key.map((key) => [key, row[key]]));
  return [
    [`list${title}`, withRows((rows) => [{}, ...rows.slice(0, 1).map((row) => ({ query: keyOf(row) }))])],
    [`put${title}`, withRows((rows) => [{ body: rows.slice(-3) }, { body: [{ unheardOf: 1 }], status: 400 }])],
    [`remove${title}`, withRows((rows, host) => removals(host, name, keyOf(rows.at(-1))))],
  ];
}

/** By operation ID. A new route needs a line here, with a call for each kind of answer that it gives. */
export const CASES: Record<string, Case> = {
  getHealth: once,
  getMetrics: once,
  listFunctions: once,
  getFunction: () => [{ path: { name: "RTP5" } }, missing({ name: "NONE" })],
  getClock: once,
  setClock: () => [{ body: { now: "2026-03-10T11:00" } }, { body: { now: "2026-03-10T09:00" }, status: 409 }],
  advanceClock: () => [{ body: { businessDays: 1 } }, { body: { by: "soon" }, status: 400 }],
  getCalendarDay: () => [{}, { query: { date: "2026-12-25" } }, { query: { date: "soon" }, status: 400 }],
  reset: () => [{}, { body: { now: "2026-03-11T10:00" } }],
  exportScenario: async (host) => {
    await sendExamples(host);
    return [{}, { query: { format: "yaml" } }];
  },
  replaceScenario: async (host) => [
    { body: "signons: 3", type: "application/yaml", status: 400 },
    { body: "signons: []", type: "application/yaml" },
    { body: await host.scenario.export() },
  ],
  listRows: () => [{ path: { collection: "signons" }, query: { limit: 1 } }, missing({ collection: "none" })],
  putRows: () => [{ path: { collection: "participants" }, body: { id: "2099", name: "YEW" } }],
  removeRows: () => [
    { path: { collection: "positions" }, query: { cusip: "99000A109" } },
    missing({ collection: "none" }),
  ],
  ...Object.fromEntries(COLLECTION_NAMES.flatMap(collectionCases)),
  listPostings: async (host) => {
    await sendExamples(host);
    return [{}, { query: { participant: signon, date: "T", limit: 1 } }, { query: { cusip: "none" }, status: 400 }];
  },
  sendTransmission: () => [
    { path: { function: "RTP5" }, body: FAULTY, accept: JSON_TYPE },
    { path: { function: "RTP5" }, body: FAULTY, accept: JSON_TYPE, query: { signon } },
    { path: { function: "MMU5" }, body: example("mmu5-faulty.txt"), accept: JSON_TYPE },
    { path: { function: "RTP5" }, body: FAULTY },
    missing({ function: "NONE" }, { body: FAULTY }),
  ],
  listJournal: async (host) => {
    host.faults.add({ times: 1, effect: { delayMs: 1 } });
    await sendExamples(host);
    await host.files.bytes("ELPA", { signon });
    await host.clock.advance({ businessDays: 1 });
    return [{}, { query: { signon, last: 1 } }];
  },
  getJournalEntry: ofEntry,
  listJournalErrors: ofEntry,
  getRequestBytes: ofEntry,
  getReplyBytes: ofEntry,
  getRequestRecords: ofEntry,
  getReplyRecords: ofEntry,
  getCoverage: () => [{}, { query: { function: "RTP5" } }, { query: { function: "NONE" }, status: 404 }],
  clearCoverage: once,
  listFaults: withFaults,
  clearFaults: withFaults,
  addFault: () => [
    { body: { match: { door: "mdh" }, times: 2, effect: { mdhReason: { block: "06", reason: "Q" } } } },
    { body: { effect: {} }, status: 400 },
  ],
  removeFault: (host) => [{ path: { id: host.faults.add({ effect: { delayMs: 1 } }).id } }, missing({ id: 999 })],
  listSnapshots: async (host) => {
    await host.snapshots.take();
    return [{}];
  },
  takeSnapshot: once,
  restoreSnapshot: ofSnapshot,
  removeSnapshot: ofSnapshot,
  listFiles: () => [{ query: { signon } }, { query: { signon: "2099" }, status: 404 }],
  getFile: async (host) => {
    const closed = host.functions.list().find(({ direction, open }) => direction === "output" && !open);
    const { files } = await host.files.list({ signon });
    return [
      { path: { function: "ELPA" }, query: { signon, peek: true } },
      { path: { function: "ELPA" }, query: { signon, format: "csv" } },
      ...files.map(({ name }) => ({ path: { function: name }, query: { signon, format: "json", limit: 3 } })),
      { path: { function: closed.name }, query: { signon }, status: 409 },
    ];
  },
  addReload: () => [
    { body: { function: "ELPA", date: "T-1", as: "SPEC1", signon }, status: 201 },
    { body: { function: "ELPA", date: "2020-01-02", as: "SPEC1", signon }, status: 409 },
  ],
  listMailbox: async (host) => {
    await host.clock.advance({ businessDays: 1 });
    const signons = await host.state.list("signons");
    return [...signons.map(({ id }) => ({ query: { signon: id } })), { query: { signon: "2099" }, status: 404 }];
  },
  inspectFile: () => [{ body: FAULTY }],
  getInspectedRecords: async (host) => {
    const headers = { authorization: `Bearer ${host.token}` };
    const response = await fetch(`${host.url}/api/inspections`, { method: "POST", body: FAULTY, headers });
    return [{ path: { id: (await response.json()).id } }, missing({ id: "none" })];
  },
  ...VIEW_CASES,
  sendComposed: composed,
  previewComposed: composed,
  listExercises: once,
  getExercise: once,
  startExercise: () => [{ path: { id: "repair-a-tender" } }, missing({ id: "none" })],
  leaveExercise: once,
  ...CLASS_CASES,
  getDoors: once,
  listWarnings: (host) => host.scenario.replace({ signons: [] }).then(() => [{}]),
  createSandbox: () => [
    { status: 201 },
    { body: { name: "made", scenario: "signons: []", ownPorts: true, idleMinutes: 0.5 }, status: 201 },
    { body: { scenario: { signons: [] }, now: "2026-03-11T09:00" }, status: 201 },
    { body: { name: "made" }, status: 409 },
    { body: { name: "Made" }, status: 400 },
  ],
  listSandboxes: (host) => host.sandboxes.create().then(() => [{}]),
  getSandbox: ofSandbox,
  deleteSandbox: ofSandbox,
};
