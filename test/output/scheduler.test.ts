import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { type RunningHost, startHost } from "../../src/index.js";
import { NOW, SCENARIO, scratchFolder, testHost } from "../support/host.js";
import { demoHost, detailsOf, hostWith } from "../support/output.js";
import { at } from "../support/records.js";

/** A digest of every kept file of a participant and of an agent, and of those that are open. */
async function everyFile({ files }: RunningHost) {
  const digests = {};
  const digest = async (name: string, signon: string) =>
    createHash("sha1")
      .update(await files.bytes(name, { signon }))
      .digest("hex");
  for (const signon of ["2001", "2002"]) {
    const { files: open, kept } = await files.list({ signon });
    for (const { name, function: real } of open)
      if (name === real) digests[`${signon} ${name}`] = await digest(name, signon);
    for (const [name, dates] of Object.entries(kept)) {
      for (const date of dates) {
        await files.reload({ function: name, date, as: "SPEC0", signon });
        digests[`${signon} ${name} ${date}`] = await digest("SPEC0", signon);
      }
    }
  }
  return digests;
}

const namesIn = async (host: RunningHost, file = "ELPA") =>
  (await detailsOf(host, file)).map((text) => at(text, 6, 10).trim());

test("one jump of a month, 30 jumps of a day and a jump across a restart leave the same bytes", async () => {
  const data = scratchFolder();
  const hosts = [await demoHost(), await demoHost(), await startHost({ now: NOW, data })];
  const [jumper, walker, stopped] = hosts;
  for (const host of hosts) await host.state.put("participants", { id: "2009", name: "NUTMEG CO" });
  await jumper.clock.advance({ by: "P30D" });
  for (let day = 0; day < 30; day++) {
    await walker.clock.advance({ by: "P1D" });
    if (day % 3 === 0) await walker.files.list({ signon: "2001" });
  }
  await stopped.stop();
  const restarted = await demoHost({ now: "2026-04-09T10:30", data });
  for (const host of [jumper, walker, restarted]) await host.state.remove("securities", { cusip: "99000HAB0" });
  const jumped = await everyFile(jumper);
  expect(Object.keys(jumped).length).toBeGreaterThan(2 * 25 * 5);
  expect(await everyFile(walker)).toEqual(jumped);
  expect(await everyFile(restarted)).toEqual(jumped);
}, 60_000);

test("a file shows the state at its cut, however much has changed before it is first read", async () => {
  const host = await testHost();
  const change = fc.record({
    id: fc.constantFrom("00002003", "00002004", "00002005"),
    name: fc.constantFrom("ASH", "ELM", "OAK", ""),
  });
  const week = fc.array(fc.array(change, { maxLength: 4 }), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(week, async (days) => {
    await host.reset();
    const names = new Map();
    const atCuts = [];
    for (const changes of days) {
      atCuts.push([
        "ALDER SEC",
        "BIRCH BANK",
        ...[...names]
          .sort()
          .map(([, name]) => name)
          .filter(Boolean),
      ]);
      for (const { id, name } of changes) {
        names.set(id, name);
        await (name ? host.state.put("participants", { id, name }) : host.state.remove("participants", { id }));
      }
      await host.clock.advance({ businessDays: 1 });
    }
    for (const [i, expected] of atCuts.entries()) {
      await host.files.reload({ function: "ELPA", date: `T-${5 - i}`, as: "SPEC1", signon: "2001" });
      expect(await namesIn(host, "SPEC1")).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 15 });
});

test("a change between DRIMAS's cut and its opening waits for the next file", async () => {
  const host = await hostWith({ now: "2026-03-10T23:00" });
  await host.state.put("securities", { cusip: "99000E101", minimum: 5000 });
  await host.clock.set({ now: "2026-03-11T06:00" });
  expect(await detailsOf(host, "DRIMAS")).toHaveLength(0);
  await host.clock.advance({ by: "P1D" });
  expect(await detailsOf(host, "DRIMAS")).toHaveLength(1);
});

test("an unread file keeps its contents through a restart and through a snapshot", async () => {
  const data = scratchFolder();
  const first = await startHost({ scenario: SCENARIO, data });
  await first.state.put("participants", { id: "2002", name: "BEECH BANK" });
  await first.stop();
  const host = await testHost({ data });
  const { id } = await host.snapshots.take();
  expect(await namesIn(host)).toEqual(["ALDER SEC", "BIRCH BANK"]);
  await host.state.put("participants", { id: "2002", name: "CEDAR BANK" });
  await host.clock.advance({ by: "P1D" });
  expect(await namesIn(host)).toEqual(["ALDER SEC", "CEDAR BANK"]);
  await host.snapshots.restore(id);
  expect(await namesIn(host)).toEqual(["ALDER SEC", "BIRCH BANK"]);
  await host.clock.advance({ by: "P1D" });
  expect(await namesIn(host)).toEqual(["ALDER SEC", "BEECH BANK"]);
});

test("a running clock cuts a file with nobody moving it", async () => {
  const host = await hostWith({ now: "2026-03-10T18:29:59" });
  await host.state.put("participants", { id: "2003", name: "CEDAR CLR" });
  await host.clock.set({ rate: 60 });
  await expect.poll(() => host.functions.get("ELPA").open).toBe(true);
  await host.state.put("participants", { id: "2004", name: "DOGWOOD TR" });
  expect(await namesIn(host)).toEqual(["ALDER SEC", "BIRCH BANK", "CEDAR CLR"]);
});

test("advancing lists each cut once and in order, and after a long jump only those that are kept", async () => {
  const { clock } = await testHost();
  expect((await clock.advance({ by: "PT4H30M" })).ran).toEqual([
    { at: "2026-03-10T12:05:00-04:00", function: "DTFMTH", date: "2026-03-10" },
    { at: "2026-03-10T12:30:00-04:00", function: "IVRDAY", date: "2026-03-10" },
    { at: "2026-03-10T13:30:00-04:00", function: "DTFMTI", date: "2026-03-10" },
    { at: "2026-03-10T14:30:00-04:00", function: "DTFMTD", date: "2026-03-10" },
    { at: "2026-03-10T14:30:00-04:00", function: "IVRDA2", date: "2026-03-10" },
    { at: "2026-03-10T15:00:00-04:00", function: "CMOADJ", date: "2026-03-10" },
  ]);
  expect((await clock.advance({ by: "PT1M" })).ran).toEqual([]);
  const { ran } = await clock.advance({ by: "P1Y" });
  expect([ran[0].date, ran.at(-1).date]).toEqual(["2027-03-03", "2027-03-10"]);
});
