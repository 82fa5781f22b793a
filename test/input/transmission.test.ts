import { describe, expect, test } from "vitest";
import { lastEntry, position, post, SCENARIO, send, testHost } from "../support/host.js";
import { at, digits, header, lines, overwrite, psw, record, trailer, transmission } from "../support/records.js";
import { TARGET, tender } from "../support/tenders.js";

const good = tender("VH", 100);
const bad = tender("VH", 7, { 148: "X" });

describe("the reply", () => {
  test("is a CCFSUM and the rejects, to the byte", async () => {
    const host = await testHost();
    const counts = { 27: "0000002", 34: "0000001", 41: digits(100, 13), 54: digits(7, 13), 67: digits(0, 30) };
    const summary = record(274, header("CCFSUM"), counts, {
      97: "0042",
      101: "RTP5",
      105: "X",
      106: "03/10/26",
      114: "10:30:00",
    });
    const reject = record(274, { 1: bad }, { 1: "?", 235: "EAA99AAE" });
    expect(await post(host, lines(transmission([good, bad], { id: 42 })))).toEqual(lines([summary, reject]));
  });

  test("is one CF2ERR for a refused file, to the byte", async () => {
    const host = await testHost();
    const body = {
      1: "?",
      27: "00002001",
      35: "031026",
      41: "RTP5",
      47: "0007",
      51: "105",
      54: "103000",
      60: "103000",
      66: "INVALID PASSWORD",
    };
    const reply = await post(host, lines(transmission([good], { id: 7, password: "WRONG" })));
    expect(reply).toEqual(lines([record(274, header("CF2ERR"), body)]));
  });

  test("holds a record's first five errors in field order, and the journal has them all", async () => {
    const host = await testHost();
    const record = tender("VH", 0, { 2: "X", 9: "02", 11: "  ", 29: "99", 67: "Q", 148: " " });
    const reply = await send(host, transmission([record]));
    expect(reply.areas).toEqual(["AAAI9AAAAAAJ9AAEAAAK9AAEGACA9AAEGABN9ADC"]);
    const { errors } = await lastEntry(host);
    expect(errors.map((error) => error.position)).toEqual([2, 9, 11, 29, 67, 68, 148]);
    expect(errors[5]).toMatchObject({
      record: 2,
      field: "quantity",
      length: 9,
      value: "000000000",
      fieldCode: "DABB",
      errorCode: "9AAH",
    });
  });
});

