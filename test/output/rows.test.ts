import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/load-catalog.js";
import { readOutputFile } from "../../src/formats/output-files/read-output-file.js";
import { bufferSource } from "../../src/records/bytes/byte-source.js";
import { decodeRecord } from "../../src/records/record-codec.js";
import { codeBlock, onPorts } from "../support/docs.js";
import { scratchFolder, testHost } from "../support/host.js";
import { demoHost, detailsOf, fileBytes } from "../support/output.js";
import { needsPrograms, run } from "../support/programs.js";
import { at, ebcdic, record } from "../support/records.js";

const EXAMPLE = codeBlock("docs/output.md", "records:");

const FUNCTION_FILE = `functions:
  - name: MYFEES
    direction: output
    title: Fees
    window: { opens: "09:00", closes: replaced }
    rows:
      - { note: "=1+1", amount: "-12.50", day: T-1, units: -10 }
      - { kind: T, note: 'a, "b"', total: 2597 }
layouts:
  - name: fee
    length: 22
    when: { kind: F }
    fields:
      - { at: 1, length: 1, name: kind, type: text }
      - { at: 2, length: 6, name: note, type: text }
      - { at: 8, length: 5, name: amount, type: signed, decimals: 2 }
      - { at: 13, length: 8, name: day, type: date, format: ccyymmdd }
      - { at: 21, length: 2, name: units, type: packed }
  - name: sum
    length: 22
    when: { kind: T }
    fields:
      - { at: 1, length: 1, name: kind, type: text }
      - { at: 2, length: 19, name: note, type: text }
      - { at: 21, length: 2, name: total, type: binary }
`;

function folderWith(text: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "mine.yaml"), text);
  return folder;
}

test("a scenario's rows join the first cycle after the start and no other, and are exported until then", async () => {
  const host = await testHost({ scenario: Buffer.from(EXAMPLE) });
  expect(await detailsOf(host, "STSWTO")).toEqual([]);
  expect((await host.scenario.export()).records.STSWTO).toMatchObject([{ outTransferDate: "2026-03-09" }]);
  await host.clock.set({ now: "2026-03-10T18:00" });
  expect(await detailsOf(host, "STSWTO")).toEqual([
    record(80, { 1: "200199000A109030926", 20: "0".repeat(11), 47: "0000000000300" }),
  ]);
  expect((await host.scenario.export()).records).toEqual({});
  await host.clock.advance({ businessDays: 1 });
  expect(await detailsOf(host, "STSWTO")).toEqual([]);
  await host.reset({ now: "2026-04-01T10:00" });
  await host.clock.advance({ businessDays: 1 });
  expect(at((await detailsOf(host, "STSWTO"))[0], 14, 6)).toBe("033126");
});

test("loading a scenario reports the line of every mistake in its rows", async () => {
  const rows = [
    "quantiy: 1",
    "reference: MORE THAN FIFTEEN LONG",
    "quantity: -1",
    "outTransferDate: 2026-02-30",
    "for: 2009",
    "layout: transfers",
    "cusip: [1]",
  ];
  const scenario = `${EXAMPLE.replace("ALDER1", "ALDER1, functions: [ELPAA]")}${rows.map((row) => `    - { ${row} }\n`).join("")}  STSWT0: []\n`;
  const error = await testHost({ scenario: Buffer.from(scenario) }).catch((thrown) => thrown);
  expect(error.details.problems.map(({ line, message }) => `${line} ${message}`)).toEqual(
    [
      /^3 .*mean "ELPA/,
      /^7 .*mean "quantity/,
      /^8 .*holds 15/,
      /^9 .*no sign/,
      /^10 .*not a real date/,
      /^11 00002009 is not in/,
      /^12 .*mean "transfer/,
      /^13 .*not a single value/,
      /^14 .*mean "STSWTO/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("a user's own file has its rows in every cycle, with packed and binary fields untouched by the code page", async () => {
  const functions = folderWith(FUNCTION_FILE);
  const host = await testHost({ functions });
  await host.clock.advance({ businessDays: 1 });
  expect(await fileBytes(host, "MYFEES", "envelope=none&encoding=cp037&framing=fixed")).toEqual(
    Buffer.concat([
      ebcdic("F=1+1  0125}20260310"),
      Buffer.from([0x01, 0x0d]),
      ebcdic('Ta, "b"'.padEnd(20)),
      Buffer.from([0x0a, 0x25]),
    ]),
  );
  for (const query of ["envelope=cf2", "envelope=none", "envelope=none&encoding=cp037", "envelope=none&framing=rdw"]) {
    const file = readOutputFile(bufferSource(await fileBytes(host, "MYFEES", query)), loadCatalog(functions), {
      function: "MYFEES",
    });
    const details = [...file.records()].filter(({ kind }) => kind === "detail");
    expect(
      details.map(({ text, layout }) => decodeRecord(text, layout, file.encoding).values),
      query,
    ).toMatchObject([{ units: -10 }, { total: 2597 }]);
  }
});

test("CSV holds several layouts, keeps text from being a formula and leaves a negative amount a number", async () => {
  const host = await testHost({ functions: folderWith(FUNCTION_FILE) });
  expect(String(await fileBytes(host, "MYFEES", "format=csv")).split("\n")).toEqual([
    "layout,kind,note,amount,day,units,total",
    "fee,F,'=1+1,-12.50,2026-03-09,-10,",
    'sum,T,"a, ""b""",,,,2597',
    "",
  ]);
});

test("a function file's row that does not fit is refused with its line", async () => {
  const functions = folderWith(FUNCTION_FILE.replace("2597", "70000"));
  await expect(testHost({ functions })).rejects.toThrow(
    /mine.yaml:8: functions\[0\].rows\[1\].total: "70000" is too large/,
  );
});

test("the manual's schedule moves ELPA", async () => {
  const host = await testHost({
    schedules: folderWith(codeBlock("docs/output.md", "windows:")),
    now: "2026-03-11T17:00",
  });
  expect(host.functions.get("ELPA")).toMatchObject({
    opensAt: "2026-03-12T05:00:00-04:00",
    closesAt: "2026-03-13T12:00:00-04:00",
  });
  await host.clock.set({ now: "2026-03-13T12:00" });
  expect(host.functions.get("ELPA").opensAt).toBe("2026-03-17T05:00:00-04:00");
});

test("the manual's commands collect files from the demo", async (context) => {
  needsPrograms(context, "curl");
  const { ports } = await demoHost();
  const outputs = [];
  for (const line of onPorts(codeBlock("docs/output.md", "curl"), ports).trim().split("\n"))
    outputs.push((await run("sh", ["-c", line])).bytes);
  expect(outputs.map((bytes) => bytes.toString("latin1"))).toEqual(
    [
      /^HDR2001ELPA/,
      /^{"files":\[{/,
      /^\w+,\w+,.*\n./,
      /^.{4}\xc4\xd9\xc9\xd4\xc1\xe2/s,
      /"date":"2026-03-06"/,
      /^HDR2001SPEC1 CMOADJ03\/06\/26/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
