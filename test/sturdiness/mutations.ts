import fc from "fast-check";
import { expect } from "vitest";
import { InputError } from "../../src/index.js";
import { LONG, SEED } from "./size.js";

const place = fc.noBias(fc.nat(2 ** 24));
const SPECIAL_BYTES = ["\0", "\n", "\r", "\t", "\x15", "\x1a", "\x25", "\x40", "\xff", "\xc3\xa9", "\xef\xbb\xbf"];
const PIECES = [...SPECIAL_BYTES, ..."09-+.{}[],;:\"'*&!|#? ", "        ", "00000000", "999999999", "20260230", "PSW"];

const edit = fc.record({
  kind: fc.constantFrom("write", "write", "write", "write", "insert", "remove", "copy", "cut"),
  at: place,
  from: place,
  length: fc.integer({ min: 1, max: 300 }),
  piece: fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: "binary-ascii", minLength: 1, maxLength: 2 })),
});

/** One of the samples with a few bytes overwritten, added, removed or copied. */
export function damagedBytes(samples: (Buffer | string)[]) {
  const texts = samples.map((bytes) => Buffer.from(bytes).toString("latin1"));
  return fc.tuple(place, fc.array(edit, { minLength: 1, maxLength: 4 })).map(([which, edits]) => {
    let text = texts[which % texts.length];
    for (const { kind, length, piece, ...places } of edits) {
      const [at, from] = [places.at % (text.length + 1), places.from % (text.length + 1)];
      const added = { write: piece, insert: piece, copy: text.slice(from, from + length) }[kind] ?? "";
      const removed = { write: piece.length, remove: length, cut: text.length }[kind] ?? 0;
      text = text.slice(0, at) + added + text.slice(at + removed);
    }
    return Buffer.from(text, "latin1");
  });
}

export const ODD_TEXTS = [
  ...["", " ", "-1", "0", "1.5", "1e999", "999999999", "9".repeat(15), "9".repeat(40), "NaN", "true", "x".repeat(300)],
  ...[
    "__proto__",
    "constructor",
    "toString",
    "é",
    "\u{1F333}",
    "\0",
    "a\nb",
    "%",
    "../..",
    "(",
    "RTP5",
    "ELPA",
    "2001",
  ],
  ...["T", "T+99999", "T-9999", "T+9999", "0000-01-01", "1800-01-01", "2026-02-30", "9999-12-31", "2199-12-31T23:59"],
  ...["24:00", "00:00", "next 00:00", "replaced", "February 30", "Easter+999", "P999999999Y", "-PT1H", "P", "PT0.5S"],
];
const ODD_VALUES = [
  ...ODD_TEXTS,
  null,
  true,
  false,
  -1,
  0,
  0.5,
  2 ** 31,
  2 ** 53,
  [],
  {},
  [null],
  [[]],
  { toString: 1 },
];

type Tree = Record<string, unknown>;

function* slots(node: unknown): Generator<[Tree, string]> {
  if (typeof node !== "object" || node === null) return;
  for (const [key, value] of Object.entries(node)) {
    yield [node as Tree, key];
    yield* slots(value);
  }
}

/** One of the samples with a value or two made odd, left out or swapped, so that it parses and reaches the checks. */
export function damagedValues(samples: unknown[]) {
  const change = fc.record({
    kind: fc.constantFrom("odd", "odd", "odd", "remove", "swap", "rename"),
    at: place,
    from: place,
  });
  return fc.tuple(place, fc.array(change, { minLength: 1, maxLength: 2 })).map(([which, changes]) => {
    const tree = structuredClone(samples[which % samples.length]);
    for (const { kind, at, from } of changes) {
      const all = [...slots(tree)];
      if (all.length === 0) break;
      const [[parent, key], [other, otherKey]] = [all[at % all.length], all[from % all.length]];
      const value = parent[key];
      if (kind === "odd") parent[key] = structuredClone(ODD_VALUES[from % ODD_VALUES.length]);
      else if (kind === "swap") parent[key] = structuredClone(other[otherKey]);
      else if (Array.isArray(parent)) parent.splice(Number(key), 1);
      else {
        delete parent[key];
        const renamed = { value, enumerable: true, writable: true, configurable: true };
        if (kind === "rename") Object.defineProperty(parent, ODD_TEXTS[from % ODD_TEXTS.length], renamed);
      }
    }
    return Buffer.from(JSON.stringify(tree));
  });
}

/** Tries every case, and fails with one example of each error that is not an `InputError`. */
export async function fuzz<Case>(cases: fc.Arbitrary<Case>, quickRuns: number, attempt: (input: Case) => unknown) {
  const failures = new Map<string, string>();
  const inputs = fc.sample(cases, { seed: SEED, numRuns: quickRuns * (LONG ? 25 : 1) });
  let answered = 0;
  for (const [number, input] of inputs.entries()) {
    try {
      await attempt(input);
      answered++;
    } catch (error) {
      if (error instanceof InputError) continue;
      const { message, stack = "" } = error as Error;
      const shown = JSON.stringify(Buffer.isBuffer(input) ? input.toString("latin1") : input).slice(0, 400);
      failures.set(
        message.replace(/\d+/g, "").slice(0, 60),
        `${stack.slice(0, 700)}\nseed ${SEED}, case ${number}: ${shown}`,
      );
    }
  }
  expect([...failures.values()].join("\n\n")).toBe("");
  // If every case were refused, the samples would be at fault and the code behind the first check untried.
  expect(answered).toBeGreaterThan(0);
}
