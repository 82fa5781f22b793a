import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type RunningHost, startHost } from "../../src/index.js";
import { ACCEPTANCE_SCENARIO, commodity, dollars, draft, draftWith, update } from "../support/acceptances.js";
import { balance, confirmation } from "../support/balances.js";
import { lastEntry, post } from "../support/host.js";
import { inquiry } from "../support/inquiries.js";
import { at, digits, fixed, overwrite, transmission } from "../support/records.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";

const RUNS = { seed: 20260310, numRuns: 40 };
const HELD = 50_000;
const scenario = {
  ...ACCEPTANCE_SCENARIO,
  signons: [{ id: "00002001", password: "ALDER1", actsFor: ["00002002"] }],
  mmiBalances: [balance("2026-03-06"), balance("2026-03-06", "MU"), balance("2026-03-09")],
};

const pick = fc.constantFrom;
const small = fc.integer({ min: 1, max: 3 });

const tenders = fc
  .tuple(pick("VH", "PH", "CH", "AH", "WH", "TH"), pick(1, 40, 500, 20_000, 45_000), small)
  .map(([type, quantity, id]) => {
    const letter = { CH: "P", TH: "P", WH: "V" }[type];
    return [tender(type, quantity, letter ? { 95: letter + digits(id, 13) } : {})];
  });
const confirmations = fc
  .tuple(pick("20260306", "20260309"), pick("ME", "MU", "ALL"))
  .map((args) => [confirmation(...args)]);
const inquiries = fc
  .tuple(pick("20260306", "20260309", "20260310"), pick(TARGET, CONTRA))
  .map((args) => [inquiry(...args)]);
const drafts = fc
  .tuple(small, pick("A", "A", "M", "D"), pick(400_000, 1_000_000), pick(0, 1, 15))
  .map(([number, action, face, goods]) =>
    goods === 0
      ? draft(number, action, { 44: dollars(face) })
      : draftWith(Array(goods).fill(commodity()), number, action, { 44: dollars(face) }),
  );
const updates = fc.array(drafts, { minLength: 1, maxLength: 2 }).map((records) => update(...records));

/** `groups` gives well-formed transactions, some of which the state will refuse. `good` is one that it will not. */
const FUNCTIONS = [
  { name: "RTP5", length: 234, groups: tenders, good: [tender()] },
  { name: "POR5", length: 73, groups: confirmations, good: [confirmation("20260306")] },
  { name: "AMO5", length: 100, groups: inquiries, good: [inquiry()] },
  { name: "MMU5", length: 895, groups: updates, good: update(draftWith(Array(14).fill(commodity()), 9)) },
];

const anyBytes = (minLength: number, maxLength: number) =>
  fc.uint8Array({ minLength, maxLength }).map((bytes) => Buffer.from(bytes).toString("latin1"));

let host: RunningHost;
beforeAll(async () => {
  host = await startHost({ scenario });
});
afterAll(() => host.stop());

async function businessState() {
  const { now: _, ...state } = await host.scenario.export();
  return state;
}

