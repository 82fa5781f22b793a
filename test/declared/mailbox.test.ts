import { expect, test } from "vitest";
import { MdhClient } from "../../src/index.js";
import { scratchFolder, testHost } from "../support/host.js";
import { loggedOn, messagesOf } from "../support/mdh.js";
import { at, digits, header, record } from "../support/records.js";
import { TARGET } from "../support/tenders.js";
import { EXAMPLES, folderOf, functionFile, ownFunction } from "./function-folder.js";

const queued = (name: string, window: object, length = 1) =>
  functionFile({ name, window, mailbox: true, rows: [{ note: "N" }] }, [{ length, name: "note", type: "text" }]);
const opening = (name: string, opens: string, length = 1) => queued(name, { opens, closes: "23:00" }, length);

async function ofToday(host: Awaited<ReturnType<typeof testHost>>) {
  const line = await loggedOn(host);
  const messages = messagesOf(...(await line.mailbox({ start: "000001" })));
  await line.ask(line.logoff());
  return messages.map((message) => at(message, 23, 6).trim());
}

test("MDLS delivers the example's records once the file has opened", async () => {
  const host = await testHost({ functions: EXAMPLES });
  const line = await loggedOn(host);
  expect(messagesOf(...(await line.mailbox()))).toEqual([]);
  await host.clock.set({ now: "2026-03-10T17:00" });
  expect(messagesOf(...(await line.mailbox())).map((message) => message.slice(20))).toEqual([
    record(48, header("HOLDNG"), { 1: "*", 27: TARGET, 36: digits(50_000, 13) }),
  ]);
});

test.each([true, false])("files are queued in the order of their openings (read between: %s)", async (readsBetween) => {
  const functions = folderOf({
    "a.yaml": opening("AFTER", "14:00"),
    "b.yaml": opening("NOON", "12:00"),
    "c.yaml": queued("NIGHT", { cut: "22:00", opens: "next 03:00", closes: "next 20:00" }),
  });
  const host = await testHost({ functions });
  await host.clock.set({ now: "2026-03-10T12:00" });
  if (readsBetween) expect(await ofToday(host)).toEqual(["NIGHT", "NOON"]);
  await host.clock.set({ now: "2026-03-10T23:00" });
  expect(await ofToday(host)).toEqual(["NIGHT", "NOON", "AFTER"]);
});

test("a file that a restart adds goes behind the messages that have been read", async () => {
  const [data, first] = [scratchFolder(), folderOf({ "a.yaml": opening("NINE", "09:00") })];
  const before = await testHost({ data, functions: first });
  expect(await ofToday(before)).toEqual(["NINE"]);
  await before.stop();
  const host = await testHost({ data, functions: [first, folderOf({ "b.yaml": opening("EIGHT", "08:00") })] });
  expect(await ofToday(host)).toEqual(["NINE", "EIGHT"]);
});

test("a file that cannot be written does not stop the clock, and MDLS fails with the cause in the journal", async () => {
  const from = { collection: "positions", for: "participant", fields: { shares: "quantity" } };
  const functions = ownFunction({ from, mailbox: true }, [{ length: 4, name: "shares", type: "number" }]);
  const host = await testHost({ functions });
  const line = await loggedOn(host);
  await line.mailbox();
  await host.clock.set({ now: "2026-03-10T11:00" });
  expect(at((await line.mailbox())[0], 1, 2)).toBe("99");
  await line.closed;
  await expect
    .poll(async () => JSON.stringify(await host.journal.list({ last: 3 })))
    .toContain("too large for 4 digits");
});

test("the longest record fits a block, and our client reads one as long as an MMU error message", async () => {
  const functions = folderOf({ "a.yaml": opening("LONG", "09:00", 3965), "b.yaml": opening("TWIN", "10:00", 624) });
  const host = await testHost({ functions });
  const client = await MdhClient.connect(host, { signon: "2001", password: "ALDER1", functions });
  expect(await client.mailbox()).toMatchObject([
    { kind: "record", values: { recordType: "LONG", note: "N" } },
    { kind: "record", values: { recordType: "TWIN", note: "N" } },
  ]);
  await client.close();
});
