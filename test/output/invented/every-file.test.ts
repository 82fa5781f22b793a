import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { codeBlock } from "../../support/docs.js";
import { at } from "../../support/records.js";
import { BUSY, DAYS, FIRST_DAY, filesOf, NAMES, type Name, seen } from "./files.js";

const DIRECTORIES: Name[] = ["IDMSTR", "TAREST"];
/** A security has at most one row a day in the collections behind these. */
const ONE_A_DAY: Name[] = ["DIREDA", "RAPPFR"];
const FOR_AGENTS: Name[] = ["OFASBL", "DIREDA", "RAPPFR", "IVRDAY", "IVRDA2", "IVRDA3", "IVREOD"];

const firstDay = async (changes: object, signon?: string) =>
  (await filesOf({ ...BUSY, ...changes })).allOn(FIRST_DAY, signon);
const withRows = (files: Record<Name, string[]>) => NAMES.filter((name) => files[name].length > 0);
const alone = (id: string, name = "") => ({ participants: [{ id, name }], signons: [{ id, password: "ALDER1" }] });

describe("generated files", () => {
  test("are the same for one seed however the clock got there, and differ for another", async () => {
    const day = DAYS[3] as string;
    const walked = await filesOf(BUSY);
    for (const earlier of DAYS.slice(0, 3)) await walked.allOn(earlier);
    const files = await walked.allOn(day);
    expect(await (await filesOf(BUSY)).allOn(day)).toEqual(files);

    // A scenario's FAST balances are those of its start, and deposits make up for what has left them since.
    const started = await (await filesOf(BUSY, `${day}T09:00:00`)).allOn(day);
    const withoutBalance = (record: string) => at(record, 1, 59) + at(record, 71, 220);
    expect(started.RAPPFR.map(withoutBalance)).toEqual(files.RAPPFR.map(withoutBalance));
    for (const name of NAMES.filter((other) => !["OFASBL", "RAPPFR", "STDEPI", "DTFLGD"].includes(other))) {
      expect(started[name], name).toEqual(files[name]);
    }

    const other = await (await filesOf({ ...BUSY, generate: { seed: 8, perDay: 40 } })).allOn(day);
    for (const name of NAMES) expect(other[name], name).not.toEqual(files[name]);
  });

  test("are empty without `generate`, and with perDay 0", async () => {
    expect(withRows(await firstDay({ generate: undefined }))).toEqual([]);
    expect(withRows(await firstDay({ generate: { perDay: 0 } }))).toEqual([]);
  });

  test("grow with perDay", async () => {
    const few = await firstDay({ generate: { perDay: 20 } });
    const many = await firstDay({ generate: { perDay: 400 } });
    const growing = NAMES.filter((name) => !ONE_A_DAY.includes(name));
    for (const name of growing) expect(many[name].length, name).toBeGreaterThan(few[name].length * 4);
  });

  test("of calls and distributions grow with perDay where there are securities enough", async () => {
    const morning = async (perDay: number) => filesOf({ ...BUSY, generate: { perDay, securities: 120 } });
    const [few, many] = [await morning(20), await morning(400)];
    for (const name of ONE_A_DAY) {
      expect((await many.open(name)).length, name).toBeGreaterThan((await few.open(name)).length * 4);
    }
  });

  test("have rows for the demo's participant and agent every day", async () => {
    const [participant, agent] = [await filesOf(undefined), await filesOf(undefined)];
    for (const day of DAYS.slice(0, 5)) {
      expect(withRows(await participant.allOn(day, "2001"))).toEqual(NAMES.filter((n) => !FOR_AGENTS.includes(n)));
      expect(withRows(await agent.allOn(day, "2002"))).toEqual(NAMES);
    }
  });

  test("have rows for everyone even at one a day", async () => {
    const signons = [{ id: "G0000123", password: "GROUP1", actsFor: ["50001207"] }];
    expect(withRows(await firstDay({ signons, generate: { perDay: 1 } }))).toEqual(NAMES);
  });

  test("all have rows with the manual's scenario", async () => {
    const scenario = parse(codeBlock("docs/events.md", "generate:"));
    expect(withRows(await (await filesOf(scenario)).allOn(FIRST_DAY))).toEqual(NAMES);
  });

  test("go to the transfer agents when the scenario marks some", async () => {
    const participants = BUSY.participants.map((party, i) => ({ ...party, transferAgent: i === 0 }));
    const { OFASBL, IVREOD, DIREDA } = await firstDay({ participants });
    expect(seen(OFASBL, 1, 4)).toEqual(["2001"]);
    expect(seen(IVREOD, 19, 8)).toEqual(["00002001"]);
    expect(seen(DIREDA, 19, 8)).toEqual(["00002002", "50001207"]);
  });

  test("fit a lone M-number with a long name and one security in the largest denomination", async () => {
    for (const debt of [true, false]) {
      const security = { cusip: "99000BAA5", description: "B".repeat(48), debt, minimum: 999_999_999, fast: true };
      const scenario = { ...alone("M0000456", "A".repeat(48)), securities: [security], offers: [] };
      const files = await firstDay(scenario, "M456");
      expect(withRows(files)).toEqual(NAMES);
      expect(at(files.RAPPFR[0], 19, 8) + at(files.RAPPFR[0], 253, 8)).toBe("M000045600000456");
      expect(at(files.STSWTO[0], 47, 13)).toBe("0000999999999");
    }
  });

  test("are only the directories when there is no security or no participant", async () => {
    const bare = { ...alone("00002001"), securities: [], offers: [] };
    expect(withRows(await firstDay(bare, "2001"))).toEqual(DIRECTORIES);
    const nobody = { participants: [], signons: [{ id: "G0000123", password: "GROUP1" }] };
    expect(withRows(await firstDay(nobody))).toEqual(DIRECTORIES);
  });

  test("repeat the day's earlier files, even if the state changed in between", async () => {
    const { call, goTo, open } = await filesOf(BUSY);
    await goTo(FIRST_DAY, "13:00");
    await call("state/securities", "POST", [{ cusip: "99000G106" }, { cusip: "99000KAD9", debt: true }]);
    await call("state/participants", "POST", [{ id: "00001999", payingAgent: true }]);
    await goTo(FIRST_DAY, "19:00");
    const unstamped = async (name: Name) => (await open(name)).map((text) => text.replace(name, ""));
    const pairs = ["CMOAD1 CMOADJ", "IVRDAY IVRDA2", "IVRDA2 IVRDA3", "IVRDA3 IVREOD"];
    for (const [earlier, later] of pairs.map((pair) => pair.split(" ") as [Name, Name])) {
      const [before, after] = [await unstamped(earlier), await unstamped(later)];
      expect(before.length).toBeGreaterThan(0);
      expect(after.length).toBeGreaterThan(before.length);
      expect(after, later).toEqual(expect.arrayContaining(before));
    }
  });
});
