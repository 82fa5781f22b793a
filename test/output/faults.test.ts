import { expect, test } from "vitest";
import { testHost } from "../support/host.js";
import { fileBytes, getFile } from "../support/output.js";
import { at, linesOf } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";

async function faulty(name: string, effect: object, times?: number) {
  const host = await testHost();
  const whole = await fileBytes(host, name);
  host.faults.add({ match: { function: name }, effect, times });
  const client = await sftpTo(host);
  const listed = async () => (await client.list("/out")).find((entry) => entry.name === name);
  return { host, whole, listed, get: () => client.get(`/out/${name}`) as Promise<Buffer> };
}

test("a late file opens that much later", async () => {
  const { host, whole, listed, get } = await faulty("STDEPI", { late: "PT5H" });
  expect(await listed()).toBeUndefined();
  await expect(get()).rejects.toThrow("It next opens at 2026-03-10T11:00:00-04:00");
  await host.clock.set({ now: "2026-03-10T11:00" });
  expect(await get()).toEqual(whole);
});

test("while a file is late, the one that it would replace is still there", async () => {
  const { host, whole, get } = await faulty("IVRDAY", { late: "PT2H" });
  await host.clock.set({ now: "2026-03-10T14:29" });
  expect(await get()).toEqual(whole);
  await host.clock.advance({ by: "PT1M" });
  expect(at((await get()).toString(), 13, 8)).toBe("03/10/26");
});

test("a missing file is back once the fault is used up, which a listing does not do", async () => {
  const { whole, listed, get } = await faulty("ELPA", { missing: true }, 1);
  expect([await listed(), await listed()]).toEqual([undefined, undefined]);
  await expect(get()).rejects.toThrow("ELPA of 2026-03-09 is missing");
  expect(await get()).toEqual(whole);
});

test("a file that is cut short is listed at its shorter size", async () => {
  const { whole, listed, get } = await faulty("ELPA", { cutShort: 100 }, 1);
  expect((await listed()).size).toBe(whole.length - 100);
  expect([await get(), await get()]).toEqual([whole.subarray(0, -100), whole]);
});

test("a wrong count is in the header and the trailer, and the details stay", async () => {
  const records = linesOf(await (await faulty("ELPA", { wrongCount: 7 })).get());
  expect([at(records[0], 48, 8), at(records[3], 48, 8), records.length]).toEqual(["00000007", "00000007", 4]);
});

test("a delayed download waits while the host goes on answering", async () => {
  const { host } = await faulty("ELPA", { delayMs: 600_000 });
  const waiting = getFile(host, "ELPA");
  await host.journal.waitFor({ kind: "fault" });
  expect(await Promise.race([waiting, getFile(host, "DRIMAS")])).toMatchObject({
    url: expect.stringContaining("DRIMAS"),
  });
  await host.reset();
  expect((await (await waiting).json()).detail).toContain("during a delay");
});

test.each([
  ["before-commit", "refused"],
  ["after-commit", "aborted"],
])("a drop %s ends the connection at either door, and the next try works", async (drop, outcome) => {
  const { host, whole } = await faulty("ICMERR", { drop }, 2);
  const client = await sftpTo(host);
  await expect(client.get("/out/ICMERR")).rejects.toThrow();
  await expect(fileBytes(host, "ICMERR")).rejects.toThrow(/fetch failed|terminated/);
  expect(await fileBytes(host, "ICMERR")).toEqual(whole);
  expect((await host.journal.list({ kind: "download", outcome })).map(({ door }) => door)).toEqual(["sftp", "http"]);
});