describe.each(FUNCTIONS)("$name", ({ name, length, groups, good }) => {
  const width = Math.max(length, 81);
  const spoil = (text: string, position: number, damage: string) => overwrite(text, position, damage).slice(0, length);
  const damage = fc.tuple(fc.nat(), fc.integer({ min: 2, max: Math.min(length, 406) }), pick("X", "0", "9", "    "));
  const spoilt = fc
    .tuple(groups, damage)
    .map(([records, [which, position, text]]) =>
      records.map((record, i) => (i === which % records.length ? spoil(record, position, text) : record)),
    );
  const mixes = fc.array(fc.oneof(groups, groups, spoilt), { maxLength: 30, size: "max" }).map((all) => all.flat());

  /** With fixed framing, in which no byte means the end of a record. */
  async function answer(file: string[]) {
    const text = (await post(host, fixed(file, width), `${name}?signon=2001`)).toString("latin1");
    const [first = "", ...rejects] = text.match(new RegExp(`[^]{${width + 40}}`, "g")) ?? [];
    const code = at(first, 3, 6) === "CF2ERR" ? at(first, 51, 3) : at(first, 105, 1);
    return { code, valid: Number(at(first, 27, 7)), invalid: Number(at(first, 34, 7)), rejects };
  }
  const fileOf = (details: string[], more = {}) => transmission(details, { activity: name, ...more });

  test("counts every record once, keeps target plus contra constant, and takes nothing below zero", async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(mixes, async (details) => {
      await host.reset();
      const { code, valid, invalid, rejects } = await answer(fileOf(details));
      expect(valid + invalid).toBe(details.length + 1);
      if (code !== "E") expect(rejects).toHaveLength(invalid);
      if (valid > 1 && invalid > 0) seen.add("mixed");

      const { positions, instructions, acceptances } = await businessState();
      expect(positions.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(HELD);
      expect(positions.filter(({ quantity }) => quantity < 0)).toEqual([]);
      expect(instructions.filter(({ remaining, quantity }) => remaining < 0 || remaining > quantity)).toEqual([]);
      const tendered = instructions.filter(({ kind }) => kind === "voi").reduce((sum, voi) => sum + voi.remaining, 0);
      expect(positions.find(({ cusip }) => cusip === CONTRA)?.quantity ?? 0).toBe(tendered);
      const backing = acceptances[0].drafts.reduce((sum, { faceValue }) => sum + Number(faceValue), 0);
      expect(backing === 0 || backing >= 1_000_000).toBe(true);
    });
    await fc.assert(property, RUNS);
    expect(seen).toContain("mixed");
  });

  const flagged = (details: string[]) => details.map((text) => overwrite(text, 2, "T"));
  const run = Array(101).fill(overwrite(good[0], 3, "NOSUCH"));
  test.each([
    ["past the cutoff", /P/, (details) => fileOf(details), "2026-03-10T22:30:00"],
    ["with no trailer", /T/, (details) => fileOf(details).slice(0, -1)],
    ["with 101 rejects in a row", /E/, (details) => fileOf([...details, ...run])],
    ["with a wrong password", /105/, (details) => fileOf(details, { password: "WRONG" })],
    ["flagged T", /[ X]/, (details) => fileOf(flagged(details))],
  ])("changes nothing for a file %s", async (_, code, build, now = undefined) => {
    await host.reset();
    const before = await businessState();
    await answer(fileOf(good));
    expect(await businessState()).not.toEqual(before);

    const property = fc.asyncProperty(mixes, async (details) => {
      await host.reset({ now });
      const start = await businessState();
      const reply = await answer(build([...good, ...details]));
      expect(reply.code).toMatch(code);
      expect(await businessState()).toEqual(start);
    });
    await fc.assert(property, { ...RUNS, numRuns: 8 });
  });

  test("answers any bytes in any field with a verdict, and can export and import what it kept", async () => {
    const { layouts } = await (await fetch(`${host.url}/api/functions/${name}`)).json();
    const places = new Map<number, number>();
    for (const { position, length: size } of layouts.flatMap(({ fields }) => fields)) {
      places.set(position, Math.max(size, places.get(position) ?? 0));
    }
    await host.reset();
    let id = 0;
    for (const [position, size] of places) {
      const texts = fc.sample(fc.oneof(anyBytes(size, size), anyBytes(1, size)), {
        seed: RUNS.seed + position,
        numRuns: 2,
      });
      // A tab is refused with the whole of an ASCII file.
      const fills = [
        ...texts.map((text) => text.replaceAll("\t", "\0")),
        ...["\0", "9"].map((byte) => byte.repeat(size)),
      ];
      const details = fills.flatMap((fill) =>
        good.flatMap((_, which) => good.map((text, i) => (i === which ? spoil(text, position, fill) : text))),
      );
      for (let from = 0; from < details.length; from += 96) {
        const part = details.slice(from, from + 96);
        const { code, valid, invalid, rejects } = await answer(fileOf(part, { id: ++id }));
        expect(code, `column ${position}`).toMatch(/^[ X]$/);
        expect(valid + invalid).toBe(part.length + 1);
        // Nothing is answered as accepted without being applied.
        expect((await lastEntry(host)).effects.length * good.length, `column ${position}`).toBe(valid - 1);
        for (const text of rejects) expect(text.slice(length)).toMatch(/^([A-Z0-9]{8}){1,5} *$/);
      }
      const kept = await host.scenario.export();
      await host.scenario.replace(kept);
      expect(await host.scenario.export()).toEqual(kept);
      await host.scenario.replace(scenario);
    }
  });
});
