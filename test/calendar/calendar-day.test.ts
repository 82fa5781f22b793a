import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, testHost } from "../support/host.js";

async function dayOf(query: string) {
  const day = await (await fetch(`${(await testHost()).url}/api/calendar${query}`)).json();
  const short = (time: string) => time.slice(5, 16);
  const windowsOf = (name: string) =>
    day.functions
      .find((entry) => entry.name === name)
      .windows.map(({ opensAt, closesAt }) => `${short(opensAt)} ${short(closesAt)}`);
  return { ...day, windowsOf };
}

test("today's calendar has the cutoffs, and each window that touches the day up to its replacement", async () => {
  const day = await dayOf("");
  expect(day).toMatchObject({ date: "2026-03-10", holiday: null, businessDay: true, nextBusinessDay: "2026-03-11" });
  expect(day.cutoffs).toContainEqual({ name: "atop2", at: "2026-03-10T11:00:00-04:00" });
  expect(["RTP5", "ELPA", "RAMPOS", "AIMBIN"].map(day.windowsOf)).toEqual([
    ["03-10T06:00 03-10T16:00"],
    ["03-09T18:30 03-10T14:00", "03-10T18:30 03-11T14:00"],
    ["03-09T00:30 03-10T00:30", "03-10T00:30 03-11T00:30"],
    ["03-10T06:00 03-10T22:00"],
  ]);
});

test("on a holiday the input is closed, the day before's files stay and IVORS is hidden", async () => {
  const day = await dayOf("?date=2026-11-26");
  expect(day).toMatchObject({
    holiday: { name: "Thanksgiving", class: "all-closed" },
    businessDay: false,
    cutoffs: [],
  });
  expect(["RTP5", "IVREOD", "ELPA"].map(day.windowsOf)).toEqual([[], [], ["11-25T18:30 11-27T14:00"]]);
});

test("a date that does not exist is refused", async () => {
  expect(await dayOf("?date=2026-02-30")).toMatchObject({ status: 400, detail: expect.stringContaining("2026-02-30") });
});

test.each([
  ["ELPA: { opens: tomorrow 18:00, closes: next 16:00 }", "closes: must be later than opens"],
  ['ELPA: { cut: "19:00", opens: "18:00", closes: replaced }', "cut: must not be later than opens"],
  ['ELPA: { opens: "18:00", closes: replaced, except: [Chrismas] }', 'did you mean "Christmas"'],
  [
    'ELPA: { opens: "18:00", closes: replaced, except: [Monday, Tuesday, Wednesday, Thursday, Friday] }',
    "leaves no day",
  ],
  ['RTP5: { opens: "18:00", closes: next 06:00 }', "must be a plain time for an input function"],
])("the window %s is refused with its line", async (window, message) => {
  const schedules = scratchFolder();
  writeFileSync(join(schedules, "mine.yaml"), `windows:\n  ${window}\n`);
  await expect(testHost({ schedules })).rejects.toThrow(new RegExp(`mine.yaml:2: .*${message}`));
});
