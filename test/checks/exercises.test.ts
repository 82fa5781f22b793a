import { writeFileSync } from "node:fs";
import { join } from "node:path";
import supertest from "supertest";
import { expect, test } from "vitest";
import { draft, update } from "../support/acceptances.js";
import { confirmation } from "../support/balances.js";
import { codeBlock } from "../support/docs.js";
import { position, scratchFolder, send, testHost } from "../support/host.js";
import { inquiry } from "../support/inquiries.js";
import { transmission } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";
import { TARGET, tender } from "../support/tenders.js";

const BIRCH = { signon: "2002", password: "BIRCH1" };

async function classroom(options = {}) {
  const host = await testHost(options);
  let id = 100;
  return {
    host,
    api: supertest(host.url),
    at: (now: string) => host.clock.set({ now }),
    send: (activity: string, details: string[], login = {}) =>
      send(host, transmission(details, { ...login, activity, id: id++ }), activity),
    get: async (name: string, login = {}) => (await sftpTo(host, login)).get(`/out/${name}`),
  };
}

type Step = (room: Awaited<ReturnType<typeof classroom>>) => Promise<unknown>;

const bonds = (quantity: number) => tender("VH", quantity, { 34: "99000BAA5", 49: "99000B990", 149: "Y" });
const cover = (quantity: number) => tender("CH", quantity, { 95: "P0000000000001" });
const grain = (changes: Record<number, string>) =>
  update(
    draft(1, "A", {
      57: "20260302",
      73: "20260531",
      246: "090",
      249: "DRAFT DRAWN",
      263: "20260227",
      401: "3",
      ...changes,
    }),
  );
const election = tender("VH", 3000, {
  19: "00002002",
  29: "52M",
  34: "99000F108",
  44: "002",
  49: "99000F991",
  59: "00002002",
});
const asBirch = { username: "2002", password: "BIRCH1" };

const reload =
  (date: string): Step =>
  async ({ api, get }) => {
    const { ok } = await api.post("/api/reloads").send({ function: "CMOADJ", date, as: "SPEC1", signon: "2001" });
    expect(ok).toBe(true);
    await get("SPEC1");
  };

const protectThenCover =
  (quantity: number): Step =>
  async ({ send, at }) => {
    await send("RTP5", [tender("PH", 4000)]);
    await at("2026-03-13T09:00");
    await send("RTP5", [cover(quantity)]);
  };

const tenderOnThenCollect =
  (day: string): Step =>
  async ({ send, at, get }) => {
    await at(`${day}T09:00`);
    await send("RTP5", [election], BIRCH);
    await at("2026-10-13T10:00");
    await get("RAPPFR", asBirch);
  };

const retender =
  (quantity: number): Step =>
  async ({ send, at, get }) => {
    await at("2026-03-10T10:30");
    await get("DTFMTM");
    await send("RTP5", [tender("VH", quantity, { 44: "002", 49: "99000B990" })]);
  };

const depositAgain =
  (quantity: number): Step =>
  async ({ host, at, get }) => {
    expect((await get("STDEPI")).toString()).toMatch(/00000000850.*PDR/);
    await at("2026-03-11T09:00");
    expect((await get("DTFLGD")).toString()).toContain("DEATH CERTIFICATE IS MISSING");
    const deposit = { reference: "AGAIN", participant: "2001", cusip: "99000D103", legal: true, date: "T" };
    await host.state.put("deposits", { ...deposit, quantity });
  };

const coverOnFridayAt =
  (time: string): Step =>
  async ({ send, at }) => {
    await at(`2026-03-13T${time}`);
    await send("RTP5", [cover(6000)]);
  };

const payCallAt =
  (principalRate: string, due: string): Step =>
  async ({ host, at, get }) => {
    expect((await get("RAPPFR", asBirch)).toString()).toContain("101200.00");
    const [call] = await host.state.list("redemptions");
    await host.state.put("redemptions", { ...call, principalRate });
    await at("2026-03-11T09:00");
    expect((await get("RAPPFR", asBirch)).toString()).toContain(due);
    await at("2026-03-12T09:00");
  };

const ANSWERS: Record<string, { wrong: Step; right: Step }> = {
  "repair-a-tender": {
    wrong: ({ send, at }) => at("2026-03-10T11:00").then(() => send("RTP5", [bonds(250_000)])),
    right: ({ send }) => send("RTP5", [bonds(250_000)]),
  },
  "protect-then-cover": { wrong: protectThenCover(3000), right: protectThenCover(4000) },
  "confirm-balances": {
    wrong: ({ send }) =>
      send(
        "POR5",
        ["20260309", "20260306", "20260305"].map((day) => confirmation(day, "ALL")),
        BIRCH,
      ),
    right: ({ send }) =>
      send(
        "POR5",
        ["20260305", "20260306", "20260309"].map((day) => confirmation(day, "ALL")),
        BIRCH,
      ),
  },
  "fix-an-acceptance": {
    wrong: ({ send }) => send("MMU5", grain({ 73: "20260501", 246: "060" }), BIRCH),
    right: ({ send }) => send("MMU5", grain({}), BIRCH),
  },
  "recover-a-missed-file": { wrong: reload("2026-03-11"), right: reload("2026-03-10") },
  "columbus-day": { wrong: tenderOnThenCollect("2026-10-13"), right: tenderOnThenCollect("2026-10-12") },
  // The wrong answer prorates the odd lot too.
  "reconcile-a-prorated-tender": { wrong: retender(8090 - 5015), right: retender(8000 - 4960) },
  "chase-a-rejected-deposit": { wrong: depositAgain(1200), right: depositAgain(850) },
  "cover-when-shares-arrive": { wrong: coverOnFridayAt("13:44"), right: coverOnFridayAt("13:45") },
  "check-a-partial-call": { wrong: payCallAt("1.00", "101200.00"), right: payCallAt("1.02", "103200.00") },
};

