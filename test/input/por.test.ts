import { expect, test } from "vitest";
import { balance, confirmation } from "../support/balances.js";
import { lastEntry, SCENARIO, send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";

const mmiBalances = [
  balance("2026-03-06", "ME"),
  balance("2026-03-06", "MU"),
  balance("2026-03-09", "CD"),
  balance("2026-03-09", "ME"),
  balance("2026-03-05", "ME", "00002001"),
];
const agentHost = (now?: string) => testHost({ scenario: { ...SCENARIO, mmiBalances }, now });
const confirm = (host, records: string[], id = 1) =>
  send(host, transmission(records, { signon: "2002", password: "BIRCH1", activity: "POR5", id }), "POR5", 73);
const confirmed = async (host) =>
  (await host.state.list("mmiBalances", { confirmed: true })).map(({ date, aggregate }) => `${date} ${aggregate}`);

test("a confirmation marks one balance, whatever another agent has left open", async () => {
  const host = await agentHost();
  expect((await confirm(host, [confirmation("20260306", "MU")])).code).toBe(" ");
  expect(await confirmed(host)).toEqual(["2026-03-06 MU"]);
});

test("ALL marks every aggregate of its date, and confirming again changes nothing", async () => {
  const host = await agentHost();
  const reply = await confirm(host, [confirmation("20260306", "ALL"), confirmation("20260306", "ME")]);
  expect(reply).toMatchObject({ code: " ", valid: 3 });
  expect(await confirmed(host)).toEqual(["2026-03-06 ME", "2026-03-06 MU"]);
  expect((await lastEntry(host)).effects.map(({ text }) => text)).toEqual([
    "Confirmed ME, MU of 2026-03-06 for 00002002",
    "ME of 2026-03-06 was already confirmed for 00002002",
  ]);
});

test("an earlier open balance blocks its own aggregate and ALL, until a record before confirms it", async () => {
  const host = await agentHost();
  const reply = await confirm(host, [
    confirmation("20260309", "ME"),
    confirmation("20260309", "CD"),
    confirmation("20260306", "ME"),
    confirmation("20260309", "ALL"),
    confirmation("20260309", "ME"),
  ]);
  expect(reply.areas).toEqual(["BABARAAB", "BABARAAB"]);
  expect((await lastEntry(host)).errors).toMatchObject([
    { record: 2, text: expect.stringContaining("ME of 2026-03-06") },
    { record: 5, text: expect.stringContaining("MU of 2026-03-06") },
  ]);
  expect(await confirmed(host)).toEqual(["2026-03-06 ME", "2026-03-09 CD", "2026-03-09 ME"]);
});

test.each([
  ["00:00:00", " "],
  ["14:59:59", " "],
  ["15:00:00", "P"],
])("a file sent at %s gets code %j", async (time, code) => {
  expect((await confirm(await agentHost(`2026-03-10T${time}`), [confirmation("20260306")])).code).toBe(code);
});

test("errors past the fifth are in the journal but not in the reply", async () => {
  const host = await agentHost();
  const reply = await confirm(host, [
    confirmation("20261301", "XX", { 9: "02", 35: "X", 43: "X", 51: " ".repeat(20) }),
  ]);
  expect(reply.areas).toEqual(["AAAJ9AAEBABA9AAJCAAK9AAFBABB9AAFHAAJ9ABD"]);
  expect((await lastEntry(host)).errors.map(({ position }) => position)).toEqual([9, 27, 35, 43, 51, 71]);
});
