// In memory, writes wait until after their commit. Nothing that reads the store may be able to tell.
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { Store } from "../../src/store/store.js";
import { RecoveryTable } from "../../src/store/tables/recovery-table.js";
import { scratchFolder } from "../support/host.js";

const LIMITS = { journalEntries: 120, journalBytes: 1_000_000 };
const position = (cusip: string, quantity = 0) => ({ participant: "2001", cusip, quantity });

function opened(folder?: string) {
  const store = new Store(folder);
  onTestFinished(() => store.close());
  store.history.watch(["positions"]);
  return { store, recovery: new RecoveryTable(store.sql) };
}

const contents = ({ store, recovery }) => ({
  positions: [...store.state.positions.rows()],
  instructions: [...store.state.instructions.rows()],
  postings: [...store.postings.list({ from: 0 })],
  journal: store.journal.list({}),
  recovery: recovery.of("2001"),
  history: store.sql.all("SELECT * FROM state_history"),
});

const STEPS = {
  put: ({ store }, key, n) => store.state.positions.put(position(key, n)),
  remove: ({ store }, key) => store.state.positions.remove(position(key)),
  get: ({ store }, key) => store.state.positions.get("2001", key),
  add: ({ store }, _key, n) => store.state.instructions.add({ id: `V${n}` }),
  post: ({ store }, key, n) => store.postings.add(n, { ...position(key, n), type: "026", reference: "" }),
  recover: ({ recovery }, key, n) => recovery.put("2001", key, `${n}`),
  journal({ store }, key) {
    const entry = { id: store.journal.nextId(), door: "mdh", kind: "block", signon: key, function: null };
    const blobs = { request: Buffer.from(key), reply: null, errors: null };
    store.journal.add({ entry: { ...entry, outcome: "sent" }, blobs, blobBytes: 1, limits: LIMITS });
    return entry.id;
  },
  endRecovery: ({ recovery }, key) => recovery.remove("2001", key),
  cut: ({ store }, _key, n) => store.fixState(n),
  undone({ store }, key, n) {
    const undo = store.savepoint();
    store.state.positions.put(position(key, n));
    undo();
  },
  read: contents,
};

const names = Object.keys(STEPS);
const step = fc.tuple(
  // The first seven need no statement of their own, and so let writes pile up.
  fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...names.slice(0, 7)) }, fc.constantFrom(...names)),
  fc.constantFrom("A", "B", "C"),
);
const transaction = fc.record({ steps: fc.array(step, { maxLength: 6 }), fails: fc.nat(7).map((n) => n === 0) });

function play(host, transactions) {
  const seen = [];
  let n = 0;
  for (const { steps, fails } of transactions) {
    host.store.begin();
    for (const [name, key] of steps) seen.push(STEPS[name](host, key, ++n));
    if (fails) host.store.rollback();
    else host.store.commit();
  }
  return [seen, contents(host)];
}

test("a store in memory reads as one in a folder does, whatever is committed or rolled back", () => {
  fc.assert(
    fc.property(fc.array(transaction, { minLength: 50, maxLength: 150 }), (transactions) => {
      expect(play(opened(), transactions)).toEqual(play(opened(scratchFolder()), transactions));
    }),
    { seed: 1, numRuns: 15 },
  );
});

test("a rollback keeps all of the many commits before it, and the journal stays within its limit", () => {
  const steps = [
    ["put", "A"],
    ["add", "A"],
    ["journal", "A"],
  ];
  const commits = Array.from({ length: 777 }, () => ({ steps }));
  const [, { positions, instructions, journal }] = play(opened(), [...commits, { steps, fails: true }]);
  expect(positions).toEqual([position("A", 776 * 3 + 1)]);
  expect(instructions).toHaveLength(777);
  expect(journal.map(({ id }) => id)).toEqual(Array.from({ length: 119 }, (_, i) => 659 + i));
});