test("every exercise that we ship has its answers here", async () => {
  const { api } = await classroom();
  expect((await api.get("/api/exercises")).body.map(({ id }) => id)).toEqual(Object.keys(ANSWERS));
});

test.each(Object.entries(ANSWERS))("%s is solved by the right answer alone", async (id, { wrong, right }) => {
  const room = await classroom();
  const solved = async () => (await room.api.get("/api/exercise")).body.solved;
  const { body } = await room.api.post(`/api/exercises/${id}/start`).expect(200);
  expect([body.solved, body.goals.some(({ met }) => met)]).toEqual([false, false]);
  await wrong(room);
  expect(await solved()).toBe(false);
  await room.api.post("/api/reset");
  await right(room);
  expect(await solved()).toBe(true);
  await room.at("2026-10-26T09:00");
  const later = (await room.api.get("/api/exercise")).body;
  expect([body.lost, body.taught, later.lost]).toEqual([undefined, undefined, undefined]);
  expect(later).toMatchObject({ solved: true, taught: expect.stringMatching(/\w/) });
});

test.each([
  ["repair-a-tender", "2026-03-10T10:59", "2026-03-10T11:00"],
  ["protect-then-cover", "2026-03-12T15:59", "2026-03-12T16:00"],
  ["confirm-balances", "2026-03-10T14:59", "2026-03-10T15:00"],
  ["recover-a-missed-file", "2026-03-17T23:59", "2026-03-19T00:00"],
  ["columbus-day", "2026-10-12T14:59", "2026-10-12T15:00"],
  ["reconcile-a-prorated-tender", "2026-03-10T14:59", "2026-03-10T15:00"],
  ["chase-a-rejected-deposit", "2026-03-11T23:59", "2026-03-12T00:00"],
  ["cover-when-shares-arrive", "2026-03-13T14:59", "2026-03-13T15:00"],
  ["check-a-partial-call", "2026-03-12T08:59", "2026-03-12T09:00"],
])("%s, left alone, is not lost at %s and says that it is at %s", async (id, inTime, late) => {
  const { api, at } = await classroom();
  const lostAt = (now: string) => at(now).then(async () => (await api.get("/api/exercise")).body.lost);
  await api.post(`/api/exercises/${id}/start`);
  expect([await lostAt(inTime), await lostAt(late)]).toEqual([undefined, expect.stringMatching(/\w/)]);
});

test("a solved exercise stays solved when its work is undone, until it is started again", async () => {
  const { api, send, host } = await classroom();
  const progress = async () => (await api.get("/api/exercise")).body;
  await api.post("/api/exercises/repair-a-tender/start");
  await send("RTP5", [bonds(250_000)]);
  expect(await progress()).toMatchObject({ solved: true, function: "RTP5" });
  await host.state.put("positions", { participant: "2001", cusip: "99000B990", quantity: 0 });
  expect((await progress()).goals.map(({ met }) => met)).toEqual([true, true]);
  await api.post("/api/reset");
  expect((await progress()).solved).toBe(false);
});

test("the acceptance's errors are on the fields that must be mended", async () => {
  const { api, host } = await classroom();
  await api.post("/api/exercises/fix-an-acceptance/start");
  const [{ errors }] = await host.journal.list();
  expect(errors.filter(({ record }) => record === 3).map(({ field, position }) => [field, position])).toEqual([
    ["tenorDays", 246],
    ["warehouseDate", 263],
  ]);
});

test.each([
  ["repair-a-tender", ["EAA99AAE", "EAB1IAEO"]],
  ["confirm-balances", ["BABARAAB"]],
  ["fix-an-acceptance", ["HAEC9AAE", "BABZ9AAE"]],
])("%s starts with the reject that its briefing speaks of", async (id, codes) => {
  const { api, host } = await classroom();
  await api.post(`/api/exercises/${id}/start`);
  const [{ errors }] = await host.journal.list();
  expect(errors.map((error) => error.fieldCode + error.errorCode).filter((code) => code !== "AZZZ9ZZZ")).toEqual(codes);
});

test("a YAML file is enough for a new exercise, and leaving it brings back the scenario from before", async () => {
  const exercises = scratchFolder();
  writeFileSync(join(exercises, "first-inquiry.yaml"), codeBlock("docs/exercises.md", "exercise:"));
  const { api, host, send } = await classroom({ exercises });
  await api.post("/api/exercises/columbus-day/start");
  expect((await api.post("/api/exercises/first-inquiry/start")).body.solved).toBe(false);
  await send("AMO5", [inquiry("20260306")]);
  expect((await api.get("/api/exercise")).body.solved).toBe(true);
  await api.delete("/api/exercise").expect("null");
  expect(await position(host, TARGET)).toBe(50_000);
});

test.each([
  ["asOf:", "asof:", /:\d+: .*did you mean "asOf"/],
  ["clock: { from: 2026-03-10T12:00 }", "", /lostWhen.*checks nothing/],
  ["  hints:", "  sent: [{ function: AMO5, rows: [{ cusp: 1 }] }]\n  hints:", /exercise.sent\[0\].rows[\s\S]*cusp/],
])("an exercise with %j changed to %j is refused, and the state stays", async (right, wrong, message) => {
  const { host } = await classroom();
  await expect(
    host.scenario.replace(Buffer.from(codeBlock("docs/exercises.md", "exercise:").replace(right, wrong))),
  ).rejects.toThrow(message);
  expect(await position(host, TARGET)).toBe(50_000);
});
