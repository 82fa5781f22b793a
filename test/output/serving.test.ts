import { expect, test } from "vitest";
import { lastEntry, testHost } from "../support/host.js";
import { detailsOf, fileBytes, getFile, hostWith } from "../support/output.js";
import { at, linesOf } from "../support/records.js";
import { sftpTo } from "../support/sftp.js";

const problem = async (response: Promise<Response>) => (await response).json();
const reload = (host, changes = {}) => {
  const body = JSON.stringify({ function: "ELPA", date: "2026-03-04", as: "SPEC1", signon: "2001", ...changes });
  return fetch(`${host.url}/api/reloads`, { method: "POST", body });
};

test("outside its window a file is hidden and gives its next opening, and an unknown one gives the nearest name", async () => {
  const host = await hostWith({ now: "2026-03-13T17:00" });
  const client = await sftpTo(host);
  const names = (await client.list("/out")).map(({ name }) => name);
  expect([names.includes("RAPPFR"), names.includes("STDEPI"), await client.exists("/out/STDEPI")]).toEqual([
    true,
    false,
    false,
  ]);
  await expect(client.get("/out/STDEPI")).rejects.toThrow(
    "STDEPI is closed. It next opens at 2026-03-16T06:00:00-04:00.",
  );
  expect(await lastEntry(host)).toMatchObject({
    kind: "download",
    door: "sftp",
    function: "STDEPI",
    outcome: "refused",
  });
  expect(await problem(getFile(host, "STDEPI"))).toMatchObject({ status: 409, opensAt: "2026-03-16T06:00:00-04:00" });
  await expect(client.get("/out/STDEP1")).rejects.toThrow('did you mean "STDEPI"');
  expect(await problem(getFile(host, "DRIMS"))).toMatchObject({
    status: 404,
    detail: expect.stringContaining("DRIMAS"),
  });
  expect(await problem(getFile(host, "RAPPFR", "", "2009"))).toMatchObject({ status: 404 });
  expect(await problem(fetch(`${host.url}/api/files/ELPA`))).toMatchObject({
    status: 400,
    detail: expect.stringContaining("signon"),
  });
});

test("each signon gets its own rows, a group those of its members, and only the files that it may use", async () => {
  const group = { id: "G123", password: "ALDER1", actsFor: ["2002", "2001"], functions: ["STSWTO"] };
  const signons = [{ id: "2001", password: "A" }, { id: "2002", password: "B" }, group];
  const rows = [{ for: "2002", reference: "BIRCH" }, { for: "2001", reference: "ALDER" }, { reference: "ALL" }];
  const host = await hostWith({ signons, records: { STSWTO: rows } });
  await host.clock.advance({ businessDays: 1 });
  const references = async (signon: string) =>
    (await detailsOf(host, "STSWTO", signon)).map((text) => at(text, 31, 15).trim());
  expect(await Promise.all(["2001", "2002", "G123"].map(references))).toEqual([
    ["ALL", "ALDER"],
    ["ALL", "BIRCH"],
    ["ALL", "ALDER", "BIRCH"],
  ]);
  const client = await sftpTo(host, { username: "G0000123" });
  expect((await client.list("/out")).map(({ name }) => name)).toEqual(["STSWTO"]);
  await expect(client.get("/out/ELPA")).rejects.toThrow("may not use ELPA");
  expect([(await getFile(host, "ELPA", "", "G123")).status, (await reload(host, { signon: "G123" })).status]).toEqual([
    403, 403,
  ]);
});

test("JSON comes a page at a time, and a download is journalled without its bytes", async () => {
  const host = await testHost();
  const page = await (await getFile(host, "elpa", "format=json&offset=1&limit=5")).json();
  expect(page).toMatchObject({ function: "ELPA", date: "2026-03-09", recordCount: 2 });
  expect(page.records.map(({ fields }) => Object.values(fields))).toEqual([expect.arrayContaining(["BIRCH BANK"])]);
  expect(await host.files.decode("ELPA", { signon: "2001", offset: 1 })).toEqual(page);
  const entry = await lastEntry(host);
  expect(entry).toMatchObject({
    kind: "download",
    signon: "00002001",
    outcome: "sent",
    details: { date: "2026-03-09", records: 2 },
  });
  expect(entry.bytes).toEqual({});
});

test("a reload has its own name as requested, is one signon's, and lasts through the next business day", async () => {
  const host = await hostWith({ now: "2026-03-06T10:30" });
  expect(await (await reload(host)).json()).toMatchObject({
    signon: "00002001",
    closesAt: "2026-03-10T00:00:00-04:00",
  });
  const client = await sftpTo(host);
  expect((await client.list("/out")).map(({ name }) => name)).toContain("SPEC1");
  const bytes = (await client.get("/out/SPEC1")) as Buffer;
  expect(at(linesOf(bytes)[0], 1, 55)).toBe("HDR2001SPEC1 ELPA  03/04/2603/06/2610:30:00003000000002");
  expect(await lastEntry(host)).toMatchObject({
    function: "ELPA",
    details: { requested: "SPEC1", date: "2026-03-04" },
  });
  expect((await getFile(host, "SPEC1", "", "2002")).status).toBe(404);
  await host.clock.set({ now: "2026-03-09T23:59:59" });
  expect(await fileBytes(host, "SPEC1")).toEqual(bytes);
  await host.clock.advance({ by: "PT1S" });
  expect((await getFile(host, "SPEC1")).status).toBe(404);
});

test("the kept dates are listed, and any other is refused with the reason", async () => {
  const host = await testHost();
  const { kept } = await (await fetch(`${host.url}/api/files?signon=2001`)).json();
  expect(kept.ELPA).toEqual(["2026-03-03", "2026-03-04", "2026-03-05", "2026-03-06", "2026-03-09"]);
  expect((await reload(host, { date: "2026-03-03" })).status).toBe(201);
  const reasons = {
    "2026-03-02": "kept for only 5 business days",
    "2026-03-07": "no file is cut",
    "2026-03-10": "not opened yet",
  };
  for (const [date, reason] of Object.entries(reasons)) {
    expect(await problem(reload(host, { date }))).toMatchObject({
      status: 409,
      detail: expect.stringContaining(reason),
    });
  }
  expect(await problem(reload(host, { as: "SPEC10" }))).toMatchObject({
    status: 400,
    detail: expect.stringContaining("SPEC0 to SPEC9"),
  });
});
