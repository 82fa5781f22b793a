import supertest from "supertest";
import { expect, test } from "vitest";
import { NOW, position, post, SCENARIO, testHost } from "../../support/host.js";
import { at, lines, transmission } from "../../support/records.js";
import { CONTRA, TARGET, tender } from "../../support/tenders.js";

const ALDER = "00002001";
const movement = { participant: "2001", cusip: TARGET, date: "T" };

async function looking(options = {}) {
  const host = await testHost(options);
  const api = supertest(host.url);
  return { host, api, get: async (path: string) => (await api.get(`/api/${path}`).expect(200)).body };
}

/** Thursday morning, after a deposit that is rejected, one that is still open, and a withdrawal that is too large. */
async function afterEvents() {
  const room = await looking();
  await room.host.state.put("deposits", [
    { ...movement, reference: "DEP 1", quantity: 80, legal: true, rejected: "T+1", message: "NO STOCK POWER" },
    { ...movement, reference: "DEP2", quantity: 700, date: "T+2", cleared: "T+4" },
  ]);
  await room.host.state.put("withdrawals", { ...movement, reference: "WT1", quantity: 90_000, completed: "T+3" });
  await room.host.clock.set({ now: "2026-03-12T09:30" });
  return room;
}

const named = (file) => file && `${file.function} ${file.date.slice(5)}`;

test("a story has each step and posting in order, with the files that show it", async () => {
  const { get } = await afterEvents();
  const { items } = await get(`stories/${TARGET}`);
  const told = items.map((item) =>
    item.kind === "step"
      ? [item.at.slice(5, 10), item.key, item.step, item.status, ...item.files.map(named)]
      : [item.at.slice(5, 10), item.reference, item.quantity, named(item.file)],
  );
  expect(told).toEqual([
    ["03-03", `${TARGET} 1`, "start", "done"],
    ["03-10", "DEP 1", "date", "done"],
    ["03-10", "WT1", "date", "dropped"],
    ["03-10", "DEP 1", 80, "DTFMTH 03-10"],
    ["03-10", "WT1", -90_000, "DTFMTE 03-10"],
    ["03-11", "DEP 1", "rejected", "done", "STDEPI 03-11", "DTFLGD 03-11", "DTFLGD 03-12"],
    ["03-11", "DEP 1", -80, "DTFMTM 03-11"],
    ["03-12", "DEP2", "date", "done"],
    ["03-12", "DEP2", 700, undefined],
    ["03-13", "WT1", "completed", "dropped"],
    ["03-16", "DEP2", "cleared", "pending"],
    ["03-24", `${TARGET} 1`, "end", "pending"],
  ]);
  expect((await get(`stories/${TARGET}?offset=5&limit=2`)).items).toEqual(items.slice(5, 7));
});

test("a file that has closed gives the records that a reload of it has", async () => {
  const { api, get } = await afterEvents();
  for (const [name, date, filter] of [
    ["STDEPI", "2026-03-11", "event=deposits/DEP 1"],
    ["DTFMTE", "2026-03-10", `participant=2001&cusip=${TARGET}&reference=WT1`],
  ]) {
    const { records } = await get(`cycles/${name}/${date}?${filter}`);
    await api.post("/api/reloads").send({ function: name, date, as: "SPEC1", signon: "2001" }).expect(201);
    const reloaded = (await get("files/SPEC1?signon=2001&format=json")).records;
    expect([records.length, records]).toEqual([1, reloaded.map((record) => ({ ...record, for: ALDER }))]);
  }
  expect((await get("cycles/STDEPI/2026-03-11?event=deposits/DEP2")).total).toBe(0);
});

test("each of the demo's statements leads from one APIBAL to the next, and every posting is in a file", async () => {
  const { host, get } = await looking({ scenario: undefined, now: NOW });
  const balances = async () => {
    const file = await host.files.bytes("APIBAL", { signon: "2001", envelope: "none" });
    const length = host.functions.get("APIBAL").recordLength;
    const records = file.toString("latin1").match(new RegExp(`.{${length}}`, "gs"));
    // The last digit carries the sign.
    const quantityOf = (record: string) => Number(at(record, 47, 12)) * 10 + "{ABCDEFGHI".indexOf(at(record, 59, 1));
    return Object.fromEntries(records.map((record) => [at(record, 1, 9), quantityOf(record)]));
  };
  const side = (holdings, key: string) =>
    Object.fromEntries(holdings.filter((row) => row[key] !== 0).map((row) => [row.cusip, row[key]]));
  for (const date of ["2026-03-10", "2026-03-11", "2026-03-12"]) {
    const opening = await balances();
    await host.clock.set({ now: `${date}T19:30` });
    // At the very cut, so it belongs to the next day.
    await host.state.put("deposits", { ...movement, reference: date, quantity: 5 });
    await host.clock.advance({ by: "PT8H" });
    const { holdings, postings, closed } = await get(`statements/2001?date=${date}&limit=1000`);
    expect([closed, side(holdings, "opening"), side(holdings, "closing")]).toEqual([true, opening, await balances()]);
    expect(holdings.filter((row) => row.opening + row.credits - row.debits !== row.closing)).toEqual([]);
    expect([postings.length > 0, postings.filter(({ file }) => file?.date !== date)]).toEqual([true, []]);
  }
});

