import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { connect } from "../../src/store/database/driver.js";
import { DATABASE_FILE } from "../../src/store/database/open-database.js";
import {
  ACCEPTANCE,
  ACCEPTANCE_SCENARIO,
  BA,
  commodities,
  commodity,
  dollars,
  draft,
  draftWith,
  eot,
  hdr,
  UNUSED_COMMODITY,
  update,
} from "../support/acceptances.js";
import { codeBlock } from "../support/docs.js";
import { lastEntry, scratchFolder, send, testHost } from "../support/host.js";
import { overwrite, record, transmission } from "../support/records.js";

const OTHER = "AZZZ9ZZZ";
const BROKEN = "AZZZ9AAE";

const agentHost = (options = {}) => testHost({ scenario: ACCEPTANCE_SCENARIO, ...options });
const sendUpdates = (host, records: string[], id = 1) =>
  send(host, transmission(records, { signon: "2002", password: "BIRCH1", activity: "MMU5", id }), "MMU5", 895);
const draftsOf = async (host) => (await host.state.list("acceptances"))[0].drafts;
const ownErrors = ({ areas }: { areas: string[] }) => areas.filter((area) => area !== OTHER).join("");
const coffees = (count: number) => Array(count).fill(commodity());

const FULL_DRAFT = draftWith([commodity({ value: 1_000_000.01, from: "BRA" })], 7, "A", {
  81: "ACCEPTANCE-0015SERIAL-NUMBER-0018",
  144: "NEW YORK",
  238: "20260302091SIGHT",
  263: "20260226DOGWOOD TR",
  306: "LC-7731",
  321: "CAF\xc9",
});

describe("an acceptance", () => {
  test("stores every field of an added draft", async () => {
    const host = await agentHost();
    expect(await sendUpdates(host, update(FULL_DRAFT))).toMatchObject({ code: " ", valid: 5 });
    expect(await draftsOf(host)).toEqual([
      {
        draftNumber: 7,
        draftType: 1,
        faceValue: "1000000.00",
        drawnDate: "2026-03-03",
        acceptedDate: "2026-03-02",
        maturityDate: "2026-06-01",
        acceptanceNumber: "ACCEPTANCE-0015",
        serialNumber: "SERIAL-NUMBER-0018",
        drawer: "HAZEL FOODS",
        drawerCity: "NEW YORK",
        drawnOn: "BIRCH BANK",
        shipmentDate: "2026-02-25",
        sightDate: "2026-03-02",
        tenorDays: 91,
        tenorText: "SIGHT",
        warehouseDate: "2026-02-26",
        creditBank: "DOGWOOD TR",
        creditNumber: "LC-7731",
        comments: "CAF\xc9",
        commodityIndicator: 2,
        commodities: [{ name: "COFFEE", value: "1000000.01", origin: "BRA", destination: "NY" }],
      },
    ]);
  });

  test("keeps its drafts through export and import, so that the same modify alters nothing", async () => {
    const host = await agentHost();
    await sendUpdates(host, update(FULL_DRAFT));
    const copy = await testHost({ scenario: await host.scenario.export() });
    expect(await draftsOf(copy)).toEqual(await draftsOf(host));
    expect(ownErrors(await sendUpdates(copy, update(overwrite(FULL_DRAFT[0], 406, "M"))))).toBe("AAAV9AAE");
  });

  test("has its drafts added, modified and deleted in order", async () => {
    const host = await agentHost();
    const half = { 44: dollars(500_000) };
    await sendUpdates(host, update(draftWith(coffees(2), 1, "A", half), draftWith(coffees(1), 2, "A", half), draft(3)));
    const changes = update(
      draft(1, "M", { ...half, 321: "AMENDED", 402: "2", 403: "002" }),
      draft(2, "D"),
      draftWith([commodity({ name: "COCOA" })], 2, "A", half),
      draft(3, "D"),
    );
    expect((await sendUpdates(host, changes, 2)).code).toBe(" ");
    expect(await draftsOf(host)).toMatchObject([
      { draftNumber: 1, comments: "AMENDED", commodities: [{ name: "COFFEE" }, { name: "COFFEE" }] },
      { draftNumber: 2, commodities: [{ name: "COCOA" }] },
    ]);
    expect((await lastEntry(host)).effects).toEqual([
      { record: 2, id: BA, text: `Updated the drafts of ${BA}: 1 added, 1 modified, 2 deleted` },
    ]);
  });

  test("is left as it was by a failed transaction, whose records all come back", async () => {
    const host = await agentHost();
    const failing = update(draft(1, "D"), draft(2), draft(3, "A", { 401: "9" }));
    const reply = await sendUpdates(host, [...update(draft(1)), ...failing, ...update(draft(4))]);
    expect(reply).toMatchObject({ code: "X", valid: 7, invalid: 5, areas: [OTHER, OTHER, OTHER, "GADB9AAE", OTHER] });
    expect(await draftsOf(host)).toMatchObject([{ draftNumber: 1 }, { draftNumber: 4 }]);
  });

  test("is unknown to any participant but its issuing agent", async () => {
    const host = await agentHost();
    await host.state.put("acceptances", { ...ACCEPTANCE, issuingAgent: "00002001" });
    expect((await sendUpdates(host, update(draft()))).areas).toEqual(["GAAA9ABB", OTHER, OTHER]);
  });

  test("takes 401 drafts and commodities", async () => {
    const host = await agentHost();
    expect((await sendUpdates(host, update(draftWith(coffees(399)), draft(2)))).code).toBe(" ");
    expect((await draftsOf(host))[0].commodities).toHaveLength(399);
  });

  test("refuses a new draft type that the kept commodities do not suit", async () => {
    const host = await agentHost();
    const records = [...update(draftWith(coffees(1))), ...update(draft(1, "M", { 401: "2", 402: "2" }))];
    expect(ownErrors(await sendUpdates(host, records))).toBe("GADC9AAE");
  });

  test("is given drafts in a scenario as the manual shows, but not two with one number", async () => {
    const [row] = parse(codeBlock("docs/input.md", "acceptances:")).acceptances;
    const host = await agentHost({ scenario: { ...ACCEPTANCE_SCENARIO, acceptances: [row] } });
    expect(await draftsOf(host)).toMatchObject([
      { drawnDate: "2026-03-03", faceValue: "1000000.00", commodities: [{ percentage: "100.000" }] },
    ]);
    const twice = { ...row, drafts: [...row.drafts, ...row.drafts] };
    await expect(host.state.put("acceptances", twice)).rejects.toThrow("an earlier draft has the number 1");
  });
});

