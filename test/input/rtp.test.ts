import { expect, test } from "vitest";
import { lastEntry, position, SCENARIO, send, testHost } from "../support/host.js";
import { digits, ebcdic, fixed, lines, linesOf, readReply, transmission } from "../support/records.js";
import { exchange, sftpTo } from "../support/sftp.js";
import { CONTRA, TARGET, tender } from "../support/tenders.js";

const protect = { 95: "P0000000000001" };
const withOffer = (terms: object) => ({ scenario: { ...SCENARIO, offers: [{ ...SCENARIO.offers[0], ...terms }] } });

const STORY = [
  [tender("PH", 500), [], 0],
  [tender("CH", 300, protect), [], 300],
  [tender("CH", 201, protect), ["DABB9ACL"], 300],
  [tender("WH", 100, { 95: "V0000000000001" }), [], 200],
  [tender("TH", 200, protect), [], 200],
  [tender("AH", 50), [], 250],
] as const;

test("protect, partial cover, over-cover and withdrawals work across transmissions, and the same in EBCDIC", async () => {
  const [host, mainframeHost] = [await testHost(), await testHost()];
  const [client, mainframe] = [await sftpTo(host), await sftpTo(mainframeHost)];
  for (const [i, [detail, areas, tendered]] of STORY.entries()) {
    const file = transmission([detail], { id: i + 1 });
    const reply = await exchange(client, lines(file));
    expect(readReply(reply).areas).toEqual(areas);
    expect([await position(host, TARGET), await position(host, CONTRA)]).toEqual([50_000 - tendered, tendered]);
    expect(await exchange(mainframe, ebcdic(fixed(file, 234)))).toEqual(ebcdic(linesOf(reply).join("")));
  }
  expect(await host.state.list("instructions")).toMatchObject([
    { id: "P0000000000001", kind: "protect", quantity: 500, remaining: 0 },
    { id: "V0000000000001", kind: "voi", quantity: 300, remaining: 200, covers: "P0000000000001" },
    { id: "V0000000000002", kind: "voi", quantity: 50, covers: "AGENT-PROTECT1" },
  ]);
});

test("each record is edited against the state that the earlier ones left", async () => {
  const host = await testHost();
  const reply = await send(host, transmission([tender("VH", 30_000), tender("VH", 30_000), tender("VH", 20_000)]));
  expect([reply.valid, reply.areas, await position(host, TARGET)]).toEqual([3, ["CAAY9ACA"], 0]);
  expect((await lastEntry(host)).effects).toMatchObject([
    { record: 2, id: "V0000000000001" },
    { record: 4, id: "V0000000000002" },
  ]);
});

test("a conditional protect is covered whole with zero, and its VOI keeps the condition", async () => {
  const host = await testHost(withOffer({ conditional: "partial" }));
  const withdrawal = (quantity: number) => tender("WH", quantity, { 95: "V0000000000001" });
  const details = [tender("PH", 500, { 77: digits(200, 9) }), tender("CH", 0, protect), withdrawal(100)];
  expect((await send(host, transmission(details))).areas).toEqual(["DABB9ADT"]);
  expect(await position(host, CONTRA)).toBe(500);
  expect((await send(host, transmission([withdrawal(500)], { id: 2 }))).code).toBe(" ");
});

test("a tender that meets every term of an offer is accepted, at either end of the bid range", async () => {
  const host = await testHost(
    withOffer({
      bid: { min: "20", max: "24.5" },
      oddLots: true,
      conditional: "full",
      conditions: ["Y", "N", "either"],
    }),
  );
  const details = ["002000000", "002450000"].map((bid) =>
    tender("VH", 99, { 77: digits(99, 9), 86: bid, 117: "Y", 149: "YNN" }),
  );
  expect((await send(host, transmission(details))).code).toBe(" ");
});

test.each([
  [1, "14:59:59", []],
  [1, "15:00:00", ["AAAH9AAL", "AAAH9AAL", "AAAH9AAL"]],
  [2, "10:59:59", []],
  [2, "11:00:00", ["AAAH9AAL", "AAAH9AAL", "AAAH9AAL"]],
])("ATOP %i at %s stops only tenders and covers", async (atop, time, areas) => {
  const host = await testHost(withOffer({ atop }));
  await send(host, transmission([tender("VH"), tender("PH", 500)]));
  await host.clock.set({ now: `2026-03-10T${time}` });
  const details = [
    tender("VH"),
    tender("CH", 10, protect),
    tender("AH"),
    tender("PH"),
    tender("TH", 10, protect),
    tender("WH", 10, { 95: "V0000000000001" }),
  ];
  expect((await send(host, transmission(details, { id: 2 }))).areas).toEqual(areas);
});

test("a missing contact is accepted with a warning", async () => {
  const host = await testHost();
  expect((await send(host, transmission([tender("VH", 1, { 118: " ".repeat(20) })]))).code).toBe(" ");
  expect((await lastEntry(host)).warnings).toEqual([expect.stringMatching(/requires a contact name.*\(record 2\)/)]);
});

test("AH takes a protect of the offer's first or last day for protects, even after DTC's own last day", async () => {
  const days = { protectStart: "T-3", dtcProtectEnd: "T-3", protectEnd: "T-2", coverEnd: "T+1" };
  const host = await testHost({ scenario: { ...SCENARIO, offers: [{ target: TARGET, contra: CONTRA, ...days }] } });
  const covers = ["03052026", "03062026"].map((date) => tender("AH", 100, { 109: date }));
  expect((await send(host, transmission(covers))).code).toBe(" ");
});

test("a field is judged in every record, whatever the record before held there", async () => {
  const [blankDate, badQuantity] = [tender("VH", 1, { 109: " ".repeat(8) }), tender("VH", 1, { 68: "00000000X" })];
  const details = [tender("VH", 1), blankDate, blankDate, badQuantity, badQuantity, tender("VH", 1)];
  const alone = [];
  for (const detail of details) alone.push(...(await send(await testHost(), transmission([detail]))).areas);
  const host = await testHost();
  expect(alone).toEqual(["BABL9ABD", "BABL9ABD", "DABB9AAF", "DABB9AAF"]);
  expect((await send(host, transmission(details))).areas).toEqual(alone);
  expect(await position(host, CONTRA)).toBe(2);
});
