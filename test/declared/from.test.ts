import { expect, test } from "vitest";
import { SCENARIO, scratchFolder, send, testHost } from "../support/host.js";
import { detailsOf, getFile, hostWith } from "../support/output.js";
import { at, digits, header, lines, linesOf, record, transmission } from "../support/records.js";
import { exchange, names, sftpTo } from "../support/sftp.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";
import { EXAMPLES, ownFunction } from "./function-folder.js";

const bodies = async (...file: Parameters<typeof detailsOf>) =>
  (await detailsOf(...file)).map((text) => text.slice(26));

test("the example follows positions after a tender, and yesterday's file does not", async () => {
  const host = await testHost({ functions: EXAMPLES });
  const client = await sftpTo(host);
  const collect = async () => linesOf(await client.get("/out/HOLDNG")).slice(1, -1);
  const holding = (cusip: string, shares: number) =>
    record(80, header("HOLDNG"), { 1: "*", 27: cusip, 36: digits(shares, 13) });
  await exchange(client, lines(transmission([tender("VH", 1200)])));
  expect(await collect()).toEqual([holding(TARGET, 50_000)]);
  await host.clock.set({ now: "2026-03-10T17:00" });
  expect(await collect()).toEqual([holding(TARGET, 48_800), holding(CONTRA, 1200)]);
  expect(await detailsOf(host, "HOLDNG", "2002")).toEqual([]);
});

// No file of ours reads instructions, so their history is kept for this one alone.
const tendersFile = () =>
  ownFunction({ from: { collection: "instructions", for: "participant", fields: { shares: "quantity" } } }, [
    { length: 5, name: "shares", type: "number" },
  ]);

test("a file that nobody has read keeps the rows of its cut across a restart and a snapshot", async () => {
  const options = { functions: tendersFile(), data: scratchFolder() };
  const first = await testHost(options);
  await send(first, transmission([tender("VH", 100)]));
  await first.clock.set({ now: "2026-03-10T11:00" });
  await first.stop();

  const host = await testHost(options);
  await send(host, transmission([tender("VH", 200)], { id: 2 }));
  const { id } = await host.snapshots.take();
  await host.clock.advance({ businessDays: 1 });
  expect(await bodies(host, "MINE")).toEqual(["00100", "00200"]);
  await host.snapshots.restore(id);
  expect(await bodies(host, "MINE")).toEqual(["00100"]);
  await host.clock.advance({ businessDays: 1 });
  await host.files.reload({ function: "MINE", date: "2026-03-09", as: "SPEC1", signon: "2001" });
  expect(await bodies(host, "SPEC1")).toEqual([]);
});

test("after a jump of years, each kept file has the positions of its own day", async () => {
  const delivery = { reference: "D1", from: "2001", to: "2002", cusip: TARGET, quantity: 7, date: "2031-03-11" };
  const host = await hostWith({ deliveries: [delivery] }, { functions: EXAMPLES });
  await host.clock.set({ now: "2031-03-12T10:00" });
  await host.files.reload({ function: "HOLDNG", date: "2031-03-10", as: "SPEC1", signon: "2001" });
  expect(await bodies(host, "SPEC1")).toEqual([TARGET + digits(50_000, 13)]);
  expect(await bodies(host, "HOLDNG")).toEqual([TARGET + digits(49_993, 13)]);
});

test("where chooses rows, and IDs, flags, dates and nested keys take their fields' forms", async () => {
  const from = {
    collection: "securities",
    where: { "mmi.maturity": ["T+1", "T+2"], "mmi.rate": "4.50", generated: false },
    fields: { agent: "payingAgent", number: "payingAgent", open: "eligible", cold: "chilled", due: "mmi.maturity" },
  };
  const functions = ownFunction({ from }, [
    { length: 4, name: "agent", type: "text" },
    { length: 5, name: "number", type: "digits" },
    { length: 1, name: "open", type: "text" },
    { length: 1, name: "cold", type: "number" },
    { length: 6, name: "due", type: "date", format: "mmddyy" },
    { length: 1, name: "mark", type: "text", default: "M" },
  ]);
  const paper = (cusip: string, maturity: string, rate: string) => ({ cusip, mmi: { issue: "525", maturity, rate } });
  const papers = [paper("99000LCA1", "T+2", "4.5"), paper("99000LCB9", "T+3", "4.5"), paper("99000LCC7", "T+1", "4")];
  const host = await hostWith({ securities: [...SCENARIO.securities, ...papers] }, { functions });
  await host.clock.set({ now: "2026-03-10T11:00" });
  expect(await bodies(host, "MINE")).toEqual(["200202002Y0031226M"]);
});

test("a value that does not fit names its field and row at each door, and stops nothing else", async () => {
  const from = { collection: "positions", for: "participant", fields: { shares: "quantity" } };
  const host = await testHost({
    functions: ownFunction({ from, mailbox: true }, [{ length: 4, name: "shares", type: "number" }]),
  });
  await host.state.put("positions", [{ participant: "2001", cusip: TARGET, quantity: 60_000 }]);
  await host.clock.set({ now: "2026-03-10T11:00" });
  const cause = /shares \(columns 27-30\): .+60000.+ is too large for 4 digits.*00002001 99000A109.* of positions/;
  const response = await getFile(host, "MINE");
  expect([response.status, await response.text()]).toEqual([409, expect.stringMatching(cause)]);
  const client = await sftpTo(host);
  expect(await names(client, "/out")).toContain("MINE");
  await expect(client.get("/out/MINE")).rejects.toThrow(cause);
  await expect(host.mailbox("2001")).rejects.toThrow(/MINE of .* cannot be written/);
  expect(at((await detailsOf(host, "ELPA"))[0], 1, 30)).toContain("2001");
});