describe("a draft", () => {
  test.each([
    ["drawn on the settlement date and accepted that day", { 57: "20260305", 65: "20260305" }],
    ["that matures the day after it was drawn", { 73: "20260304" }],
    ["sighted today and not shipped", { 230: "00000000", 238: "20260310" }],
    ["for dollar exchange with neither date", { 230: "00000000", 401: "4" }],
    ["with a tenor from its drawing", { 246: "090DRAFT DRAWN" }],
    ["with a tenor from its acceptance", { 246: "091DRAFT ACCEPTED" }],
    ["with a tenor from shipment", { 246: "096SHIPMENT" }],
    ["with a tenor from a date before a leap day", { 246: "82420240228" }],
  ])("%s is accepted", async (_, changes) => {
    expect((await sendUpdates(await agentHost(), update(draft(1, "A", changes)))).areas).toEqual([]);
  });

  test.each([
    ["98 percent", [{ percent: 49 }, { percent: 49 }]],
    ["102 percent, over two records", Array(17).fill({ percent: 6 })],
    ["its face value to the cent", [{ value: 999_999.99 }, { value: 0.01 }]],
  ])("with commodities worth %s is accepted", async (_, items) => {
    expect((await sendUpdates(await agentHost(), update(draftWith(items.map(commodity))))).areas).toEqual([]);
  });

  test.each([UNUSED_COMMODITY, " ".repeat(60)])("has no commodity after a record's first blank one", async (blank) => {
    const host = await agentHost();
    const lists = [commodities(1, [commodity(), blank, "?".repeat(60), commodity()]), commodities(1, coffees(1))];
    expect((await sendUpdates(host, update(draft(1, "A", { 402: "2", 403: "002" }), lists))).areas).toEqual([]);
    expect((await draftsOf(host))[0].commodities).toHaveLength(2);
  });

  test("that says its commodities are included and has none is accepted with a warning", async () => {
    const host = await agentHost();
    expect((await sendUpdates(host, update(draft(1, "A", { 402: "2" })))).code).toBe(" ");
    expect((await lastEntry(host)).warnings).toEqual([expect.stringMatching(/indicator is 2.*\(record 3\)/)]);
  });

  test.each([
    ["1", "FR", "JPN", "", ""],
    ["1", "NY", "FR", "", ""],
    ["1", "CA", "NY", "", ""],
    ["1", "CA", "CA", "", ""],
    ["1", "FR", "FRA", "", "GADE9AAE"],
    ["1", "NY", "TX", "", "GADE9AAE"],
    ["1", "FR", "NY", "NY", "GADF9AAE"],
    ["2", "CA", "CA", "", ""],
    ["2", "USA", "ZZ", "", "GADC9AAEGADE9AAE"],
    ["3", "", "", "DC", ""],
    ["3", "NY", "TX", "KS", "GADC9AAEGADE9AAE"],
    ["4", "", "", "", ""],
    ["4", "NY", "TX", "", ""],
    ["4", "", "FR", "", "GADC9AA5"],
    ["5", "", "", "CA", ""],
    ["5", "", "", "NY", "GADF9AAE"],
    ["6", "FR", "FRA", "", ""],
    ["6", "FR", "JP", "", "GADE9AAE"],
    ["6", "NY", "fr", "", "GADC9AAEGADE9AAO"],
    ["7", "FR", "", "", "GADE9AA5"],
    ["7", "", "", "FR", "GADF9AAE"],
  ])("of type %s with goods from %j to %j stored in %j gets %j", async (type, from, to, storedIn, errors) => {
    const records = update(draftWith([commodity({ from, to, storedIn })], 1, "A", { 263: "20260226", 401: type }));
    expect(ownErrors(await sendUpdates(await agentHost(), records))).toBe(errors);
  });
});