describe("a whole transmission", () => {
  const signons = [...SCENARIO.signons, { id: "G123", password: "GROUP1", actsFor: ["2001"], functions: ["RTP1"] }];

  test.each([
    ["820", []],
    ["230", [good, trailer(1, 100)]],
    ["240", transmission([good], { signon: " 2001" })],
    ["240", transmission([good], { id: "000" })],
    ["240", transmission([good], { id: " 1 " })],
    ["103", transmission([good], { signon: "2999" })],
    ["224", transmission([good], { signon: "2002", password: "BIRCH1" })],
    ["105", transmission([good], { password: "alder1" })],
    ["107", transmission([good], { activity: "RTP1" })],
    ["108", transmission([good], { signon: "G123", password: "GROUP1" }), "G123"],
    ["112", transmission([good, `${good}X`])],
  ])("gets CF2ERR %s and changes nothing", async (code, records, signon = "2001") => {
    const host = await testHost({ scenario: { ...SCENARIO, signons } });
    const reply = await send(host, records, `RTP5?signon=${signon}`);
    expect([reply.code, reply.rejects]).toEqual([code, []]);
    expect(await lastEntry(host)).toMatchObject({ outcome: "refused", code, errors: [{ errorCode: code }] });
    expect(await position(host, TARGET)).toBe(50_000);
  });

  test("that is malformed is journalled with record, column and cause", async () => {
    const host = await testHost();
    await send(host, transmission([good, `${good}  X`]));
    expect((await lastEntry(host)).errors[0]).toMatchObject({
      record: 3,
      position: 237,
      text: expect.stringContaining("past the record's length of 234"),
    });
  });

  test("uses its ID up for the day only with code blank or X", async () => {
    const host = await testHost();
    const codes = [];
    for (const records of [[psw(), good], transmission([bad]), transmission([good])])
      codes.push((await send(host, records)).code);
    await host.clock.advance({ businessDays: 1 });
    codes.push((await send(host, transmission([good]))).code);
    expect(codes).toEqual(["T", "X", "111", " "]);
  });

  test.each([
    ["2026-03-10T05:59:59", "109"],
    ["2026-03-10T06:00:00", " "],
    ["2026-03-10T15:59:59", " "],
    ["2026-03-10T16:00:00", "P"],
    ["2026-03-14T10:30:00", "109"],
    ["2026-11-11T10:30:00", " "],
    ["2026-11-26T10:30:00", "109"],
  ])("at %s gets %j", async (now, code) => {
    const offers = [{ ...SCENARIO.offers[0], end: "T+300" }];
    const host = await testHost({ scenario: { ...SCENARIO, offers }, now: "2026-03-10T00:00" });
    await host.clock.set({ now });
    expect((await send(host, transmission([tender("PH")]))).code).toBe(code);
  });

  test("past the cutoff returns each detail, even with no trailer", async () => {
    const host = await testHost({ now: "2026-03-10T16:00" });
    expect(await send(host, transmission([good, bad]))).toMatchObject({
      code: "P",
      valid: 0,
      invalid: 3,
      areas: ["AAAH9AAL", "AAAH9AAL"],
    });
    expect(await send(host, [psw(), good])).toMatchObject({ code: "P", invalid: 1 });
    expect(await position(host, TARGET)).toBe(50_000);
  });

  test("stands with 100 rejects in a row, and is undone by 101", async () => {
    const host = await testHost();
    const tooMany = await send(host, transmission([good, ...Array(105).fill(bad), good]));
    expect([tooMany.code, tooMany.valid, tooMany.invalid, tooMany.rejects.length]).toEqual(["E", 0, 108, 101]);
    expect([await position(host, TARGET), await host.state.list("instructions")]).toEqual([50_000, []]);
    expect(await send(host, transmission([...Array(100).fill(bad), good, bad]))).toMatchObject({
      code: "X",
      valid: 2,
      invalid: 101,
    });
    expect((await host.state.list("instructions")).map(({ id }) => id)).toEqual(["V0000000000001"]);
  });

  test.each([
    [trailer(2, 100), "AZZZ9AAE"],
    [trailer(2, 99), "AZZZ9AAE"],
    [overwrite(trailer(1, 100), 61, "1"), "AZZZ9AAE"],
    [overwrite(trailer(1, 100), 27, "      1"), "AZZZ9AAF"],
  ])("with a wrong trailer gets it back, and its details stand: %#", async (wrong, area) => {
    const host = await testHost();
    expect(await send(host, [psw(), good, wrong])).toMatchObject({ code: "X", valid: 1, invalid: 1, areas: [area] });
    expect(await position(host, TARGET)).toBe(49_900);
  });

  test.each([
    ["edit-only", 50_000],
    ["apply", 49_900],
  ])("flagged T, with testRecords %s, leaves %i", async (testRecords, left) => {
    const host = await testHost({ scenario: { ...SCENARIO, testRecords } });
    const reply = await send(host, transmission([good, bad].map((text) => overwrite(text, 2, "T"))));
    expect([at(reply.first, 2, 1), reply.valid, reply.areas, await position(host, TARGET)]).toEqual([
      "T",
      2,
      ["EAA99AAE"],
      left,
    ]);
  });

  test("with more errors than an entry holds keeps them all", async () => {
    const host = await testHost();
    await send(host, transmission(Array.from({ length: 3000 }, (_, i) => (i % 2 ? bad : tender("PH")))));
    const entry = await lastEntry(host);
    expect([entry.errorCount, entry.errors.length]).toEqual([1500, 1000]);
    expect((await host.journal.errors(entry.id, { fromRecord: 2998 })).map((error) => error.record)).toEqual([
      2999, 3001,
    ]);
  });
});

test.each([
  [{ 2: " " }, "AAAI9ABE"],
  [{ 19: "        " }, "CAAY9ABE"],
  [{ 19: "2001    " }, "CAAY9AAA"],
  [{ 19: "00002002" }, "CAAY9AAA"],
  [{ 19: "00009999" }, "CAAY9AAT"],
  [{ 3: "      ", 148: "X" }, "AAAB9AAE"],
])("the header %j gets %s", async (changes, area) => {
  expect((await send(await testHost(), transmission([tender("VH", 100, changes)]))).areas).toEqual([area]);
});

test("no password is kept, even from two files run together", async () => {
  const host = await testHost();
  const reply = await post(host, lines([...transmission([good]), ...transmission([good], { id: 2 })]));
  const entry = await lastEntry(host);
  const stored = (await host.journal.bytes(entry.id, "request")).toString();
  expect(stored.match(/PSW2001 {2}\*{6}RTP5/g)).toHaveLength(2);
  expect(stored + reply + JSON.stringify(entry)).not.toContain("ALDER1");
});