test("a busy day is cut short in a story, and paged in a statement with its running balance", async () => {
  const { host, get } = await looking();
  await post(host, lines(transmission(Array(1500).fill(tender("VH", 2)))));
  const { items } = await get(`stories/${CONTRA}`);
  expect(items.filter(({ kind }) => kind === "posting")).toHaveLength(20);
  expect(items.find(({ kind }) => kind === "more").count).toBe(1480);
  const statement = await get(`statements/2001?cusip=${TARGET}&offset=1498`);
  expect(statement).toMatchObject({
    closed: false,
    holdings: [{ cusip: TARGET, opening: 50_000, credits: 0, debits: 3000, closing: 47_000 }],
    postingCount: 1500,
    postings: [{ balance: 47_002 }, { balance: 47_000 }],
  });
});

test("looking, and trying a file, change nothing", async () => {
  const { host, api, get } = await afterEvents();
  host.faults.add({ times: 1, effect: { drop: "before-commit" } });
  const everything = async () => [await host.scenario.export(), await host.journal.list(), host.faults.list()];
  const before = structuredClone(await everything());
  for (const path of [`stories/${TARGET}`, "statements/2001", "cycles/STDEPI/2026-03-11"]) await get(path);
  const file = lines(transmission([tender("VH", 50_000), tender("VH", 701)]));
  const tried = await api.post("/api/trials/RTP5").type("application/octet-stream").send(file).expect(200);
  expect(tried.body).toMatchObject({ outcome: "partial", errors: [{ record: 3, field: "quantity" }] });
  expect(await everything()).toEqual(before);
  host.faults.clear();
  await post(host, file);
  expect(await position(host, CONTRA)).toBe(50_000);
});

test.each([
  ["stories/99000A100", 400, /wrong check digit/],
  ["stories/99000D103", 404, /99000D103 is not in securities/],
  ["statements/2099", 404, /00002099 is not in participants/],
  ["statements/2001?cusip=99000D103", 400, /99000D103 is not in securities/],
  ["statements/2001?date=2026-03-07", 404, /no statement of 2026-03-07.*2026-03-06, 2026-03-09/],
  ["cycles/STDEPI/2026-03-11", 404, /no STDEPI of 2026-03-11. Kept: .*2026-03-10/],
  ["cycles/RTP5/2026-03-10", 404, /an input function/],
  ["cycles/STDEPI/2026-03-10?event=DEP1", 400, /a collection and a key/],
])("%s is refused with its cause", async (path, status, cause) => {
  const { api } = await looking({ scenario: SCENARIO });
  expect((await api.get(`/api/${path}`).expect(status)).body.detail).toMatch(cause);
});

test("an event's form has what a person can write, and none of what the host notes", async () => {
  const { get } = await looking();
  const forms = await get("event-forms");
  const { fields, files } = forms.find(({ collection }) => collection === "redemptions");
  expect(files).toEqual(["OFASBL", "RAMPOS", "RAPPFR", "RDCERT"]);
  expect(fields.map(({ name, kind, required }) => `${name} ${kind}${required ? "!" : ""}`)).toEqual([
    "cusip securities!",
    "date date!",
    "type choice!",
    "published date",
    "quantity number",
    "principalRate number",
    "interestRate number",
    "into securities",
    "newMaturity date",
    "memo flag",
  ]);
  const all = forms.flatMap((form) => form.fields.map(({ name }) => name));
  expect(all.filter((name) => ["done", "dropped", "generated", "holders"].includes(name))).toEqual([]);
});

test("every code that is listed for faults has a meaning, and makes a fault", async () => {
  const { host, get } = await looking();
  const { cf2err, recordError, mdhReason } = await get("fault-codes");
  expect([...cf2err, ...recordError, ...mdhReason].filter(({ text }) => !text)).toEqual([]);
  for (const { code } of cf2err) host.faults.add({ effect: { cf2err: code } });
  for (const { code } of recordError) host.faults.add({ effect: { recordError: code } });
  for (const { code } of mdhReason)
    host.faults.add({ effect: { mdhReason: { block: code.slice(0, 2), reason: code[3] } } });
  expect(mdhReason).toContainEqual({ code: "02 X", text: "Wrong password" });
});
