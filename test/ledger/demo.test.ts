import { expect, test } from "vitest";
import type { RunningHost } from "../../src/index.js";
import { confirmation } from "../support/balances.js";
import { SCENARIO, send, testHost } from "../support/host.js";
import { demoHost, LENGTHS, PACKED_LENGTHS } from "../support/output.js";
import { at, transmission } from "../support/records.js";
import { activityOn, balancesOn, carriedForward, held, kept } from "./files.js";

const EVERYONE = { id: "G0000999", password: "ALL", actsFor: ["2001", "2002", "2003", "2004", "2005", "2006"] };

async function watchedDemo() {
  const host = await demoHost();
  await host.state.put("signons", EVERYONE);
  return host;
}

async function everyFile(host: RunningHost, date: string) {
  const files: Record<string, string[]> = {};
  for (const name of Object.keys({ ...LENGTHS, ...PACKED_LENGTHS })) files[name] = await kept(host, name, date, "G999");
  return files;
}

async function ownRows(host: RunningHost) {
  const names = ["participants", "securities", "positions", "offers", "instructions", "certificates"];
  return Promise.all(names.map(async (name) => (await host.state.list(name)).filter((row) => !row.generated)));
}

test("over 30 days of the demo, the invented market holds together and leaves the demo's own rows alone", async () => {
  const host = await watchedDemo();
  const own = await ownRows(host);
  const [traits, closes] = [new Map(), new Map()];
  const same = (key: string, value: string) =>
    expect(traits.get(key) ?? traits.set(key, value).get(key), key).toBe(value);
  let before = { files: await everyFile(host, "T-1"), balances: await balancesOn(host, "T-1", "G999") };
  const types = new Set();

  for (let day = 0; day < 30; day++) {
    const date = host.clock.read().now.slice(0, 10);
    const offers = await host.state.list("offers", { generated: true });
    expect(
      offers.some(({ start, end }) => start <= date && date <= end),
      date,
    ).toBe(true);
    await host.clock.advance({ businessDays: 1 });
    const compact = (iso: string) => iso.replaceAll("-", "");

    // The demo's own backlog comes first.
    const backlog = day === 0 ? ["20240102", "20240103", "20260309"] : [];
    const confirmed = { 43: compact(host.clock.read().now.slice(0, 10)) };
    const records = [...backlog, compact(date)].map((report) => confirmation(report, "ALL", confirmed));
    const login = { signon: "2002", password: "BIRCH1", activity: "POR5" };
    const file = transmission(records, login).map((record) => record.replace(/(?<=TRAILR.{10})00002001/, "00002002"));
    expect((await send(host, file, "POR5?signon=2002", 73)).code, date).toBe(" ");

    const [files, activity] = [await everyFile(host, date), await activityOn(host, date, "G999")];
    const balances = await balancesOn(host, date, "G999");
    expect(balances, date).toEqual(carriedForward(before.balances, activity));
    expect(
      activity.filter(({ status, holding }) => status !== "M" || /^200[56]|99000/.test(holding)),
      date,
    ).toEqual([]);
    for (const { type } of activity) types.add(type);

    const due = (r: string) => at(r, 77, 4) + at(r, 71, 2) + at(r, 74, 2);
    expect(files.RAPPFR).toEqual(expect.arrayContaining(before.files.RAPPFR.filter((r) => due(r) > compact(date))));
    expect(files.DIREDA).toEqual(
      expect.arrayContaining(before.files.DIREDA.filter((r) => at(r, 57, 8) > compact(date))),
    );
    // A call that is due on the first day was taken before the demo began.
    for (const r of before.files.RAPPFR.filter((r) => day > 0 && due(r) === compact(date))) {
      const debits = activity.filter(({ type, holding }) => type === "220" && holding.endsWith(at(r, 51, 9)));
      expect(
        debits.reduce((sum, { quantity }) => sum - quantity, 0),
        `${date} ${at(r, 45, 15)}`,
      ).toBe(Number(at(r, 118, 11)));
    }

    expect(new Set(files.RDCERT.map((r) => at(r, 31, 4)))).toEqual(new Set(["2001", "2002", "2003", "2004"]));
    for (const r of files.RDCERT) {
      const where = { participant: at(r, 27, 8), cusip: at(r, 40, 9), number: at(r, 134, 12) };
      expect(await host.state.list("certificates", where)).toMatchObject([{ quantity: Number(at(r, 146, 10)) }]);
    }

    for (const r of files.RAPPFR) same(`transfer ${at(r, 51, 9)}`, at(r, 27, 8));
    for (const r of files.RAPPFR) same(`paying ${at(r, 51, 9)}`, at(r, 35, 8));
    for (const r of files.DIREDA) same(`paying ${at(r, 47, 9)}`, at(r, 19, 8));
    for (const r of files.DIREDA) same(`type ${at(r, 47, 9)}`, at(r, 67, 1));
    for (const r of files.IVREOD) same(`transfer ${at(r, 44, 9)}`, at(r, 221, 8));
    for (const r of files.STDEPI) same(`fast ${at(r, 29, 9)}`, at(r, 99, 6));
    for (const r of files.OFASBL.filter((record) => at(record, 17, 1) === "1")) {
      same(`transfer ${at(r, 7, 9)}`, at(r, 101, 8));
      same(`fast ${at(r, 7, 9)}`, "FAST  ");
      expect(at(r, 29, 13)).toBe(closes.get(at(r, 7, 9)) ?? at(r, 29, 13));
      closes.set(at(r, 7, 9), at(r, 68, 13));
    }
    before = { files, balances };
  }
  expect([...types]).toEqual(expect.arrayContaining(["026", "030", "080", "220"]));
  expect(await ownRows(host)).toEqual(own);
  expect(await host.journal.list({ kind: "event" })).toEqual([]);
}, 180_000);