describe("a broken sequence", () => {
  test.each([
    ["no HDR", [draft(), eot()], [BROKEN, BROKEN]],
    ["no EOT", [hdr(), draft()], [OTHER, BROKEN]],
    ["too few drafts", [hdr(2), draft(), eot()], [OTHER, OTHER, BROKEN]],
    ["too many drafts", [hdr(0), draft(), eot()], [OTHER, OTHER, BROKEN]],
    ["no draft count", [hdr(1, { 53: "   " }), draft(), eot()], [BROKEN, OTHER, OTHER]],
    ["another CUSIP", update(draft(1, "A", { 29: "0099000A1090" })), [OTHER, BROKEN, OTHER]],
    ["commodities before their draft", update(commodities(1, coffees(1)), draft()), [OTHER, BROKEN, OTHER, OTHER]],
    [
      "another draft's commodities",
      update(draft(1, "A", { 403: "001" }), commodities(2, coffees(1))),
      [OTHER, OTHER, BROKEN, OTHER],
    ],
    ["a record of no layout", [hdr(), draft(1, "A", { 27: "XD" }), eot()], [OTHER, BROKEN, OTHER]],
    ["another function's record", [hdr(), draft(1, "A", { 3: "AIMCBI" }), eot()], [OTHER, "AAAB9AAN", OTHER]],
  ])("with %s fails, and the next transaction stands", async (_, records, areas) => {
    const host = await agentHost();
    expect((await sendUpdates(host, [...records, ...update(draft(9))])).areas).toEqual(areas);
    expect(await draftsOf(host)).toMatchObject([{ draftNumber: 9 }]);
    expect((await sendUpdates(host, records, 2)).areas).toEqual(areas);
  });

  test("that never ends is closed at 2,000 records", async () => {
    const host = await agentHost();
    const drafts = Array.from({ length: 2000 }, (_, i) => draft(1, i % 2 === 0 ? "A" : "D"));
    const { areas } = await sendUpdates(host, [hdr(), ...drafts]);
    expect(areas).toEqual(["GAAA9AAE", ...Array(1998).fill(OTHER), BROKEN, BROKEN]);
  });
});

test("records that come back with AZZZ9ZZZ do not lead to code E", async () => {
  const host = await agentHost();
  const failures = (count: number) =>
    Array(count)
      .fill(update(draft(0)))
      .flat();
  expect((await sendUpdates(host, failures(100))).code).toBe("X");
  expect((await sendUpdates(host, [...update(draft()), ...failures(101)], 2)).code).toBe("E");
  expect(await draftsOf(host)).toEqual([]);
});

test("each failed transaction queues one message with its first 80 errors", async () => {
  const data = scratchFolder();
  const host = await agentHost({ data });
  const twoErrors = update(draft(0, "A", { 401: "9" }));
  await sendUpdates(host, [...twoErrors, ...update(draft()), ...update(Array(81).fill(draft(0)))]);
  await host.stop();

  const database = connect(join(data, DATABASE_FILE), { readOnly: true });
  const messages = database
    .prepare("SELECT signon, date, text FROM mailbox WHERE kind = 'error' ORDER BY sequence")
    .all();
  database.close();
  // The guide's positions are those of the 08 block, where the message starts at 75.
  const message = (errors: string) => record(744, { 78: "00002002", 88: `00${BA}0`, 100: "I", 105: errors }).slice(74);
  expect(messages).toEqual(
    ["CAGW9AAHGADB9AAE", "CAGW9AAH".repeat(80)].map((errors) => ({
      signon: "00002002",
      date: "2026-03-10",
      text: message(errors),
    })),
  );
});
