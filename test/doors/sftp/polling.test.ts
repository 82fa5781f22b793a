// What names, sizes and times tell a job that polls.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Host } from "../../../src/host/host.js";
import { Cycles } from "../../../src/output/cycles.js";
import { NOW, SCENARIO, scratchFolder, testHost } from "../../support/host.js";
import { getFile } from "../../support/output.js";
import { lines, transmission } from "../../support/records.js";
import { exchange, names, sftpTo, withSignon } from "../../support/sftp.js";
import { tender } from "../../support/tenders.js";

const file = lines(transmission([tender()]));
const timeOf = async (client, path: string) => (await client.stat(path)).modifyTime;

describe("a consumed upload", () => {
  test.each([
    ["REMOVE", (_, client) => client.delete("/in/RTP5/a")],
    ["a move of the clock", (host) => host.clock.advance({ by: "PT1S" })],
    ["a reset", (host) => host.reset()],
    [
      "a few seconds",
      () => {
        const real = performance.now.bind(performance);
        const later = vi.spyOn(performance, "now").mockImplementation(() => real() + 6000);
        onTestFinished(() => later.mockRestore());
      },
    ],
  ])("answers STAT until %s", async (_, end) => {
    const host = await testHost();
    const client = await sftpTo(host);
    await client.put(file, "/in/RTP5/a");
    expect((await client.stat("/in/RTP5/a")).size).toBe(file.length);
    await end(host, client);
    expect(await (await sftpTo(host)).exists("/in/RTP5/a")).toBe(false);
  });

  test.each([
    ["before-commit", false],
    ["after-commit", "-"],
  ])("is there after a drop %s only if it was taken", async (drop, exists) => {
    const host = await testHost();
    const [client, other] = [await sftpTo(host), await sftpTo(host)];
    await client.put(file, "/in/RTP5/a.tmp");
    await host.faults.add({ effect: { drop } });
    await expect(client.rename("/in/RTP5/a.tmp", "/in/RTP5/a")).rejects.toThrow();
    expect(await other.exists("/in/RTP5/a")).toBe(exists);
  });
});

describe("on a frozen clock, what is new under a name is later", () => {
  test("for a reply, after a delete, a rename, a restart or a reset too", async () => {
    const data = scratchFolder();
    let host = await testHost({ data });
    let client = await sftpTo(host);
    const seconds = async () => ((await timeOf(client, "/reply/RTP5/a")) - Date.parse(NOW)) / 1000;
    const send = () => client.put(file, "/in/RTP5/a").then(seconds);
    expect([await send(), await send()]).toEqual([0, 1]);
    await exchange(client, file, "RTP5", "b");
    await client.posixRename("/reply/RTP5/b", "/reply/RTP5/a");
    expect(await seconds()).toBe(2);
    await client.delete("/reply/RTP5/a");
    await host.stop();
    host = await testHost({ data });
    client = await sftpTo(host);
    expect(await send()).toBe(3);
    await host.reset();
    client = await sftpTo(host);
    expect(await send()).toBe(4);
    await host.reset({ now: "2026-03-09T10:30" });
    client = await sftpTo(host);
    expect(await send()).toBe(-24 * 3600);
  });

  test("for an output file that a fault or the signon's profile changes, and for nothing else", async () => {
    const host = await testHost();
    const client = await sftpTo(host);
    const first = await timeOf(client, "/out/ELPA");
    const seconds = async () => ((await timeOf(client, "/out/ELPA")) - first) / 1000;
    await client.get("/out/ELPA");
    expect(await seconds()).toBe(0);
    await host.faults.add({ effect: { wrongCount: 9 }, times: 1 });
    expect(await seconds()).toBe(1);
    await client.get("/out/ELPA");
    expect(await seconds()).toBe(2);
    await host.state.put("signons", withSignon({ encoding: "cp037" }).scenario.signons[0]);
    expect(await seconds()).toBe(3);
  });
});

test("a late file has the time at which it came", async () => {
  const host = await testHost();
  const opensAt = Date.parse(
    (await host.files.list({ signon: "2001" })).files.find(({ name }) => name === "ELPA").opensAt,
  );
  await host.faults.add({ match: { function: "ELPA" }, effect: { late: "PT10M" } });
  expect(await timeOf(await sftpTo(host), "/out/ELPA")).toBe(opensAt + 600_000);
});

test("a deleted output file is hidden from that signon over SFTP alone, until a reload or the next cycle", async () => {
  const host = await testHost();
  const [client, birch] = [await sftpTo(host), await sftpTo(host, { username: "2002", password: "BIRCH1" })];
  await expect(client.delete("/out/ELPA")).rejects.toThrow("deleteOutput");
  await host.state.put("signons", withSignon({ deleteOutput: true }).scenario.signons[0]);
  const { date } = (await host.files.list({ signon: "2001" })).files.find(({ name }) => name === "ELPA");
  await client.delete("/out/ELPA");
  expect(await names(client, "/out")).not.toContain("ELPA");
  await expect(client.get("/out/ELPA")).rejects.toThrow("has been deleted");
  expect([await birch.exists("/out/ELPA"), (await getFile(host, "ELPA")).status]).toEqual(["-", 200]);

  const times = [];
  for (const _ of [1, 2]) {
    await host.files.reload({ function: "ELPA", date, as: "SPEC1", signon: "2001" });
    times.push(await timeOf(client, "/out/SPEC1"));
    await client.delete("/out/SPEC1");
    expect(await names(client, "/out")).not.toContain("SPEC1");
  }
  expect(times[1] - times[0]).toBe(1000);
  await host.clock.advance({ by: "P1D" });
  expect(await names(client, "/out")).toContain("ELPA");
});

test("a listing with an alias of an output file journals nothing and uses up no fault", async () => {
  const host = await testHost(withSignon({ paths: { "/dtc/PARTS.DAT": "/out/ELPA" } }));
  const client = await sftpTo(host);
  expect(await names(client, "/dtc")).toEqual(["PARTS.DAT"]);
  await host.faults.add({ match: { function: "ELPA" }, effect: { missing: true }, times: 1 });
  expect([await names(client, "/dtc"), await names(client, "/dtc"), await host.journal.list()]).toEqual([[], [], []]);
});

test("a listing gives a file's exact size without producing it, and STAT agrees", async () => {
  const client = await sftpTo(await testHost());
  const produce = vi.spyOn(Cycles.prototype, "produce");
  onTestFinished(() => produce.mockRestore());
  const listed = (await client.list("/out")).find(({ name }) => name === "ELPA");
  expect(produce).not.toHaveBeenCalled();
  const { size } = await client.stat("/out/ELPA");
  expect(produce).toHaveBeenCalled();
  const { length } = await client.get("/out/ELPA");
  expect([listed.size, size]).toEqual([length, length]);
});

test("a look at a file journals nothing and uses up no fault", async () => {
  const host = await Host.open({ scenario: SCENARIO });
  onTestFinished(() => host.stop());
  for (const effect of [{ drop: "after-commit" }, { wrongCount: 9 }]) host.faults.add({ effect, times: 1 });
  const { info, details } = await host.files.openDetails({ door: "http", name: "ELPA", signon: "2001", peek: true });
  details.release();
  expect([info.recordCount, host.faults.list().length, await host.journal.list()]).toEqual([9, 2, []]);
});
