import { expect, test } from "vitest";
import { runSuites } from "../../src/suites/running/run-suites.js";
import { oneTest, readSuiteText, runSteps, SEND, said, TENDER_CSV } from "../suites/suite-files.js";
import { SCENARIO, send, testHost } from "../support/host.js";
import { transmission } from "../support/records.js";
import { tender } from "../support/tenders.js";

const [names, values] = TENDER_CSV.trim()
  .split("\n")
  .map((line) => line.split(","));
const row = (changes: object) => ({ ...Object.fromEntries(names.map((name, i) => [name, values[i]])), ...changes });
const sendRows = (...changes: object[]) => `send: ${JSON.stringify({ function: "RTP5", rows: changes.map(row) })}`;
const TOO_MANY = { quantity: 99_000_000 };

const outcomeOf = async (...steps: string[]) => said(await runSteps(...steps));

test("counts are exact, none or a least, and a miss names the matches", async () => {
  const sent = (amount: string) =>
    outcomeOf(sendRows({}, { quantity: 5 }), `expect: { sent: [{ function: RTP5, ${amount} }] }`);
  expect(await sent("count: 2")).toBe("");
  expect(await sent("atLeast: 2")).toBe("");
  expect(await sent("where: { quantity: 6 }, count: 0")).toBe("");
  expect(await sent("atLeast: 3")).toContain("Expected at least 3 sent RTP5 details, and found 2.");
  expect(await sent("count: 1")).toContain("Found: record 2 of entry 1\nFound: record 3 of entry 1");
});

test("the nearest row is the one that differs least, and the line is that of the value that differs", async () => {
  const check =
    "expect:\n  state:\n    collection: positions\n    where:\n      cusip: 99000A109\n      quantity: 7501";
  expect(await outcomeOf(check)).toBe(
    [
      "10: Expected at least 1 row of positions with cusip 99000A109, quantity 7501, and found none.",
      "Nearest: the row with participant 00002003, cusip 99000A109",
      "  quantity is 7500, not 7501",
    ].join("\n"),
  );
});

test("numbers are compared by value, and never rounded", async () => {
  const quantity = (value: string) =>
    outcomeOf(SEND, `expect: { sent: { function: RTP5, where: { quantity: ${value} } } }`);
  expect(await quantity("02000.00")).toBe("");
  expect(await quantity("2000.00000000000000000001")).toContain("quantity is 2000, not");
  expect(await quantity("-2000")).toContain("found none");
});

test("a row's values are read as a scenario's are", async () => {
  const where = "{ cusip: 99000CBA2, mmi.rate: 4.310, mmi.issued: T-3 }";
  expect(await outcomeOf(`expect: { state: { collection: securities, where: ${where} } }`)).toBe("");
});

test("a sent detail is accepted or rejected by itself, and repeated only across transmissions", async () => {
  const checks = (repeats: number) => `expect:
  sent:
    - { function: RTP5, outcome: rejected, where: { quantity: 99000000 }, count: 1 }
    - { function: RTP5, outcome: accepted, count: ${2 + repeats} }
    - { function: RTP5, repeated: true, count: ${repeats} }`;
  const again = sendRows({ userReference: "NEW" });
  expect(await outcomeOf(sendRows({}, TOO_MANY, {}), checks(0), again, checks(1))).toBe("");
});

test("a detail is refused with its whole file, and one that came over MDH counts as sent", async () => {
  const check = `expect:
  sent:
    - { function: RTP5, outcome: refused, count: 1 }
    - { function: RTP1, outcome: accepted, where: { quantity: 2000 }, count: 1 }
    - { function: RTP5, count: 2 }
    - { function: RTP1, outcome: refused, count: 0 }`;
  const steps = ["fault: { times: 1, effect: { cf2err: 110 } }", SEND, "run: ccfsim mdh RTP1 tender.csv"];
  expect(await outcomeOf(...steps, check)).toBe("");
});

test("the journal is searched by name, code and error, even an error past those that an entry holds", async () => {
  const rows = Array.from({ length: 2400 }, (_, i) => (i % 2 ? values.with(1, "99") : values.with(7, "1")).join(","));
  const files = { "big.csv": [names.join(","), ...rows, values.with(7, "99000000").join(",")].join("\n") };
  const check =
    "expect: { journal: [{ name: big.csv, code: X, error: CAAY9ACA, count: 1 }, { name: b.csv, count: 0 }] }";
  const [{ tests }] = await runSuites([
    readSuiteText(oneTest("send: { function: RTP5, file: big.csv }", check), files),
  ]);
  expect(tests[0].journal[0].errorCount).toBe(1201);
  expect(said(tests[0])).toBe("");
});

test("inOrder holds a list to its order", async () => {
  const ordered = (...outcomes: string[]) =>
    outcomeOf(
      SEND,
      sendRows(TOO_MANY),
      `expect: ${JSON.stringify({ inOrder: true, journal: outcomes.map((outcome) => ({ outcome })) })}`,
    );
  expect(await ordered("accepted", "rejected")).toBe("");
  expect(await ordered("rejected", "accepted")).toContain("with outcome accepted after the one before it");
  expect(await ordered("accepted", "accepted")).toContain("after the one before it");
});

test("looking at a file is no download, and a closed file passes no check", async () => {
  const look = "expect: { file: { function: ELPA, atLeast: 6 } }";
  const fault = "fault: { times: 1, effect: { drop: before-commit } }";
  expect(await outcomeOf(fault, look, "expect: { journal: { count: 0 } }")).toBe("");
  expect(await outcomeOf("expect: { file: { function: CMOADJ, count: 0 } }")).toContain("CMOADJ is closed");
});

test("put and clock steps take effect, and a wrong time is told", async () => {
  const steps = [
    "put: { participants: { id: 2999, name: NEW }, signons: [{ id: 2999, password: NEW1 }] }",
    "clock: { by: PT2H }",
    "expect: { state: { collection: signons, where: { id: 2999 } }, clock: { from: 2026-03-10T12:30 } }",
    "expect: { clock: { until: 2026-03-10T12:30 } }",
  ];
  expect(await outcomeOf(...steps)).toBe(
    "8: Expected a time until 2026-03-10T12:30, and the clock says 2026-03-10T12:30:00-04:00.",
  );
});

test("an exercise's goal can use every check that a suite can", async () => {
  const goals = [{ text: "Tender 700", sent: [{ function: "RTP5", where: { quantity: 700 } }] }];
  const host = await testHost({
    scenario: { ...SCENARIO, exercise: { title: "T", briefing: "B", signon: 2001, goals } },
  });
  const isSolved = async () => (await (await fetch(`${host.url}/api/exercise`)).json()).solved;
  expect(await isSolved()).toBe(false);
  await send(host, transmission([tender("VH", 700)]));
  expect(await isSolved()).toBe(true);
});
