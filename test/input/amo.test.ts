import { expect, test } from "vitest";
import { send, testHost } from "../support/host.js";
import { inquiry } from "../support/inquiries.js";
import { lines, transmission } from "../support/records.js";
import { request, sftpTo } from "../support/sftp.js";
import { CONTRA, TARGET } from "../support/tenders.js";

const ask = (host, records: string[], folder = "AMO5") =>
  send(host, transmission(records, { activity: "AMO5" }), `${folder}?signon=2001`, 100);

test("accepted inquiries are kept for the batch of their day, a repeated one once", async () => {
  const host = await testHost({ now: "2026-03-10T21:59:59" });
  const records = [inquiry(), inquiry(), inquiry("20260310"), inquiry("20260307", CONTRA, { 13: "REF001" })];
  expect(await ask(host, records)).toMatchObject({ code: "X", valid: 4, invalid: 1 });
  expect(await host.state.list("inquiries")).toEqual([
    { date: "2026-03-10", participant: "00002001", cusip: TARGET, asOf: "2026-03-09" },
    { date: "2026-03-10", participant: "00002001", cusip: CONTRA, asOf: "2026-03-07", userReference: "REF001" },
  ]);
});

test("an upload that begins in time and ends after the batch is answered by the next one", async () => {
  const host = await testHost({ now: "2026-03-10T21:59:59" });
  const client = await sftpTo(host);
  const file = lines(transmission([inquiry()], { activity: "AMO5" }));
  const handle = await request(client, "open", "/in/AMO5/late", "w");
  await host.clock.advance({ by: "PT2S" });
  await request(client, "write", handle, file, 0, file.length, 0);
  await request(client, "close", handle);
  await host.clock.set({ now: "2026-03-12T06:00" });
  expect((await client.get("/out/AIMBIN")).toString()).toContain(TARGET);
});

test.each([
  ["before 09:00", "2026-03-10T08:59:59", "AMO5", "109"],
  ["to another function", "2026-03-10T10:30:00", "POR5", "334"],
])("a file sent %s is refused, and nothing is kept", async (_, now, folder, code) => {
  const host = await testHost({ now });
  expect((await ask(host, [inquiry()], folder)).code).toBe(code);
  expect(await host.state.list("inquiries")).toEqual([]);
});

test("a fault raises a pair that no record can, and the inquiry is not kept", async () => {
  const host = await testHost();
  await host.faults.add({ match: { function: "AMO5" }, effect: { recordError: "AZZZIABZ" } });
  expect((await ask(host, [inquiry()])).areas).toEqual(["AZZZIABZ"]);
  expect(await host.state.list("inquiries")).toEqual([]);
});