test("adding a security rewrites nothing", async () => {
  const [host, twin] = [await watchedDemo(), await watchedDemo()];
  await host.state.put("securities", { cusip: "99000E101", debt: true, fast: false });
  for (const one of [host, twin]) await one.clock.advance({ businessDays: 2 });
  for (const date of ["T-4", "T-1"]) expect(await everyFile(host, date)).toEqual(await everyFile(twin, date));
});

test("securities end and are replaced, and one long jump leaves what shorter ones do", async () => {
  const scenario = {
    ...(await (await watchedDemo()).scenario.export()),
    generate: { seed: 3, perDay: 2, securities: 4 },
  };
  for (const [name, rows] of Object.entries(scenario))
    if (Array.isArray(rows)) scenario[name] = rows.filter((row) => !row.generated);
  const [host, walker] = [await testHost({ scenario }), await testHost({ scenario })];
  const cusips = async () => (await host.state.list("securities", { generated: true })).map(({ cusip }) => cusip);
  const first = await cusips();
  await host.clock.advance({ businessDays: 150 });
  for (let i = 0; i < 15; i++) await walker.clock.advance({ businessDays: 10 });
  // The offers' target and its contra are the two that stay.
  expect((await cusips()).filter((cusip) => first.includes(cusip))).toHaveLength(2);
  expect(await walker.scenario.export()).toEqual(await host.scenario.export());
  expect(await everyFile(walker, "T-5")).toEqual(await everyFile(host, "T-5"));
}, 180_000);

test("an invented security in which a user writes a position is left alone from then on", async () => {
  const host = await demoHost();
  const [{ cusip }] = await host.state.list("securities", { generated: true, debt: true });
  await host.state.put("positions", { participant: "2001", cusip, quantity: 1_000_000 });
  await host.clock.advance({ businessDays: 12 });
  expect(await held(host, "2001", cusip)).toBe(1_000_000);
});

test("an export of the demo loads, and goes on as the demo does", async () => {
  const host = await watchedDemo();
  await host.clock.advance({ businessDays: 2 });
  const copy = await testHost({ scenario: await host.scenario.export() });
  for (const one of [host, copy]) await one.clock.advance({ businessDays: 2 });
  expect(await copy.state.list("positions")).toEqual(await host.state.list("positions"));
  expect(await activityOn(copy, "T-3", "G999")).toEqual(await activityOn(host, "T-3", "G999"));
});

test("a filter for a flag that is false finds the rows that leave it out", async () => {
  const host = await demoHost();
  await host.state.put("deposits", {
    reference: "OWN",
    participant: "2001",
    cusip: "99000A109",
    quantity: 1,
    date: "T",
  });
  expect(await host.state.list("deposits", { generated: false })).toMatchObject([{ reference: "OWN" }]);
});

test.each([0, 12])(
  "the first look at the invented past is the same as later ones (%i securities)",
  async (securities) => {
    const host = await testHost({ scenario: { ...SCENARIO, generate: { seed: 1, perDay: 3, securities } } });
    const first = await host.scenario.export();
    await host.clock.set({ rate: 0 });
    expect(await host.scenario.export()).toEqual(first);
  },
);
